import { expect, test } from 'vitest';
import { DAY, HOUR } from '../../../src-core/plant/time';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { loadDifferences, mergedNames } from '../../../src-core/what-if/load-differences';
import { counterpartsBetween, hasMoved } from '../../../src-core/what-if/moved-work';
import { gains, loses, orderDifferences } from '../../../src-core/what-if/order-differences';
import { shareSequences } from '../../../src-core/what-if/sharing';
import { plantOf, TODAY } from '../../support/tables';

/** Each order takes the saw an hour a piece, and is due that many hours into the plan. */
function planned(orders, machines = ['SAW']) {
  const plant = plantOf({
    machines: machines.map((machine) => ({ machine, workCenter: 'SAWS' })),
    routings: [{ item: 'SLAT', step: 10, resource: 'SAWS', runMinutes: 60 }],
    orders: Object.entries(orders).map(([order, hour]) => ({
      order,
      item: 'SLAT',
      quantity: 1,
      due: `${TODAY} 0${hour}:00:00`,
    })),
  });
  return { plant, schedule: scheduleByRule(plant, 'edd') };
}

const live = planned({ A: 1, B: 1, C: 3, D: 9 });
const rushed = planned({ A: 1, B: 1, C: 3, D: 9, R: 2 });
const doubled = planned({ A: 1, B: 1, C: 3, D: 9 }, ['SAW', 'SAW2']);

test('an order gains or loses by its lateness, and one that does not move is left out', () => {
  const verdict = (outcome) => (gains(outcome) ? 'gains' : loses(outcome) ? 'loses' : outcome?.change?.done / HOUR);
  const rows = orderDifferences([live, rushed, doubled]);
  expect(rows[0]).toMatchObject({ order: { id: 'R' }, outcomes: [null, { lateBy: HOUR, change: null }, null] });
  expect(rows.slice(1).map(({ order, outcomes }) => [order.id, ...outcomes.slice(1).map(verdict)])).toEqual([
    ['B', 0, 'gains'],
    ['C', 'loses', -1],
    ['D', 1, -2],
  ]);
});

test('load is that of one period, with a row for a machine that only some have', () => {
  const hours = ({ name, loads }) => [name, ...loads.map((load) => load && [load.run / HOUR, load.open / HOUR])];
  expect(loadDifferences([live, doubled], 'machine', 3 * HOUR).map(hours)).toEqual([
    ['SAW', [3, 3], [2, 3]],
    ['SAW2', null, [2, 3]],
  ]);
  expect(loadDifferences([live, doubled], 'work-center', DAY).map(hours)).toEqual([['SAWS', [4, 24], [4, 48]]]);
  expect(
    mergedNames([
      ['a', 'c'],
      ['a', 'b', 'c', 'd'],
      ['z', 'c'],
    ]).join(''),
  ).toBe('zabcd');
});

test('work has moved if it is new, on another machine, or shifted far enough', () => {
  function movedIn({ schedule }, seconds) {
    const counterparts = counterpartsBetween(live.schedule, schedule);
    return schedule.operations
      .flatMap((each) => (hasMoved(each, counterparts.get(each), seconds) ? each.job[0] : []))
      .sort();
  }
  expect([movedIn(live, 1), movedIn(rushed, HOUR), movedIn(rushed, DAY), movedIn(doubled, DAY)]).toEqual([
    [],
    ['C', 'D', 'R'],
    ['R'],
    ['B', 'D'],
  ]);
});

test('one search’s luck reaches all that take offers, and what its change is worth stays', async () => {
  // A plan costs what its sequence does, and on top of that what the entrant's change does.
  const planOf = (sequence, change) => ({ sequence, kpis: { cost: sequence + change } });
  const entrant = (sequence, change, takesOffers = true) => ({
    change,
    plan: planOf(sequence, change),
    isNew: true,
    takesOffers,
  });
  const entrants = [entrant(50, 0, false), entrant(30, 0), entrant(40, -5), entrant(10, 7)];
  await shareSequences(entrants, async ({ plan, change }, offered) =>
    planOf(Math.min(...[plan, ...offered].map(({ sequence }) => sequence)), change),
  );
  expect(entrants.map(({ plan }) => plan.kpis.cost)).toEqual([50, 10, 5, 17]);
});
