// A report or a pin counts only once its job is issued. These keep the two from drifting apart.
import { buildPlant } from '../plant/build-plant';
import type { PlantTables } from '../plant/tables';
import { issueJobs } from '../progress/issue-jobs';
import { refit } from '../schedule/refit';
import type { Schedule } from '../schedule/schedule';

/** A plan with the tables that it was made from. */
export interface Desk {
  tables: PlantTables;
  today: string;
  schedule: Schedule;
}

/** The job numbers that reports or pins name, and that are not issued. */
function waitingNumbers({ issued, progress, pins }: PlantTables): Set<string> {
  const numbers = new Set([...progress, ...pins].map(({ job }) => job));
  if (numbers.size > 0) for (const { job } of issued) numbers.delete(job);
  return numbers;
}

/** Issues the orders of those of the plan's jobs that the tables' reports and pins name. */
export function withNamedJobsIssued(tables: PlantTables, schedule: Schedule | null | undefined): PlantTables {
  const numbers = waitingNumbers(tables);
  if (!schedule || numbers.size === 0) return tables;
  const orders = new Set(schedule.jobs.filter(({ job }) => numbers.has(job)).map(({ order }) => order));
  return orders.size > 0 ? issueJobs(tables, schedule, orders) : tables;
}

/** The desk's plan, fitted again if a report or a pin of `before` has come to count in its tables. */
export function heedingReports(before: PlantTables, { tables, today, schedule }: Desk): Schedule {
  const numbers = waitingNumbers(before);
  const isOutdated = numbers.size > 0 && tables.issued.some(({ job }) => numbers.has(job));
  return isOutdated ? refit(buildPlant(tables, today), schedule) : schedule;
}

/** With all the plan's jobs issued. */
export function issuedWhole(desk: Desk): Desk {
  const issued = { ...desk, tables: issueJobs(desk.tables, desk.schedule) };
  const schedule = heedingReports(desk.tables, issued);
  return schedule === desk.schedule ? issued : issuedWhole({ ...issued, schedule });
}
