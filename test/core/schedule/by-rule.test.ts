import { describe, expect, test } from 'vitest';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { RULES } from '../../../src-core/schedule/settings';
import { audit } from '../../support/audit';
import { expectSound } from '../../support/planning';
import { randomRows } from '../../support/random-plant';
import { generatedRows, plantOf } from '../../support/tables';

const minutes = (schedule) => schedule.operations.map((o) => [o.setupStart / 60, o.start / 60, o.end / 60]);
const sequence = (schedule) =>
  schedule.orders
    .toSorted((a, b) => a.done - b.done)
    .map((row) => row.order)
    .join('');

describe.each(RULES)('%s', (rule) => {
  test('gives a sound plan for awkward small plants', () => {
    for (let seed = 1; seed <= 120; seed++) {
      const plant = plantOf(randomRows(seed));
      expectSound(plant, scheduleByRule(plant, rule, 'due-dates', seed % 2 === 0), `seed ${seed}`);
    }
  });

  test('gives the same sound plan every time for a generated plant', () => {
    const plant = plantOf(generatedRows({ orders: 25 }));
    const schedule = scheduleByRule(plant, rule);
    expectSound(plant, schedule);
    expect(scheduleByRule(plant, rule)).toEqual(schedule);
  });
});

test('the audit notices an operation that has been moved', () => {
  const plant = plantOf(generatedRows({ orders: 10 }));
  const schedule = scheduleByRule(plant, 'edd');
  Object.assign(schedule.operations.at(-1), { setupStart: 0, setupEnd: 0, start: 0 });
  expect(audit(plant, schedule).faults.join()).toMatch(/wrong length.*|before/);
});

test.each([
  ['edd', 'BCA'],
  ['fifo', 'ABC'],
  ['spt', 'CAB'],
  ['cr', 'BCA'],
  ['atc', 'CBA'],
])('%s serves one machine in the order %s', (rule, expected) => {
  const jobs = { A: [60, '2027-01-20', 1], B: [120, '2027-01-04 02:00:00', 1], C: [30, '2027-01-04 02:10:00', 50] };
  const plant = plantOf({
    machines: [{ machine: 'M' }],
    routings: Object.entries(jobs).map(([item, [runMinutes]]) => ({ item, step: 1, resource: 'M', runMinutes })),
    orders: Object.entries(jobs).map(([item, [, due, weight]]) => ({ order: item, item, quantity: 1, due, weight })),
  });
  expect(sequence(scheduleByRule(plant, rule))).toBe(expected);
});

describe('a step after one with transfer lots', () => {
  const plan = (second, shifts = []) =>
    scheduleByRule(
      plantOf({
        machines: [{ machine: 'M1', calendar: shifts[0]?.calendar ?? null }, { machine: 'M2' }],
        shifts,
        routings: [
          { item: 'A', step: 1, resource: 'M1', runMinutes: 6, transferLot: 10, waitMinutes: 5 },
          { item: 'A', step: 2, resource: 'M2', setupMinutes: 15, ...second },
        ],
        orders: [{ order: 'O', item: 'A', quantity: 100 }],
      }),
      'edd',
    );

  test('starts with the first lot if it is slower, and is set up before that', () => {
    expect(minutes(plan({ runMinutes: 10 }))[1]).toEqual([0, 65, 1065]);
  });

  test('ends one lot after the last if it is faster', () => {
    expect(minutes(plan({ runMinutes: 1 }))[1]).toEqual([0, 515, 615]);
  });

  test('allows for a lot in the middle that a break holds up', () => {
    const shifts = [
      { calendar: 'C', days: 'Mon', from: '00:00', to: '04:00' },
      { calendar: 'C', days: 'Mon', from: '12:00', to: '24:00' },
    ];
    // The fifth lot arrives at minute 785 and is wanted 400 minutes into the run.
    expect(minutes(plan({ runMinutes: 10 }, shifts))[1]).toEqual([0, 385, 1385]);
  });

  test('waits for the whole job if it has no time per unit', () => {
    expect(minutes(plan({ fixedMinutes: 30 }))[1]).toEqual([0, 605, 635]);
  });
});

