import { expect, test } from 'vitest';
import { busiestCenters } from '../../../src-core/insight/bottlenecks';
import { busyShare, loadRows, periodsOf, resourcesOf, workIn } from '../../../src-core/insight/load';
import { openSpans } from '../../../src-core/plant/calendar';
import { DAY, HOUR, stamp, startOf } from '../../../src-core/plant/time';
import { tablesOf } from '../../support/tables';
import { planOf, seededPlans, total } from './seeded-plans';

const plans = seededPlans(60);

function loadOf({ plant, schedule }, grouping, unit) {
  const periods = periodsOf(plant.origin, schedule.kpis.makespanMinutes * 60, unit);
  return { periods, rows: loadRows(resourcesOf(plant, grouping), schedule, periods) };
}

test.each([
  ['machine', 'day'],
  ['machine', 'week'],
  ['work-center', 'day'],
])('by %s and %s, every second of work is counted once and fits in the open time', (grouping, unit) => {
  for (const plan of plans) {
    const { periods, rows } = loadOf(plan, grouping, unit);
    for (const row of rows) {
      const own = plan.schedule.operations.filter(({ machine }) => row.machines.some(({ id }) => id === machine));
      expect(total(row.loads.map(({ run }) => run)), plan.label).toBe(total(own.map((each) => each.runSeconds)));
      expect(total(row.loads.map(({ setup }) => setup)), plan.label).toBe(total(own.map((each) => each.setupSeconds)));
      row.loads.forEach(({ run, setup, open }, i) => {
        const spans = row.machines.flatMap(({ calendar }) => openSpans(calendar, ...periods[i]));
        expect(open, plan.label).toBe(total(spans.map(([from, to]) => to - from)));
        expect(run + setup, plan.label).toBeLessThanOrEqual(open);
        const work = workIn(row, plan.schedule, periods[i]);
        expect(total(work.map((share) => share.run + share.setup)), plan.label).toBe(run + setup);
      });
    }
  }
});

test('a later page of periods has the same loads as the whole', () => {
  for (const plan of plans) {
    const { periods, rows } = loadOf(plan, 'machine', 'day');
    const page = loadRows(rows, plan.schedule, periods.slice(2, 5));
    expect(
      page.map(({ loads }) => loads),
      plan.label,
    ).toEqual(rows.map(({ loads }) => loads.slice(2, 5)));
  }
});

test('days begin at midnight and weeks on Monday, whenever the plan starts', () => {
  const origin = startOf('2027-01-10 09:30:00');
  const starts = (unit) => periodsOf(origin, DAY, unit).map(([from]) => stamp(origin + from));
  expect(starts('day')).toEqual(['2027-01-10T00:00:00', '2027-01-11T00:00:00']);
  expect(starts('week')).toEqual(['2027-01-04T00:00:00', '2027-01-11T00:00:00']);
});

test('the fullest work center comes first, with the late orders that pass through it', () => {
  const { plant, schedule } = planOf(
    tablesOf({
      machines: [{ machine: 'Saw' }, { machine: 'Mill' }, { machine: 'Idle' }],
      routings: [
        { item: 'Shaft', step: 10, resource: 'Saw', runMinutes: 60 },
        { item: 'Shaft', step: 20, resource: 'Mill', runMinutes: 12 * 60 },
      ],
      orders: ['A', 'B', 'C', 'D'].map((order) => ({ order, item: 'Shaft', quantity: 1, due: '2027-01-04' })),
    }),
  );
  const { period, centers } = busiestCenters(plant, schedule);
  expect(period).toEqual([0, 48 * HOUR]);
  expect(centers.map(({ name, load, lateOrders }) => [name, busyShare(load), lateOrders])).toEqual([
    ['Mill', 47 / 48, 3],
    ['Saw', 4 / 48, 3],
  ]);
});
