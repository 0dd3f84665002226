import { scheduleByDrum } from '../../src-core/dbr/by-drum';
import { JustInTime } from '../../src-core/jit/just-in-time';
import { scheduleByPaper } from '../../src-core/jit/paper/by-paper';
import { optimise } from '../../src-core/optimiser/optimise';
import { startingPoint } from '../../src-core/optimiser/starting-point';
import { buildPlant } from '../../src-core/plant/build-plant';
import type { Plant } from '../../src-core/plant/model';
import { scheduleByRule } from '../../src-core/schedule/by-rule';
import { refit } from '../../src-core/schedule/refit';
import type { Schedule } from '../../src-core/schedule/schedule';
import type { Progress, SolveRequest, SolveResult } from './protocol';
import { Reporter } from './reporter';
import { fittingThreads, stopOrLimit } from './thread-limits';
import { WorkerThread } from './worker-thread';

/** The last round ends at the time limit, and its results need a moment to arrive. */
const GRACE_MILLISECONDS = 60;
const THREAD_BYTES = 50e6;
const THREAD_BYTES_OF_OPERATION = 4_000;

/** Null for a method that searches. */
async function withoutSearch(plant: Plant, { settings, current }: SolveRequest): Promise<Schedule | null> {
  const { method, goal, splitLots, paper } = settings;
  if (method === 'optimise') return null;
  if (method === 'jit') return paper ? scheduleByPaper(plant, paper, settings, current) : null;
  if (method === 'dbr') return scheduleByDrum(plant, settings, current);
  return scheduleByRule(plant, method, goal, splitLots, current);
}

export async function solve(
  request: SolveRequest,
  stop: AbortSignal,
  report: (progress: Progress) => void,
): Promise<SolveResult> {
  const { settings, watch } = request;
  const plant = buildPlant(request.tables, request.today);
  if (request.keep) return { schedule: refit(plant, request.current!), ending: 'kept', seconds: 0 };
  const schedule = await withoutSearch(plant, request);
  if (schedule) {
    report({ seconds: 0, kpis: schedule.kpis, schedule: watch ? schedule : undefined });
    return { schedule, ending: 'rule', seconds: 0 };
  }

  const point =
    settings.method === 'jit' ? new JustInTime(plant, settings, request) : startingPoint(plant, settings, request);
  if (request.offered && settings.iterations === 0)
    return { schedule: point.toSchedule(point.start), ending: 'limit', seconds: 0 };
  const threadBytes = THREAD_BYTES + THREAD_BYTES_OF_OPERATION * point.start.plan.list.length;
  const count = settings.threads ?? fittingThreads(threadBytes);
  const threads = Array.from({ length: count }, () => new WorkerThread());
  const reporter = new Reporter(point, watch, report);
  const onBetter = reporter.onBetter.bind(reporter);
  const interruption = (deadline: number): Promise<'stopped' | 'limit'> =>
    stopOrLimit(stop, deadline + GRACE_MILLISECONDS);
  let result;
  try {
    onBetter(point.start, 0);
    const supervision = { interruption, onBetter };
    result = await (point instanceof JustInTime
      ? point.search(threads, supervision)
      : optimise(point, settings, threads, supervision));
  } finally {
    reporter.end();
    for (const thread of threads) thread.end();
  }
  return { schedule: reporter.scheduleOf(result.best), ending: result.ending, seconds: result.seconds };
}
