import { describe, expect, it } from 'vitest';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { HOUR, startOf } from '../../../src-core/plant/time';
import { withAllAsPlanned } from '../../../src-core/progress/as-planned';
import { drawsLeft, hasBegun } from '../../../src-core/progress/begun';
import { withReport } from '../../../src-core/progress/reporting';
import { reviewProgress } from '../../../src-core/progress/review-progress';
import { audit } from '../../support/audit';
import { expectSound } from '../../support/planning';
import { tablesOf, TODAY } from '../../support/tables';
import { planOf, reporting, smallShop, stockIn } from './small-shop';

const at = (clock) => `${TODAY} ${clock}:00`;

function jobsOf(tables) {
  const schedule = planOf(tables);
  expect(audit(buildPlant(tables, TODAY), schedule).faults).toEqual([]);
  return Object.fromEntries(schedule.jobs.map(({ job, quantity }) => [job, quantity]));
}

describe('a report counts at once', () => {
  it('takes earlier steps as finished, and makes up for scrap with a new job', () => {
    const tables = reporting(smallShop(), { job: 'A/1', step: 20, done: 3, scrap: 2 });
    expect(jobsOf(tables)).toEqual({ 'A/1': 8, 'A/2': 10, 'A/3': 2 });
    const [plant, { jobs }] = [buildPlant(tables, TODAY), planOf(tables)];
    expect([hasBegun(plant, 'A/1', 10), hasBegun(plant, 'A/2', 10)]).toEqual([true, false]);
    const draws = jobs.map((job) => drawsLeft(plant, job).map(({ item, quantity }) => `${quantity} ${item.id}`));
    expect(draws).toEqual([[], ['4 Bar'], ['10 Shaft']]);
  });

  it('waits out the Wait min of a step that has just finished', () => {
    const { operations } = planOf(reporting(smallShop(), { job: 'A/1', step: 10, finished: at('07:50') }));
    expect(operations[0]).toMatchObject({ job: 'A/1', step: 20, start: 20 * 60 });
  });

  it('takes an unreported job as finished once its output is used', () => {
    const tables = reporting(smallShop(), { job: 'A/2', step: 10, started: at('12:00') });
    expect(jobsOf(tables)).toEqual({ 'A/2': 10 });
    expect(stockIn(tables)).toEqual({ Bar: 10, Shaft: 0, Pump: 0 });
  });

  it('does not count again what was used of a job that is still running', () => {
    const shop = smallShop({
      items: [
        { item: 'Bar', stock: 30 },
        { item: 'Pump', maxLot: 5 },
      ],
    });
    const tables = reporting(shop, { job: 'A/1', step: 20, done: 6 }, { job: 'A/2', step: 10, done: 5 });
    expect(jobsOf(tables)).toEqual({ 'A/1': 10, 'A/3': 5 });
    expect(buildPlant(tables, TODAY).issued.get('A/1')!.handedOver).toBe(5);
  });

  it('gives an order its own output before an order that is due sooner', () => {
    const tables = reporting(smallShop(), { job: 'A/1', step: 20, done: 10 });
    const rush = { ...tables.orders[0], order: 'B', item: 'Shaft', quantity: 4, due: at('09:00') };
    expect(jobsOf({ ...tables, orders: [rush, ...tables.orders] })).toEqual({ 'B/1': 4, 'A/2': 10 });
  });

  it('shrinks unstarted jobs for a smaller order or spare stock, but no job that has begun', () => {
    const tables = smallShop();
    const smaller = { ...tables, orders: [{ ...tables.orders[0], quantity: 4 }] };
    expect(jobsOf(reporting(smaller, { job: 'A/1', step: 10, done: 1 }))).toEqual({ 'A/1': 10, 'A/2': 4 });
    expect(jobsOf({ ...tables, items: tables.items.with(1, { ...tables.items[1], stock: 3 }) })).toEqual({
      'A/1': 7,
      'A/2': 10,
    });
  });

  it.each([
    ['its fixed time so far', { fixedMinutes: 300 }, { started: at('06:00') }, 180],
    ['only the time that its machine was open', { fixedMinutes: 300 }, { started: '2027-01-03 12:00:00' }, 180],
    ['the unit in hand', { runMinutes: 50 }, { started: at('06:00'), done: 2 }, 380],
    ['no more than one unit that nobody counted', { runMinutes: 50 }, { started: at('06:00') }, 450],
    ['its fixed time once units are out', { fixedMinutes: 300, runMinutes: 10 }, { done: 4 }, 60],
    ['all but a minute when it is overdue', { fixedMinutes: 30 }, { started: at('06:00') }, 1],
  ])('credits a running step with %s', (_, times, report, minutesLeft) => {
    const shop = smallShop({
      machines: [{ machine: 'Oven', calendar: 'Days' }],
      shifts: [{ calendar: 'Days', days: 'Mon-Fri', from: '06:00', to: '22:00' }],
      bom: [],
      routings: [{ item: 'Pump', step: 10, resource: 'Oven', ...times }],
    });
    const tables = reporting(shop, { job: 'A/1', step: 10, machine: 'Oven', ...report });
    expect(jobsOf(tables)).toEqual({ 'A/1': 10 });
    expect(planOf(tables).operations[0].end).toBe(minutesLeft * 60);
  });

  it('keeps the bounds true for work that began before its release', () => {
    const shop = smallShop({
      orders: [{ order: 'A', item: 'Shaft', quantity: 10, release: at('20:00') }],
      bom: [{ parent: 'Shaft', component: 'Bar', step: 20, quantity: 2 }],
    });
    const tables = reporting(shop, { job: 'A/1', step: 10, machine: 'Saw', done: 1 });
    expectSound(buildPlant(tables, TODAY), planOf(tables));
  });

  it('warns of a time that lies far ahead', () => {
    const tables = reporting(smallShop(), { job: 'A/1', step: 10, finished: '2028-01-04 09:00:00' });
    expect(reviewProgress(tables, TODAY)).toMatchObject([
      { column: 'Finished', message: expect.stringContaining('2028') },
    ]);
  });

  it('warns of what it cannot place, and plans all the same', () => {
    const tables = reporting(
      smallShop(),
      { job: 'A/1', step: 15, done: 1 },
      { job: 'A/1', step: 10, machine: 'Bench', done: 1 },
      { job: 'X/1', step: 10, done: 1 },
    );
    expect(reviewProgress(tables, TODAY).map(({ index, column }) => [index, column])).toEqual([
      [2, 'Job'],
      [0, 'Step'],
      [1, 'Machine'],
    ]);
    expect(jobsOf(tables)).toEqual({ 'A/1': 10, 'A/2': 10 });
  });
});

