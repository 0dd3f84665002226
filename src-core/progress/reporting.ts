// Writing reports to the progress table.
import { addTo } from '../common/lists';
import { dustOf } from '../common/quantities';
import { buildPlant } from '../plant/build-plant';
import { operationKey } from '../plant/look-ups';
import type { Plant } from '../plant/model';
import { InputError } from '../plant/problems';
import type { PlantTables } from '../plant/tables';
import { startOf, toMinute } from '../plant/time';
import type { Schedule } from '../schedule/schedule';
import { newIssuedRow } from './issue-jobs';
import { jobState, showsWork, type Report } from './job-state';
import { stockOf, withRows, withStock } from './stock-rows';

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

/**
 * A job's first report fixes its quantity. That is the one in the `followed` plan, which the shop floor was told,
 * though the job may have grown in the working plan since. The other jobs of its order get their numbers too.
 */
export function withIssued(
  tables: PlantTables,
  working: Schedule,
  followed: Schedule,
  reported: { job: string }[],
): PlantTables {
  const begun = new Set(tables.progress.filter(showsWork).map((row) => row.job));
  const names = new Set(reported.flatMap(({ job }) => (begun.has(job) ? [] : job)));
  const known = new Set(tables.issued.map((row) => row.job));
  const told = new Map(followed.jobs.map((job) => [job.job, job]));
  const quantities = new Map<string, number>();
  for (const { job, item, quantity } of working.jobs)
    if (names.has(job)) quantities.set(job, told.get(job)?.item === item ? told.get(job)!.quantity : quantity);

  const asked = new Set(reported.map(({ job }) => job));
  const orders = new Set(working.jobs.flatMap(({ job, order }) => (asked.has(job) ? order : [])));
  const added = working.jobs
    .filter(({ job, order }) => orders.has(order) && !known.has(job))
    .map(({ job, order, item, quantity }) => newIssuedRow(job, order, item, quantity));
  const rows = [...tables.issued, ...added].map((row) => {
    const quantity = row.drawnToStep === null && row.booked === null ? quantities.get(row.job) : undefined;
    return quantity === undefined || quantity === row.quantity ? row : { ...row, quantity };
  });
  return withRows(tables, 'issued', rows);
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

/** One report, or a correction of one. Throws an InputError if it cannot be true. */
export function withReport(
  tables: PlantTables,
  today: string,
  working: Schedule,
  change: ReportChange,
  followed: Schedule = working,
): PlantTables {
  const changed = withChanges(withIssued(tables, working, followed, [change]), [change]);
  const { started, finished } = changed.progress.find((row) => operationKey(row) === operationKey(change)) ?? BLANK;
  if (started && finished && startOf(finished) < startOf(started)) {
    const times = `finish on ${toMinute(finished)}, before it started on ${toMinute(started)}`;
    throw new InputError(`Step ${change.step} of job ${change.job} cannot ${times}.`);
  }
  return change.finished === null ? withReopened(changed, buildPlant(tables, today), change.job) : changed;
}
