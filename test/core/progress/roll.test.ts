import { describe, expect, it } from 'vitest';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { DAY, HOUR, startOf } from '../../../src-core/plant/time';
import { changeGrids } from '../../../src-core/progress/change-grids';
import { planChanges } from '../../../src-core/progress/plan-changes';
import { withReport } from '../../../src-core/progress/reporting';
import { reviewProgress } from '../../../src-core/progress/review-progress';
import { rollPlan } from '../../../src-core/progress/roll';
import { TODAY } from '../../support/tables';
import { planOf, reporting, smallShop, stockIn } from './small-shop';

const MILLED = { job: 'A/1', step: 20, finished: `${TODAY} 11:30:00` };

function rolled(tables, hours, choices = {}, published = planOf({ ...tables, progress: [] })) {
  const request = { to: startOf(TODAY) + hours * HOUR, isCounted: false, delivers: true, placesPurchases: true };
  return rollPlan(tables, TODAY, { ...request, ...choices }, { working: planOf(tables), published });
}

describe('moving the plan start', () => {
  it('books, fills in machines and families, and removes the pins of finished work', () => {
    const pins = ['A/1', 'A/2'].map((job) => ({
      job,
      step: 10,
      machine: job === 'A/1' ? 'Saw' : 'Bench',
      start: `${TODAY} 14:00:00`,
    }));
    const { tables, summary } = rolled({ ...reporting(smallShop(), { job: 'A/1', step: 20, done: 4 }), pins }, 10);
    expect(summary.running).toEqual([{ job: 'A/1', step: 20, machine: 'Mill', left: 6 }]);
    expect(summary.stock).toEqual([{ item: 'Bar', before: 30, after: 10 }]);
    expect(tables.machines.map((row) => row.family)).toEqual([null, 'Steel', null]);
    expect(tables.pins).toEqual([pins[1]]);
    expect(rolled(tables, 10).tables).toEqual(tables);
  });

  it('places a purchase once, so that its lead time does not begin again', () => {
    const first = smallShop({ items: [{ item: 'Bar', leadDays: 3 }] });
    const second = rolled(rolled(first, 32).tables, 56, {}, planOf(first)).tables;
    expect(second.receipts).toEqual([{ item: 'Bar', date: '2027-01-07 08:00:00', quantity: 20 }]);
    expect(planOf(second)).toMatchObject({ purchases: [], operations: { 0: { start: DAY } } });
    expect(rolled(first, 32, { placesPurchases: false }).tables.receipts).toEqual([]);
  });

  it('sets a plan start where there was none, and never moves one back', () => {
    expect(rolled(smallShop({ settings: [] }), 9).tables.settings).toEqual([
      { setting: 'Plan start', value: `${TODAY} 09:00:00` },
    ]);
    expect(() => rolled(smallShop(), 7)).toThrow('The plan start is 2027-01-04 08:00, and cannot move back.');
  });

  it('delivers an order, ignores its old reports, and warns if it comes back', () => {
    const before = reporting(smallShop(), MILLED, { job: 'A/2', step: 10, done: 10 });
    const { tables } = rolled(before, 24);
    const again = { ...tables, orders: before.orders, progress: before.progress };
    expect(tables.orders).toEqual([]);
    expect(stockIn(again)).toEqual({ Bar: 10, Shaft: 0, Pump: 0 });
    expect(planOf(again).jobs.map(({ job }) => job)).toEqual(['A/3', 'A/4']);
    expect(reviewProgress(again, TODAY).at(-1)!.message).toContain('Order A was delivered on 2027-01-05 00:00');
  });

  it('lets a booked job be corrected or reopened', () => {
    const { tables } = rolled(reporting(smallShop(), MILLED), 12);
    const corrected = (change) => withReport(tables, TODAY, planOf(tables), { job: 'A/1', step: 20, ...change });
    expect(stockIn(corrected({ scrap: 3 }))).toEqual({ Bar: 10, Shaft: 7, Pump: 0 });
    expect(stockIn(corrected({ finished: null }))).toEqual({ Bar: 10, Shaft: 0, Pump: 0 });
    expect(stockIn({ ...tables, progress: [] })).toEqual({ Bar: 10, Shaft: 10, Pump: 0 });
  });
});

it('lists what has changed from the published plan', () => {
  const published = { tables: smallShop(), schedule: planOf(smallShop()) };
  expect(planChanges(published, published, buildPlant(published.tables, TODAY))).toEqual({
    orders: [],
    jobs: [],
    operations: [],
  });
  const { tables } = rolled(reporting(smallShop(), { ...MILLED, scrap: 5 }), 12);
  const grids = changeGrids(planChanges(published, { tables, schedule: planOf(tables) }, buildPlant(tables, TODAY)));
  const [was, now] = [`${TODAY} 16:30:00`, `${TODAY} 19:00:00`];
  expect(grids.orders.rows).toEqual([['newly late', 'A', 'Pump', `${TODAY} 17:00:00`, was, now, 150]]);
  expect(grids.operations.rows).toEqual([['later', 'A/2', 10, 'A', 'Bench', 'Bench', was, now, 150]]);
  expect(grids.jobs.rows).toEqual([
    ['new', 'A/3', 'A', 'Shaft', null, 5],
    ['finished', 'A/1', 'A', 'Shaft', 10, 5],
  ]);
});