describe('writing reports', () => {
  it('issues the jobs of the order first', () => {
    const tables = { ...smallShop(), issued: [] };
    expect(withReport(tables, TODAY, planOf(tables), { job: 'A/1', step: 10, done: 1 }).issued).toEqual(
      smallShop().issued,
    );
  });

  it('gives the same for all as planned in two goes as in one', () => {
    const [tables, published] = [smallShop(), planOf(smallShop())];
    const upTo = (before, hours) =>
      withAllAsPlanned(before, TODAY, planOf(before), startOf(TODAY) + hours * HOUR, published);
    expect(upTo(tables, 13).progress).toMatchObject([
      { job: 'A/1', step: 10, started: at('08:00'), finished: at('09:00') },
      { job: 'A/1', step: 20, started: at('09:30'), finished: at('11:30') },
      { job: 'A/2', step: 10, started: at('11:30'), done: 3, finished: null },
    ]);
    expect(upTo(upTo(tables, 10), 13)).toEqual(upTo(tables, 13));
  });

  it('books what the shop floor was told to make, though the job has grown since', () => {
    const [published, shop] = [planOf(smallShop()), smallShop()];
    const raised = { ...shop, orders: [{ ...shop.orders[0], quantity: 14 }] };
    const all = withAllAsPlanned(raised, TODAY, planOf(raised), startOf(at('18:00')), published);
    expect(stockIn(all)).toEqual({ Bar: 10, Shaft: 0, Pump: 10 });
    expect(Object.values(jobsOf(all))).toEqual([4, 4]);
    const one = withReport(raised, TODAY, planOf(raised), { job: 'A/1', step: 20, finished: at('11:30') }, published);
    expect(stockIn(one).Shaft).toBe(10);
  });

  it('does not let a later lot make up for scrap after it has run', () => {
    const shop = smallShop({
      items: [
        { item: 'Bar', stock: 30 },
        { item: 'Shaft', maxLot: 6 },
      ],
    });
    const tables = reporting(shop, { job: 'A/1', step: 10, scrap: 1 });
    expect(jobsOf(tables)).toEqual({ 'A/1': 5, 'A/2': 5, 'A/3': 10 });
    const after = withAllAsPlanned(tables, TODAY, planOf(tables), startOf(at('23:00')), planOf(shop));
    expect(stockIn(after).Shaft).toBe(9);
    expect(jobsOf(after)).toEqual({ 'A/3': 10, 'A/4': 1 });
  });

  it('reports no work in the time that a machine was down, nor what follows it', () => {
    const downtime = tablesOf({ downtime: [{ resource: 'Mill', from: at('10:30'), to: at('20:00') }] }).downtime;
    const tables = { ...smallShop(), downtime };
    const after = withAllAsPlanned(tables, TODAY, planOf(tables), startOf(at('18:00')), planOf(smallShop()));
    expect(after.progress).toMatchObject([
      { job: 'A/1', step: 10, finished: at('09:00') },
      { job: 'A/1', step: 20, done: 5, finished: null },
    ]);
  });

  it('does not report as planned what scrap has held up', () => {
    const tables = reporting(smallShop(), { job: 'A/1', step: 10, scrap: 2 });
    const after = withAllAsPlanned(tables, TODAY, planOf(tables), startOf(at('18:00')), planOf(smallShop()));
    expect(jobsOf(after)).toEqual({ 'A/2': 10, 'A/3': 2 });
    expect(stockIn(after).Shaft).toBe(8);
  });
});
