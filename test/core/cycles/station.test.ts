import { expect, test } from 'vitest';
import { advise } from '../../../src-core/cycles/advice';
import { inflowFromPlan } from '../../../src-core/cycles/inflow-from-plan';
import { inflowResources, withWaiting } from '../../../src-core/cycles/inflow-rows';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { describeProblem } from '../../../src-core/plant/problems';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { TODAY } from '../../support/tables';
import { booth, DAY_SHIFT, inflowOf, routingOf, stationOf } from './booth';

const TWO_BOOTHS = ['Booth', 'Spare'].map((machine) => ({ machine, workCenter: 'Paint' }));

test('rates are those of an average day of the week, whatever the downtime', () => {
  const station = stationOf({
    ...DAY_SHIFT,
    downtime: [{ resource: 'Booth', from: TODAY }],
    routings: [routingOf('Red', { fixedMinutes: 20 }), routingOf('Blue')],
  });
  const openMinutes = (40 * 60) / 7;
  expect(station.queues[0].capacity).toBeCloseTo(openMinutes / 10, 9);
  expect(station.queues[0].changeoverDays).toBeCloseTo(80 / openMinutes, 9);
});

test("a machine's routing row wins over its work center's, and it starts on the first item of its Family", () => {
  const { queues, current } = stationOf({
    machines: [{ machine: 'Booth', workCenter: 'Paint', family: 'Dark' }],
    items: ['Red', 'Blue'].map((item) => ({ item, holdingCost: 1, family: 'Dark' })),
    routings: [
      routingOf('Red', { resource: 'Paint', setupCost: 1 }),
      routingOf('Red'),
      routingOf('Blue', { resource: 'Paint', setupCost: 2 }),
    ],
    inflow: [inflowOf('Blue', 1), inflowOf('Red', 1, { resource: 'Paint' })],
  });
  expect(queues.map(({ item, setupCost }) => [item, setupCost])).toEqual([
    ['Blue', 2],
    ['Red', 100],
  ]);
  expect(current).toBe(0);
});

test("a count goes into the item's earliest row, which is the one that is read", () => {
  const inflow = [inflowOf('Red', 9, { from: '2027-02-01', waiting: 5 }), inflowOf('Red', 48)];
  const { queues, warnings } = stationOf(withWaiting(booth({ inflow }), 'Booth', 'Red', 70));
  expect(queues[0]).toMatchObject({
    waiting: 70,
    rates: [
      { from: 0, perDay: 48 },
      { from: 28, perDay: 9 },
    ],
  });
  expect(warnings.map(describeProblem)).toEqual([
    expect.stringMatching(/^inflow, row 2, column Waiting: It is not used/),
  ]);
});

test('sequence-dependent setups get a warning', () => {
  const { warnings } = stationOf({ changeovers: [{ resource: 'Booth', from: '*', to: '*', minutes: 5 }] });
  expect(warnings).toEqual([{ table: 'changeovers', message: expect.stringContaining('"Booth" are not used') }]);
});

test('a changeover that is free gets a warning', () => {
  const { warnings } = stationOf({
    routings: [routingOf('Red'), routingOf('Blue', { setupMinutes: 0, setupCost: null })],
  });
  expect(warnings).toEqual([{ table: 'routings', message: expect.stringContaining('every single unit of "Blue".') }]);
});

test('a work center of one machine is listed as that machine', () => {
  const machines = [{ machine: 'Booth', workCenter: 'Paint' }];
  expect(inflowResources(booth({ machines, inflow: [inflowOf('Red', 1, { resource: 'Paint' })] }))).toEqual(['Booth']);
});

test.each([
  [{ inflow: [] }, {}, 'inflow: The table has no rows'],
  [{}, { machine: 'Boot' }, /There is no machine "Boot".*"Booth"/],
  [{}, { on: 'Green' }, '"Green" has no inflow on "Booth"'],
  [{ machines: TWO_BOOTHS }, { machine: 'Spare' }, 'It has no rows for "Spare"'],
  [
    { machines: TWO_BOOTHS, inflow: [inflowOf('Red', 1, { resource: 'Paint' })] },
    {},
    /row 2, column Resource: "Paint" is a work center of 2/,
  ],
  [{ routings: [routingOf('Red')] }, {}, 'inflow, row 3, column Item: "Blue" has no routing row'],
  [{ routings: [routingOf('Red'), routingOf('Blue', { runMinutes: 0 })] }, {}, 'routings, row 3, column Run min'],
  [
    { items: [{ item: 'Red', holdingCost: 0 }] },
    {},
    /items, column Holding cost: "Blue".*\nitems, row 2, column Holding cost: "Red"/,
  ],
  [
    { inflow: [inflowOf('Red', 96), inflowOf('Blue', 84)] },
    {},
    /takes 125% .* 42 extra hours a week, or over 20% less work.*"Red" takes the most, 66.7%/,
  ],
  [{ inflow: [inflowOf('Red', 144)] }, {}, 'takes 100% of its open time'],
  [{ inflow: [inflowOf('Red', 1, { waiting: 1e11 })] }, {}, 'too many to simulate'],
])('bad input %# is refused with its place and cause', (tables, choice, message) => {
  expect(() => advise({ station: stationOf(tables, choice), rule: 'stay' })).toThrow(message);
});

function fromPlan(more, machine = 'Booth') {
  const tables = booth({ ...DAY_SHIFT, ...more });
  const plant = buildPlant(tables, TODAY);
  const rows = inflowFromPlan(tables, plant, scheduleByRule(plant, 'edd', 'due-dates'), machine);
  return rows.map(({ item, from, waiting, perDay }) => [item, from.slice(0, 10), waiting, perDay]);
}

test("a plan's five working days give the inflow of a week", () => {
  const orders = [
    { order: 'A', item: 'Red', quantity: 140 },
    { order: 'B', item: 'Blue', quantity: 88 },
  ];
  expect(fromPlan({ orders })).toEqual([
    ['Red', TODAY, 0, 20],
    ['Blue', TODAY, 0, 12.57],
  ]);
});

test('a long plan gives a rate for every four weeks', () => {
  const orders = [
    { order: 'A', item: 'Red', quantity: 56 },
    { order: 'B', item: 'Red', quantity: 240, release: '2027-02-22' },
  ];
  expect(fromPlan({ orders })).toEqual([
    ['Red', TODAY, 0, 2],
    ['Red', '2027-02-01', null, 8.571],
  ]);
});

test('work whose earlier step is finished waits already', () => {
  const tables = {
    machines: [...DAY_SHIFT.machines, { machine: 'Press' }],
    routings: [routingOf('Red', { step: 5, resource: 'Press' }), routingOf('Red')],
    orders: [{ order: 'A', item: 'Red', quantity: 30 }],
    issued: [{ job: 'A-1', order: 'A', item: 'Red', quantity: 30 }],
    progress: [{ job: 'A-1', step: 5, started: '2027-01-01 08:00:00', finished: '2027-01-01 15:00:00' }],
  };
  expect(fromPlan(tables)).toEqual([['Red', TODAY, 30, 0]]);
  expect(() => fromPlan(tables, 'Press')).toThrow('The plan sends no work to "Press".');
});
