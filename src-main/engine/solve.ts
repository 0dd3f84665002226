import { once } from 'node:events';
import { availableParallelism, totalmem } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { scheduleByDrum } from '../../src-core/dbr/by-drum';
import { optimise } from '../../src-core/optimiser/optimise';
import { startingPoint } from '../../src-core/optimiser/starting-point';
import { buildPlant } from '../../src-core/plant/build-plant';
import { scheduleByRule } from '../../src-core/schedule/by-rule';
import { refit } from '../../src-core/schedule/refit';
import type { Progress, SolveRequest, SolveResult } from './protocol';
import { Reporter } from './reporter';
import { WorkerThread } from './worker-thread';

/** The last round ends at the time limit, and its results need a moment to arrive. */
const GRACE_MILLISECONDS = 60;
const LONGEST_TIMER = 2 ** 31 - 1;
const THREAD_BYTES = 50e6;
const THREAD_BYTES_OF_OPERATION = 4_000;

/** A thread for each core, as far as half the memory holds them. */
function defaultThreads(operations: number): number {
  const fitting = Math.floor(totalmem() / 2 / (THREAD_BYTES + THREAD_BYTES_OF_OPERATION * operations));
  return Math.max(1, Math.min(availableParallelism(), fitting));
}

export async function solve(
  request: SolveRequest,
  stop: AbortSignal,
  report: (progress: Progress) => void,
): Promise<SolveResult> {
  const { settings, watch } = request;
  const plant = buildPlant(request.tables, request.today);
  if (request.keep) return { schedule: refit(plant, request.current!), ending: 'kept', seconds: 0 };
  if (settings.method !== 'optimise') {
    const schedule =
      settings.method === 'dbr'
        ? await scheduleByDrum(plant, settings, request.current)
        : scheduleByRule(plant, settings.method, settings.goal, settings.splitLots, request.current);
    report({ seconds: 0, kpis: schedule.kpis, schedule: watch ? schedule : undefined });
    return { schedule, ending: 'rule', seconds: 0 };
  }

  const point = startingPoint(plant, settings, request);
  if (request.offered && settings.iterations === 0)
    return { schedule: point.toSchedule(point.start), ending: 'limit', seconds: 0 };
  const count = settings.threads ?? defaultThreads(point.start.plan.list.length);
  const threads = Array.from({ length: count }, () => new WorkerThread());
  const reporter = new Reporter(point, watch, report);
  const onBetter = reporter.onBetter.bind(reporter);
  const interruption = (deadline: number): Promise<'stopped' | 'limit'> =>
    Promise.race([
      stop.aborted ? ('stopped' as const) : once(stop, 'abort').then(() => 'stopped' as const),
      sleep(Math.min(LONGEST_TIMER, deadline + GRACE_MILLISECONDS - Date.now()), 'limit' as const, { ref: false }),
    ]);
  let result;
  try {
    onBetter(point.start, 0);
    result = await optimise(point, settings, threads, { interruption, onBetter });
  } finally {
    reporter.end();
    for (const thread of threads) thread.end();
  }
  return { schedule: reporter.scheduleOf(result.best), ending: result.ending, seconds: result.seconds };
}
