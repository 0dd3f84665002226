// Writing reports to the progress table.
import { dustOf } from '../netting/supplies';
import { buildPlant } from '../plant/build-plant';
import type { Plant } from '../plant/model';
import { InputError } from '../plant/problems';
import type { PlantTables } from '../plant/tables';
import { startOf, toMinute } from '../plant/time';
import type { Schedule } from '../schedule/schedule';
import { operationKey } from './begun';
import { issueJobs } from './issue-jobs';
import { jobState, showsWork, type Report } from './job-state';
import { addTo, stockOf, withRows, withStock } from './stock-rows';

/** The fields that it leaves out keep their values. */
export type ReportChange = Pick<Report, 'job' | 'step'> & Partial<Report>;

const BLANK = { machine: null, started: null, done: null, scrap: null, finished: null };

/** A report that is left with nothing to say is removed. */
export function withChanges(tables: PlantTables, changes: ReportChange[]): PlantTables {
  const rows = new Map(tables.progress.map((row) => [operationKey(row), row]));
  for (const change of changes) {
    const row = { ...BLANK, ...rows.get(operationKey(change)), ...change };
    if (showsWork(row)) rows.set(operationKey(row), row);
    else rows.delete(operationKey(row));
  }
  return withRows(tables, 'progress', [...rows.values()]);
}

/** Issues the jobs of the orders that those jobs belong to. */
export function withIssued(tables: PlantTables, schedule: Schedule, jobs: { job: string }[]): PlantTables {
  const names = new Set(jobs.map(({ job }) => job));
  return issueJobs(tables, schedule, new Set(schedule.jobs.flatMap(({ job, order }) => (names.has(job) ? order : []))));
}

/** A job that was booked as finished, and by its reports is no longer, gives its output back. */
function withReopened(tables: PlantTables, plant: Plant, name: string): PlantTables {
  const index = tables.issued.findIndex((row) => row.job === name);
  const [row, job] = [tables.issued[index], plant.issued.get(name)];
  if (job?.state !== 'finished' || row.booked === null) return tables;
  const reports = tables.progress.filter((report) => report.job === name);
  const reopened = { ...row, booked: null };
  if (jobState(reopened, job.item, reports, plant.origin).state === 'finished') return tables;
  const stock = stockOf(tables);
  addTo(stock, row.item, -row.booked);
  if (stock.get(row.item)! < -dustOf(row.booked))
    throw new InputError(`Job ${name} cannot be reopened: its ${row.booked} of ${row.item} are no longer in stock.`);
  return withStock({ ...tables, issued: tables.issued.with(index, reopened) }, stock);
}

/** One report, or a correction of one. `schedule` is the working plan. Throws an InputError if it cannot be true. */
export function withReport(tables: PlantTables, today: string, schedule: Schedule, change: ReportChange): PlantTables {
  const isIssued = tables.issued.some((row) => row.job === change.job);
  const isFirst = !tables.progress.some((row) => row.job === change.job && showsWork(row));
  // Its first report fixes its quantity, which is to be the one that the planner sees.
  const changed = withChanges(isIssued && !isFirst ? tables : withIssued(tables, schedule, [change]), [change]);
  const { started, finished } = changed.progress.find((row) => operationKey(row) === operationKey(change)) ?? BLANK;
  if (started && finished && startOf(finished) < startOf(started)) {
    const times = `finish on ${toMinute(finished)}, before it started on ${toMinute(started)}`;
    throw new InputError(`Step ${change.step} of job ${change.job} cannot ${times}.`);
  }
  return change.finished === null ? withReopened(changed, buildPlant(tables, today), change.job) : changed;
}
