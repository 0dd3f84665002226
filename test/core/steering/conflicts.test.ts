import { expect, test } from 'vitest';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { HOUR } from '../../../src-core/plant/time';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { refit } from '../../../src-core/schedule/refit';
import { RULES } from '../../../src-core/schedule/settings';
import { act } from '../../../src-core/steering/act';
import { pinConflicts } from '../../../src-core/steering/pin-conflicts';
import { optimised } from '../../support/planning';
import { tablesOf, TODAY } from '../../support/tables';

/** By due date, A is sawn from 0 to 2 and milled from 2 to 4 o'clock; B follows it through both. */
const ROWS = {
  machines: [{ machine: 'SAW' }, { machine: 'MILL' }, { machine: 'LATHE' }],
  items: [{ item: 'BAR' }, { item: 'SHAFT' }],
  bom: [{ parent: 'SHAFT', component: 'BAR', quantity: 1, step: 20 }],
  routings: [
    { item: 'SHAFT', step: 10, resource: 'SAW', runMinutes: 60 },
    { item: 'SHAFT', step: 20, resource: 'MILL', runMinutes: 60 },
  ],
  orders: ['A', 'B'].map((order, i) => ({ order, item: 'SHAFT', quantity: 2, due: `2027-01-0${5 + i}` })),
};

function after(...actions) {
  const tables = tablesOf(ROWS);
  const first = { tables, today: TODAY, schedule: scheduleByRule(buildPlant(tables, TODAY), 'edd') };
  return actions.reduce((desk, action) => ({ ...desk, ...act(desk, action) }), first);
}
const move = (job, step, machine, hour) => ({ kind: 'move', job, step, machine, start: hour * HOUR });
const startsOf = ({ operations }) =>
  Object.fromEntries(operations.map(({ job, step, start }) => [`${job} ${step}`, start / HOUR]));

test('moving a step earlier brings the steps before it along', () => {
  expect(startsOf(after(move('B/1', 20, 'MILL', 2)).schedule)).toEqual({
    'B/1 10': 0,
    'B/1 20': 2,
    'A/1 10': 2,
    'A/1 20': 4,
  });
});

test('moving a step later lets other work take its place', () => {
  expect(startsOf(after(move('A/1', 10, 'SAW', 30)).schedule)).toEqual({
    'B/1 10': 0,
    'B/1 20': 2,
    'A/1 10': 30,
    'A/1 20': 32,
  });
});

test.each([
  ['does not let LATHE', [move('A/1', 10, 'LATHE', 5)]],
  ['before the plan start', [move('A/1', 10, 'SAW', -1)]],
  ['wait for A/1 step 10', [move('A/1', 20, 'MILL', 1)]],
  ['SAW is taken by A/1 step 10, which is pinned', [move('A/1', 10, 'SAW', 5), move('B/1', 10, 'SAW', 6)]],
  ['break the pin on A/1 step 10', [move('A/1', 10, 'SAW', 5), move('B/1', 10, 'SAW', 4)]],
  ['break the pin on A/1 step 20', [move('A/1', 20, 'MILL', 5), move('A/1', 10, 'SAW', 4)]],
  ['not in the plan', [move('Z/1', 10, 'SAW', 5)]],
])('a move is refused: %s', (cause, actions) => {
  expect(() => after(...actions)).toThrow(cause);
});

test.each([
  ['MILL is closed or down then', { downtime: [{ resource: 'MILL', from: TODAY }] }],
  ['It needs BAR', { items: [{ item: 'BAR', leadDays: 2 }, { item: 'SHAFT' }] }],
  ['not released', { orders: ROWS.orders.map((row) => ({ ...row, release: '2027-01-06' })) }],
  ['wait for B/1 step 10', { routings: ROWS.routings.map((row) => ({ ...row, runMinutes: 600 })) }],
  ['does not let MILL', { routings: ROWS.routings.map((row) => ({ ...row, resource: 'LATHE' })) }],
  ['no step 20', { routings: ROWS.routings.slice(0, 1), bom: [] }],
  ['no longer needed', { orders: ROWS.orders.slice(0, 1) }],
  ['before the plan start', { settings: [{ setting: 'Plan start', value: '2027-01-05' }] }],
])('a pin that a change breaks is reported after every method: %s', async (cause, change) => {
  const { tables, schedule } = after(move('B/1', 20, 'MILL', 8));
  const plant = buildPlant(tablesOf({ ...tables, ...change }), TODAY);
  const searched = await optimised(plant, { iterations: 20 });
  for (const plan of [refit(plant, schedule), scheduleByRule(plant, 'edd'), searched.schedule])
    expect(pinConflicts(plant, plan).map((each) => each.cause)).toEqual([expect.stringContaining(cause)]);
});

test('without an earlier plan, every method still hurries what a pin waits for', async () => {
  const plant = buildPlant(after(move('B/1', 20, 'MILL', 2)).tables, TODAY);
  for (const plan of [...RULES.map((rule) => scheduleByRule(plant, rule)), (await optimised(plant)).schedule])
    expect(startsOf(plan)).toMatchObject({ 'B/1 10': 0, 'B/1 20': 2 });
});
