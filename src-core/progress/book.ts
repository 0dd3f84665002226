// Booking writes into Stock what reports have counted for all along, and marks it so that it is not counted again.
import { buildPlant } from '../plant/build-plant';
import type { IssuedJob, Plant } from '../plant/model';
import type { PlantTables, Row } from '../plant/tables';
import { jobState, stepsBooked } from './job-state';
import { withoutReceived, withRows, withStock } from './stock-rows';

function marked(row: Row<'issued'>, job: IssuedJob | undefined): Row<'issued'> {
  if (!job || job.state === 'unstarted') return row;
  const drawnToStep =
    job.stepsDrawn > stepsBooked(job.item, row) ? job.item.steps[job.stepsDrawn - 1].number : row.drawnToStep;
  const booked = job.state === 'finished' || job.handedOver > 0 ? job.handedOver : null;
  return drawnToStep === row.drawnToStep && booked === row.booked ? row : { ...row, drawnToStep, booked };
}

/** `plant` is that of the tables. It is the same plant afterwards. */
export function bookProgress(tables: PlantTables, plant: Plant): PlantTables {
  const issued = tables.issued.map((row) => marked(row, plant.issued.get(row.job)));
  const received = new Map([...plant.overdrafts].map(([item, { fromReceipts }]) => [item.id, fromReceipts]));
  const stock = new Map(plant.items.map((item) => [item.id, item.stock]));
  return withoutReceived(withStock(withRows(tables, 'issued', issued), stock), received);
}

/** For a Stock that was counted after all that is reported: it only marks that as booked. */
export function markBooked(tables: PlantTables, today: string): PlantTables {
  const { issued: jobs, origin } = buildPlant(tables, today);
  const reports = Map.groupBy(tables.progress, (report) => report.job);
  const issued = tables.issued.map((row) => {
    const item = jobs.get(row.job)?.item;
    if (!item) return row;
    // By its reports alone: a counted Stock that seems overdrawn does not show that other jobs are finished.
    const job = jobState(row, item, reports.get(row.job) ?? [], origin);
    return marked(row, job.state === 'begun' ? { ...job, handedOver: row.booked ?? 0 } : job);
  });
  return withRows(tables, 'issued', issued);
}
