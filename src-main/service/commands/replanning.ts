// Moving the plan start, for a single command.
import { buildPlant } from '../../../src-core/plant/build-plant';
import { InputError, type Problem } from '../../../src-core/plant/problems';
import { localDay, momentText, stamp, startOf, toMinute, wallClock } from '../../../src-core/plant/time';
import { validateTables } from '../../../src-core/plant/validate';
import { issueJobs } from '../../../src-core/progress/issue-jobs';
import { planChanges, type PlanChanges } from '../../../src-core/progress/plan-changes';
import { reviewProgress } from '../../../src-core/progress/review-progress';
import { rollPlan, type RollRequest, type RollSummary } from '../../../src-core/progress/roll';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { refit } from '../../../src-core/schedule/refit';
import type { Kpis } from '../../../src-core/schedule/schedule';
import { withPlantFile } from '../any-plant';
import { isPlantFile } from '../plant-paths';

export interface ReplanResult {
  summary: RollSummary;
  /** Null if no plan has been published. */
  changes: PlanChanges | null;
  kpis: Kpis;
  warnings: Problem[];
}

/** Rolls the plant, and saves its plan fitted to the result. With `dryRun`, the result only says what would happen. */
export async function replanFile(path: string, request: RollRequest, dryRun = false): Promise<ReplanResult> {
  if (!isPlantFile(path))
    throw new InputError([{ file: path, message: 'Only a .plant file keeps progress. Import this into one first.' }]);
  const today = localDay();
  return withPlantFile(path, dryRun ? 'read' : 'write', (file) => {
    const [before, published] = [file.readTables(today), file.readPublished()];
    const earlier = file.readPlan('current', today)?.schedule ?? published?.schedule;
    const plantBefore = buildPlant(before, today);
    const working = earlier ? refit(plantBefore, earlier) : scheduleByRule(plantBefore, 'edd');
    const { tables, summary } = rollPlan(before, today, request, { working, published: published?.schedule });
    const problems = validateTables(tables, today);
    if (problems.length > 0) throw new InputError(problems);

    const plant = buildPlant(tables, today);
    const schedule = refit(plant, working);
    const warnings = reviewProgress(issueJobs(before, working), today);
    if (!dryRun) {
      const at = wallClock();
      file.change({ label: `Move the plan start to ${toMinute(momentText(request.to))}`, at, tables });
      file.savePlan('current', { schedule, today, at });
    }
    const changes = published ? planChanges(published, { tables, schedule }, plant) : null;
    return { summary, changes, kpis: schedule.kpis, warnings };
  });
}

const stamped = (time: number | null): string | null => (time === null ? null : stamp(time));

const changesToJson = ({ orders, operations, jobs }: PlanChanges): object => ({
  orders: orders.map((row) => ({ ...row, due: stamped(row.due), was: stamped(row.was), now: stamped(row.now) })),
  operations: operations.map((row) => ({ ...row, was: stamp(row.was), now: stamp(row.now) })),
  jobs,
});

export function replanToJson({ summary, changes, kpis, warnings }: ReplanResult, to: number): object {
  const [placed, arrived] = [summary.placed, summary.arrived].map((rows) =>
    rows.map((row) => ({ ...row, date: stamp(startOf(row.date)) })),
  );
  return {
    planStart: stamp(to),
    ...summary,
    placed,
    arrived,
    changes: changes && changesToJson(changes),
    kpis,
    warnings,
  };
}
