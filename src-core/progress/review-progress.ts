// What is doubtful in issued jobs, pins and progress. None of it keeps the plant from being planned.
import { buildPlant } from '../plant/build-plant';
import { codesIn } from '../plant/known-codes';
import type { Plant } from '../plant/model';
import type { Problem } from '../plant/problems';
import type { PlantTables, Row } from '../plant/tables';
import { DAY, startOf, toMinute } from '../plant/time';
import { unknownCodes } from '../plant/validate-references';
import { stepOf } from './begun';
import { showsWork, type Report } from './job-state';

type Doubt = Pick<Problem, 'column' | 'message'>;

const FURTHEST_AHEAD = 14 * DAY;

function unknownPlace(plant: Plant, row: Report | Row<'pins'>, effect: string): Doubt | undefined {
  const [job, found] = [plant.issued.get(row.job), stepOf(plant, row.job, row.step)];
  if (!job) return undefined;
  if (!found)
    return {
      column: 'Step',
      message: `Job ${row.job} makes ${job.item.id}, which has no step ${row.step}, so this row is ignored.`,
    };
  const isListed = job.item.steps[found.position].options.some((option) => option.machine.id === row.machine);
  if (row.machine === null || isListed || found.progress.state === 'finished') return undefined;
  return {
    column: 'Machine',
    message: `Step ${row.step} of ${job.item.id} cannot run on "${row.machine}", so ${effect}.`,
  };
}

function doubtfulReport(plant: Plant, report: Report, issued: Row<'issued'> | undefined): Doubt | undefined {
  const { job, step, started, finished, done, scrap } = report;
  const found = stepOf(plant, job, step);
  if (issued?.delivered)
    return { column: 'Job', message: `The order of job ${job} has been delivered, so this row is ignored.` };
  if (issued?.quantity === 0 && !plant.issued.has(job))
    return {
      column: 'Done',
      message: `Job ${job} was dropped from the plan. If it was made, report its quantity as Done.`,
    };
  if (!issued || !found) return undefined;
  if (started && finished && finished.length > 10 && startOf(finished) < startOf(started))
    return { column: 'Finished', message: `Step ${step} of job ${job} finished before it started.` };
  const counted = (done ?? 0) + (scrap ?? 0);
  if (counted <= issued.quantity * (1 + 1e-9)) return undefined;
  return {
    column: 'Done',
    message: `Done and Scrap add up to ${counted}, more than the ${issued.quantity} of job ${job}. They count as reported.`,
  };
}

/** A wrong month or year would hold up all that follows the step. */
function farAhead({ job, step, started, finished }: Report, now: number): Doubt | undefined {
  const [column, moment] = finished ? ['Finished', finished] : ['Started', started];
  if (!moment || startOf(moment) <= now + FURTHEST_AHEAD) return undefined;
  return { column, message: `Step ${step} of job ${job} is reported for ${toMinute(moment)}, which lies far ahead.` };
}

function doubtfulJob(plant: Plant, row: Row<'issued'>, orders: Set<string>, made: Set<string>): Doubt | undefined {
  const job = plant.issued.get(row.job);
  if (row.delivered !== null || job?.state === 'finished') return undefined;
  if (!made.has(row.item) && row.quantity > 0 && row.booked === null)
    return { column: 'Item', message: `"${row.item}" has no routing, so job ${row.job} and its reports are ignored.` };
  if (!job) return undefined;
  if (!orders.has(row.order)) {
    const effect =
      job.state === 'begun'
        ? 'is left out of the plan. Its output enters stock when it is reported finished'
        : 'is dropped';
    return { column: 'Order', message: `There is no order "${row.order}", so job ${row.job} ${effect}.` };
  }
  if (job.handedOver === 0 || job.steps.at(-1)!.state === 'running') return undefined;
  return {
    column: 'Job',
    message: `${job.handedOver} of the output of job ${row.job} has been used, though its last step is not reported.`,
  };
}

function deliveredOrders({ issued, orders }: PlantTables): Problem[] {
  const deliveries = new Map(
    issued.flatMap(({ order, delivered }) => (delivered ? [[order, delivered] as const] : [])),
  );
  return orders.flatMap(({ order }, index) => {
    if (!deliveries.has(order)) return [];
    const message = `Order ${order} was delivered on ${toMinute(deliveries.get(order)!)}, and is now planned again. Remove it unless it is a new order.`;
    return { table: 'orders', index, column: 'Order', message };
  });
}

function overdrawnItems({ overdrafts }: Plant): Problem[] {
  return [...overdrafts].flatMap(([item, { unexplained }]) => {
    const message = `Reported work has used ${unexplained} more of ${item.id} than there was. Check its Stock, and the reports of the jobs that make it.`;
    return item.kind === 'made' && unexplained > 0 ? { table: 'progress', message } : [];
  });
}

/** `plant` is that of the tables. */
export function progressWarnings(tables: PlantTables, plant: Plant, today?: string): Problem[] {
  const now = Math.max(plant.origin, today ? startOf(today) : 0);
  const rows = new Map(tables.issued.map((row) => [row.job, row]));
  const [orders, made] = [codesIn(tables.orders, (row) => row.order), codesIn(tables.routings, (row) => row.item)];
  const placed = <R>(table: string, list: R[], doubtOf: (row: R) => Doubt | undefined): Problem[] =>
    list.flatMap((row, index) => {
      const doubt = doubtOf(row);
      return doubt ? { table, index, ...doubt } : [];
    });
  const unknown = (job: string): string =>
    `No job "${job}" has been issued, so this row is ignored. Publishing a plan issues its jobs.`;
  return [
    unknownCodes(tables, ['progress', 'job'], plant.jobNumbers, unknown),
    placed('progress', tables.progress, (row) =>
      showsWork(row)
        ? (unknownPlace(plant, row, 'the rest of it is planned on one of its own machines') ??
          doubtfulReport(plant, row, rows.get(row.job)) ??
          farAhead(row, now))
        : undefined,
    ),
    overdrawnItems(plant),
    unknownCodes(tables, ['pins', 'job'], plant.jobNumbers, unknown),
    placed('pins', tables.pins, (row) => unknownPlace(plant, row, 'this pin is ignored')),
    placed('issued', tables.issued, (row) => doubtfulJob(plant, row, orders, made)),
    deliveredOrders(tables),
  ].flat();
}

/** For tables that have passed validation. */
export function reviewProgress(tables: PlantTables, today: string): Problem[] {
  const isUsed = tables.issued.length + tables.pins.length + tables.progress.length > 0;
  return isUsed ? progressWarnings(tables, buildPlant(tables, today), today) : [];
}