test.each([
  ['the routing, with no row', [], 7],
  ['any to any', [['CELL', '*', '*', 1]], 1],
  [
    'a named family before any',
    [
      ['CELL', '*', '*', 1],
      ['CELL', '*', 'DARK', 2],
    ],
    2,
  ],
  [
    'both families before one',
    [
      ['CELL', 'LIGHT', 'DARK', 3],
      ['CELL', 'LIGHT', '*', 2],
    ],
    3,
  ],
  [
    "a machine's row before its work center's",
    [
      ['CELL', 'LIGHT', 'DARK', 3],
      ['M', '*', '*', 4],
    ],
    4,
  ],
  ['no row for the other direction', [['M', 'DARK', 'LIGHT', 9]], 7],
])('the setup follows %s', (_, rows, expected) => {
  const plant = plantOf({
    machines: [{ machine: 'M', workCenter: 'CELL', family: 'LIGHT' }],
    items: [
      { item: 'INK', family: 'DARK' },
      { item: 'CREAM', family: 'LIGHT' },
    ],
    routings: [{ item: 'INK', step: 1, resource: 'M', setupMinutes: 7, runMinutes: 1 }],
    changeovers: rows.map(([resource, from, to, minutes]) => ({ resource, from, to, minutes })),
    orders: [{ order: 'O', item: 'INK', quantity: 1 }],
  });
  expect(scheduleByRule(plant, 'edd').kpis.setupMinutes).toBe(expected);
});

test('a scarce aid goes to the earliest Due, whichever machine wants it', () => {
  for (const [first, second] of ['AB', 'BA']) {
    const plant = plantOf({
      machines: [{ machine: 'MA' }, { machine: 'MB' }],
      aids: [{ aid: 'DIE', count: 1 }],
      routings: ['A', 'B'].map((item) => ({ item, step: 1, resource: `M${item}`, runMinutes: 10, aid: 'DIE' })),
      orders: ['A', 'B'].map((item) => ({
        order: item,
        item,
        quantity: 1,
        due: item === first ? '2027-01-05' : '2027-01-06',
      })),
    });
    expect(sequence(scheduleByRule(plant, 'edd'))).toBe(first + second);
  }
});

describe('a machine that closes for good', () => {
  const rows = (resource) => ({
    machines: [
      { machine: 'OLD', workCenter: 'CELL' },
      { machine: 'NEW', workCenter: 'CELL' },
    ],
    downtime: [{ resource: 'OLD', from: '2027-01-04 02:00:00', to: '2099-01-01' }],
    routings: [{ item: 'A', step: 1, resource, runMinutes: 60 }],
    orders: ['X', 'Y'].map((order) => ({ order, item: 'A', quantity: 3 })),
  });

  test('is given nothing that it cannot finish', () => {
    expect(scheduleByRule(plantOf(rows('CELL')), 'edd').operations.map((row) => row.machine)).toEqual(['NEW', 'NEW']);
  });

  test('is named when there is no other', () => {
    expect(() => scheduleByRule(plantOf(rows('OLD')), 'edd')).toThrow(/OLD has no working time left for step 1 of A/);
  });
});

test('orders that need no work are done when their supply is there, and a purchase comes when it is needed', () => {
  const plant = plantOf({
    machines: [{ machine: 'M' }],
    items: [{ item: 'A', stock: 5 }, { item: 'NUT', leadDays: 2 }, { item: 'KIT' }],
    bom: [{ parent: 'KIT', component: 'NUT', quantity: 4 }],
    routings: [{ item: 'A', step: 1, resource: 'M', runMinutes: 1 }],
    orders: [
      { order: 'X', item: 'A', quantity: 5 },
      { order: 'Y', item: 'KIT', quantity: 2 },
    ],
  });
  const schedule = scheduleByRule(plant, 'edd');
  expect(schedule.orders.map((row) => row.done)).toEqual([0, 2 * 86400]);
  expect(schedule.purchases).toEqual([{ item: 'NUT', quantity: 8, order: 'Y', orderBy: 0, arrives: 2 * 86400 }]);
});
