// Reports count at once: this brings the items' stock and receipts up to date with all that is not yet booked.
import { addTo, sumOf } from '../common/lists';
import { dustOf, quantityOf, tidy } from '../common/quantities';
import { heightsOf } from '../netting/heights';
import { takeFrom } from '../netting/supplies';
import type { IssuedJob, Item, Overdraft, Plant } from '../plant/model';
import type { PlantTables, Row } from '../plant/tables';
import { startOf } from '../plant/time';
import { drawnBy, jobState, remainingOf, showsWork, stepsBooked, type Report } from './job-state';
import { creditTimeSpent } from './time-spent';

interface Entry {
  row: Row<'issued'>;
  reports: Report[];
  job: IssuedJob;
}

/** What issued jobs take of one item. */
interface Usage {
  unbooked: number;
  /** The latest report of a job with an unbooked draw. */
  latest: number;
  /** By order. */
  drawn: Map<string, number>;
  toDraw: Map<string, number>;
}

function noteDraws({ row, reports, job }: Entry, usages: Map<Item, Usage>, origin: number): void {
  const booked = stepsBooked(job.item, row);
  for (const draw of job.item.draws) {
    let usage = usages.get(draw.item);
    if (!usage) usages.set(draw.item, (usage = { unbooked: 0, latest: 0, drawn: new Map(), toDraw: new Map() }));
    const isDrawn = draw.stepPosition < job.stepsDrawn;
    const byOrder = isDrawn ? usage.drawn : usage.toDraw;
    addTo(byOrder, job.order, drawnBy(job, draw));
    if (!isDrawn || draw.stepPosition < booked) continue;
    usage.unbooked += drawnBy(job, draw);
    for (const { started, finished } of reports) {
      const moment = finished ?? started;
      if (moment) usage.latest = Math.max(usage.latest, startOf(moment) - origin);
    }
  }
}

/** The open jobs of the orders that drew more than they made. First come those that their order has least use for. */
function likelySources(entries: Entry[], usage: Usage | undefined): Entry[] {
  const orders = [...Map.groupBy(entries, ({ job }) => job.order)].flatMap(([order, own]) => {
    const drawn = usage?.drawn.get(order) ?? 0;
    if (drawn - sumOf(own, ({ job }) => job.handedOver) <= dustOf(drawn)) return [];
    const open = own.filter(({ job }) => job.state !== 'finished');
    return { open, excess: sumOf(open, ({ job }) => job.quantity) - (usage?.toDraw.get(order) ?? 0) };
  });
  return orders.sort((a, b) => b.excess - a.excess).flatMap(({ open }) => open);
}

/** Sets the item's stock. What was drawn beyond it has to have come from somewhere: the likeliest source goes first. */
function settle(item: Item, entries: Entry[], usage: Usage | undefined, origin: number): Overdraft {
  const made = sumOf(entries, ({ job, row }) => job.handedOver - (row.booked ?? 0));
  const dust = dustOf(item.stock + (usage?.unbooked ?? 0));
  let [stock, fromReceipts] = [item.stock + made - (usage?.unbooked ?? 0), 0];
  function receive(latest: number): void {
    const arrived = item.receipts.filter((receipt) => receipt.time <= latest);
    const taken = quantityOf(takeFrom(arrived, -stock));
    [stock, fromReceipts] = [stock + taken, fromReceipts + taken];
    item.receipts = item.receipts.filter((receipt) => receipt.quantity > dust);
  }
  function handOver({ job }: Entry, most: number): void {
    const quantity = Math.min(-stock, most - job.handedOver);
    if (job.state === 'begun' && quantity > dust)
      [stock, job.handedOver] = [stock + quantity, tidy(job.handedOver + quantity)];
  }

  if (stock < -dust) {
    const sources = likelySources(entries, usage);
    receive(usage?.latest ?? 0);
    for (const entry of sources) {
      const last = entry.job.steps.at(-1)!;
      handOver(entry, last.state === 'running' ? entry.job.quantity - last.left : 0);
    }
    for (const entry of sources) {
      if (stock >= -dust || entry.job.state !== 'unstarted') continue;
      entry.job = jobState(entry.row, item, [], origin, true);
      stock += entry.job.quantity;
    }
    for (const entry of sources) handOver(entry, entry.job.quantity);
    if (stock < -dust) receive(Infinity);
  }
  if (stock !== item.stock) item.stock = stock > dust ? tidy(stock) : 0;
  return { fromReceipts, unexplained: stock < -dust ? tidy(-stock) : 0 };
}

/** Changes the stock and the receipts of `items`, which are by code. Rows that name what is not there are passed over. */
export function applyProgress(
  tables: PlantTables,
  items: Map<string, Item>,
  origin: number,
): Pick<Plant, 'issued' | 'overdrafts'> {
  const overdrafts = new Map<Item, Overdraft>();
  const reportsByJob = Map.groupBy(tables.progress.filter(showsWork), (report) => report.job);
  const entries = tables.issued.flatMap((row): Entry | [] => {
    const [item, reports] = [items.get(row.item), reportsByJob.get(row.job) ?? []];
    if (item?.kind !== 'made' || row.delivered !== null) return [];
    const job = jobState(row, item, reports, origin);
    return row.quantity === 0 && row.booked === null && job.steps.every((step) => step.input === 0)
      ? []
      : { row, reports, job };
  });

  if (entries.some(({ job }) => job.state !== 'unstarted')) {
    const heights = heightsOf([...items.values()]);
    const [entriesByItem, usages] = [Map.groupBy(entries, ({ job }) => job.item), new Map<Item, Usage>()];
    // From the top down, since a job that turns out to be finished has drawn its own components.
    for (const item of [...items.values()].sort((a, b) => heights[b.index] - heights[a.index])) {
      const own = entriesByItem.get(item) ?? [];
      const overdraft = settle(item, own, usages.get(item), origin);
      if (overdraft.fromReceipts + overdraft.unexplained > 0) overdrafts.set(item, overdraft);
      for (const entry of own) {
        noteDraws(entry, usages, origin);
        if (entry.job.state === 'begun') entry.job.remaining = remainingOf(entry.job);
      }
    }
    creditTimeSpent(
      tables,
      entries.map(({ job }) => job),
      origin,
    );
  }
  return { issued: new Map(entries.map(({ job }) => [job.name, job])), overdrafts };
}
