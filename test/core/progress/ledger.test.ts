import { expect, it } from 'vitest';
import { Random } from '../../../src-core/optimiser/random';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { DAY, momentText } from '../../../src-core/plant/time';
import { validateTables } from '../../../src-core/plant/validate';
import { issueJobs } from '../../../src-core/progress/issue-jobs';
import { rollPlan } from '../../../src-core/progress/roll';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { refit } from '../../../src-core/schedule/refit';
import { audit } from '../../support/audit';
import { randomRows } from '../../support/random-plant';
import { tablesOf, TODAY } from '../../support/tables';
import { ShopFloor } from './shop-floor';

const SEEDS = 25;
const TROUBLED_DAYS = 6;
const MOST_ROLLS = 40;

/** Afresh, or fitted to an earlier plan as the app does it. */
function planned(tables, label, earlier?) {
  const plant = buildPlant(tables, TODAY);
  const schedule = earlier ? refit(plant, earlier) : scheduleByRule(plant, 'edd');
  expect(audit(plant, schedule).faults, label).toEqual([]);
  return { plant, schedule };
}

function expectStock(floor, stockOf, label) {
  for (const [item, quantity] of floor.stock) expect(stockOf(item), `${label}: ${item}`).toBeCloseTo(quantity, 6);
}

/** Open work is in the plan under its own number, with what is left of it, and finished work is not. */
function expectWork(floor, { jobs, operations }, label) {
  for (const [name, job] of floor.jobs) {
    const open = operations.filter((operation) => operation.job === name);
    expect(
      open.map((operation) => operation.step),
      `${label}: ${name}`,
    ).toEqual(floor.stepsOf(job.item).slice(job.next));
    if (job.machine) expect(open[0].machine).toBe(job.machine);
    if (!job.isFinished) expect(jobs.find((each) => each.job === name).quantity).toBeCloseTo(job.units, 6);
  }
}

function withOrderChanged(tables, random, day) {
  const index = random.below(2 * tables.orders.length + 1);
  const order = tables.orders[index];
  if (!order) return tables;
  const changed = { ...order, quantity: order.quantity * [0.5, 1.5][random.below(2)] };
  const orders = random.below(2)
    ? tables.orders.with(index, changed)
    : [...tables.orders, { ...changed, order: `N${day}` }];
  return { ...tables, orders };
}

function replanUntilDelivered(seed) {
  const random = new Random(seed, 1);
  let tables = tablesOf(randomRows(seed));
  tables.orders = tables.orders.map((row) => ({ ...row, due: row.due ?? '2027-01-20' }));
  const floor = new ShopFloor(tables, random);
  const totals = { scrapped: 0, running: 0, placed: 0, delivered: 0 };
  let { schedule } = planned(tables, `seed ${seed}`);
  let published;
  for (let day = 0; tables.orders.length > 0 && day < MOST_ROLLS; day++) {
    const [label, isTroubled] = [`seed ${seed}, day ${day}`, day < TROUBLED_DAYS];
    if (!published || !isTroubled || random.below(2)) [tables, published] = [issueJobs(tables, schedule), schedule];
    const span = isTroubled ? (DAY * (1 + random.below(4))) / 4 : 30 * DAY;
    const to = schedule.origin + span;
    for (const operation of schedule.operations.toSorted((a, b) => a.start - b.start)) {
      const job = schedule.jobs.find((each) => each.job === operation.job);
      if (operation.start < span) floor.work(job, operation, operation.end <= span, momentText(to), isTroubled);
    }
    // The export repeats all that it has ever said, of delivered orders too.
    tables = { ...tables, progress: floor.progress() };
    if (isTroubled) tables = withOrderChanged(tables, random, day);

    const working = planned(tables, `${label}, reported`, seed % 2 ? schedule : undefined);
    expectStock(floor, (item) => working.plant.items.find(({ id }) => id === item).stock, `${label}, reported`);
    expectWork(floor, working.schedule, `${label}, reported`);

    const isCounted = isTroubled && random.below(5) === 0 && working.plant.overdrafts.size === 0;
    if (isCounted) {
      floor.receive([], to);
      tables = {
        ...tables,
        items: tables.items.map((row) => ({ ...row, stock: Math.max(0, floor.stock.get(row.item)) })),
      };
    }
    const request = { to, isCounted, delivers: !isTroubled || random.below(2) === 0, placesPurchases: true };
    const rolled = rollPlan(tables, TODAY, request, { working: working.schedule, published });
    const { placed, delivered, running } = rolled.summary;
    floor.receive(placed, to);
    for (const { order } of delivered) {
      const { item, quantity } = tables.orders.find((row) => row.order === order);
      floor.ship(item, quantity);
    }
    tables = rolled.tables;
    expect(validateTables(tables, TODAY), label).toEqual([]);
    expectStock(floor, (item) => tables.items.find((row) => row.item === item).stock ?? 0, label);
    const after = planned(tables, label, seed % 2 ? working.schedule : undefined);
    expectStock(floor, (item) => after.plant.items.find(({ id }) => id === item).stock, `${label}, rolled`);
    expectWork(floor, (schedule = after.schedule), label);
    const sumOf = (rows) => rows.reduce((sum, row) => sum + row.quantity, 0);
    expect(sumOf(tables.receipts), label).toBeCloseTo(sumOf(floor.coming), 6);
    tables = issueJobs(tables, schedule);
    totals.running += running.length;
    totals.placed += placed.length;
    totals.delivered += delivered.length;
  }
  expect(tables.orders, `seed ${seed}`).toEqual([]);
  return { ...totals, scrapped: floor.progress().filter((row) => row.scrap > 0).length };
}

it('keeps the count of a shop floor through scrap, gaps in its reports, changed orders and many rolls', () => {
  const runs = Array.from({ length: SEEDS }, (_, i) => replanUntilDelivered(i + 1));
  for (const what of ['scrapped', 'running', 'placed', 'delivered']) {
    expect(
      runs.reduce((sum, run) => sum + run[what], 0),
      what,
    ).toBeGreaterThan(10);
  }
});
