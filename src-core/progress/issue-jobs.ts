import { buildPlant } from '../plant/build-plant';
import type { PlantTables, Row } from '../plant/tables';
import { dayOf } from '../plant/time';
import type { Schedule } from '../schedule/schedule';

export const newIssuedRow = (job: string, order: string, item: string, quantity: number): Row<'issued'> => ({
  job,
  order,
  item,
  quantity,
  drawnToStep: null,
  booked: null,
  delivered: null,
});

/**
 * Settles the numbers and quantities of a schedule's jobs, for all its orders or for those named.
 * The schedule must be one of these tables. If nothing changes, they are returned as they are.
 */
export function issueJobs(tables: PlantTables, schedule: Schedule, orders?: Set<string>): PlantTables {
  const isChosen = ({ order }: { order: string }): boolean => orders?.has(order) ?? true;
  const scheduled = new Map(schedule.jobs.filter(isChosen).map((job) => [job.job, job]));
  const hasProgress =
    tables.progress.length > 0 || tables.issued.some((row) => (row.booked ?? row.drawnToStep) !== null);
  const states = hasProgress ? buildPlant(tables, dayOf(schedule.origin)).issued : undefined;

  const issued = tables.issued.map((row) => {
    const job = scheduled.get(row.job);
    scheduled.delete(row.job);
    const isOpen = row.delivered === null && (states?.get(row.job)?.state ?? 'unstarted') === 'unstarted';
    const quantity = job?.quantity ?? 0;
    return isChosen(row) && isOpen && quantity !== row.quantity ? { ...row, quantity } : row;
  });
  for (const { job, order, item, quantity } of scheduled.values())
    issued.push(newIssuedRow(job, order, item, quantity));
  return issued.every((row, index) => row === tables.issued[index]) ? tables : { ...tables, issued };
}
