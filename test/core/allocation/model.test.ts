import { describe, expect, test } from 'vitest';
import { ask } from '../../../src-core/allocation/ask';
import { tryMoreDays } from '../../../src-core/allocation/earliness';
import { inventoryModel } from '../../../src-core/allocation/models/inventory-model';
import { withPairRule } from '../../../src-core/allocation/pair-rules';
import { describeCause, describeRemedy } from '../../../src-core/allocation/shortfall';
import { usedPairs } from '../../../src-core/allocation/start';
import { newTooling, projectedStock } from '../../../src-core/allocation/views';
import { plantOf, tablesOf } from '../../support/tables';
import { allocated, date, linesOf, twoLines } from './allocated';

const noticesOf = ({ notices }) => notices.map(({ message }) => message).join('\n');

describe.each([undefined, 'flow', 'inventory'])('with the model %s', (model) => {
  test('making a day early is chosen while it costs less than tooling', async () => {
    const { exact, cost, bound, ending } = await allocated(twoLines([[2, 700]]), { model });
    expect(linesOf(exact)).toEqual(['1 A O1 220', '2 A O1 480']);
    expect([cost, bound, ending]).toEqual([expect.closeTo(722), cost, 'optimal']);
  });

  test('the limit on making early forces a second line', async () => {
    const { exact } = await allocated(twoLines([[2, 1000]]), { model });
    expect(linesOf(exact)).toEqual(['1 A O1 480', '2 A O1 480', '2 B O1 40']);
    expect(exact.costs).toEqual({ production: expect.closeTo(1020), holding: expect.closeTo(48), tooling: 100 });
  });

  test('an order that is released late gets nothing sooner, even beside one that may be made early', async () => {
    const rows = twoLines(
      [
        [2, 600, { release: date(2) }],
        [3, 900],
      ],
      { daysEarly: null },
    );
    expect(linesOf((await allocated(rows, { model })).exact)).toEqual([
      '1 A O2 420',
      '2 A O1 480',
      '2 B O1 120',
      '3 A O2 480',
    ]);
  });

  test('what cannot be made falls on the order of least weight, and no penalty enters the cost', async () => {
    const { exact, cost } = await allocated(
      twoLines([
        [0, 500],
        [0, 400, { weight: 2 }],
      ]),
      { model },
    );
    expect(exact.shortfall).toMatchObject([{ order: 'O1', due: 0, quantity: expect.closeTo(180), cause: 'full' }]);
    expect(cost).toBeCloseTo(480 + 360 + 100);
  });
});

test('demand of 10, 10, 0, 30 and 50 with three days early caps the stock at 40, 80, 80, 50 and 0', () => {
  const rows = twoLines(
    [
      [0, 10],
      [1, 10],
      [3, 30],
      [4, 50],
    ],
    { daysEarly: 3 },
  );
  const { columns } = inventoryModel(ask(plantOf(rows)).question, 0).model;
  expect(columns.filter(({ cost }) => cost === 0.1).map(({ upper }) => upper)).toEqual([40, 80, 80, 50, 0]);
});

describe('the plant as a question', () => {
  const demandsOf = (rows) =>
    ask(plantOf(rows)).question.demands.map(({ first, due, quantity }) => [first, due, quantity]);

  test('stock and receipts go to the earliest orders, and show in the projected stock', async () => {
    const rows = twoLines(
      [
        [3, 100],
        [1, 50],
      ],
      { stock: 60 },
      { receipts: [{ item: 'TV', date: date(2), quantity: 30 }] },
    );
    expect(demandsOf(rows)).toEqual([[2, 3, 60]]);
    const days = projectedStock((await allocated(rows)).allocation).get('TV');
    expect(days.map(({ day, stock }) => [day, stock])).toEqual([
      [1, 10],
      [2, 40],
      [3, 0],
    ]);
  });

  test('overdue is the first day; midnight is the day before; no Due, or 2199, is the last day', async () => {
    const dues = [date(-9), `${date(3)} 00:00:00`, `${date(4)} 10:00:00`, null, '2199-12-31'];
    const rows = twoLines(dues.map((due) => [0, 5, { due }]));
    expect(demandsOf(rows).map(([, due]) => due)).toEqual([0, 2, 4, 4, 4]);
    expect(noticesOf(await allocated(rows))).toMatch(/Overdue.*: O1\.\n.*last day: O4 and O5\./);
  });

  test('a day has the minutes that the plan start, downtime, overtime and pinned work leave it', () => {
    const rows = twoLines(
      [
        [3, 50],
        [3, 100],
      ],
      {},
      {
        settings: [{ setting: 'Plan start', value: `${date(0)} 14:00:00` }],
        downtime: [{ resource: 'A', from: date(1) }],
        overtime: [{ resource: 'A', from: `${date(2)} 23:00:00`, to: `${date(3)} 02:00:00` }],
        issued: [{ job: 'J', order: 'O2', item: 'TV', quantity: 100 }],
        pins: [{ job: 'J', step: 10, machine: 'B', start: `${date(1)} 15:00:00` }],
      },
    );
    expect(ask(plantOf(rows)).question.capacity).toEqual([
      [120, 0, 540, 600],
      [120, 420, 340, 480],
    ]);
    expect(demandsOf(rows)).toEqual([[2, 3, 50]]);
  });

  test('it says which step is allocated, and what is ignored', async () => {
    const rows = twoLines([[2, 10]], {}, { bom: [{ parent: 'TV', component: 'Panel', quantity: 1 }] });
    rows.items.push({ item: 'Panel' });
    rows.orders.push({ order: 'Spare', item: 'Panel', quantity: 1 });
    rows.routings.push({ item: 'TV', step: 5, resource: 'B', fixedMinutes: 60, setupMinutes: 5 });
    rows.pairs = [{ item: 'TV', resource: 'A', rule: 'force' }];
    const result = await allocated(rows);
    expect(result.whole.lots).toMatchObject([{ machine: 'B', quantity: 10, minutes: 60 }]);
    for (const words of [
      'step 5 of TV',
      'components of TV',
      'Setups',
      'spread',
      'TV on A has no effect',
      'routing: Spare',
    ])
      expect(noticesOf(result)).toContain(words);
  });

  test('with no orders there is nothing to do, and with no dates there is a month', async () => {
    expect(await allocated(twoLines([]))).toMatchObject({ cost: 0, bound: 0, items: [], ending: 'optimal' });
    expect(await allocated(twoLines([[0, 5, { due: null }]]))).toMatchObject({ days: 31, cost: 5 });
  });

  test('a plant past the limits is refused', () => {
    const orders = Array.from({ length: 500 }, () => [3500, 1]);
    expect(() => ask(plantOf(twoLines(orders, { daysEarly: null })))).toThrow(
      /column Days early: .* 3,000,000 choices/,
    );
    const machines = Array.from({ length: 150 }, (_, at) => ({ machine: `M${at}`, workCenter: 'Lines' }));
    const routings = [{ item: 'TV', step: 10, resource: 'Lines', runMinutes: 1 }];
    expect(() => ask(plantOf(twoLines([[3500, 1]], {}, { machines, routings })))).toThrow(
      /row 2, column Due: .* machine-days/,
    );
  });
});

describe('rules', () => {
  const ruled = (...pairs) =>
    twoLines([[2, 100]], {}, { pairs: pairs.map(([resource, rule]) => ({ item: 'TV', resource, rule })) });

  test('a forced pair is paid for even if it makes nothing', async () => {
    const { allocation, cost, bound } = await allocated(ruled(['B', 'Force']));
    expect([cost, bound]).toEqual([200, 200]);
    expect(newTooling(allocation)).toMatchObject([{ machine: 'B', quantity: 0 }]);
  });

  test('a machine’s rule wins over its work center’s', async () => {
    expect(linesOf((await allocated(ruled(['Lines', 'forbid'], ['B', 'force']))).exact)).toEqual(['2 B O1 100']);
  });

  test('freeing one machine leaves the rule on the rest of its work center', () => {
    const { pairs } = withPairRule(tablesOf(ruled(['Lines', 'forbid'])), { item: 'TV', machine: 'A' }, null);
    expect(pairs).toEqual([{ item: 'TV', resource: 'B', rule: 'forbid' }]);
  });

  test('another word is refused', () => {
    expect(() => plantOf(ruled(['A', 'maybe']))).toThrow('"maybe" means nothing here. Write force or forbid.');
  });
});

test.each([
  [twoLines([[3, 1500]]), 'A, B are full from 2 to 3.', '60 min more on A, more Days early or a later Due.'],
  [
    twoLines([[0, 300]], {}, { downtime: [{ from: date(0) }] }),
    'A, B are closed on 0.',
    '5 h more on A or a later Due.',
  ],
  [
    twoLines([[1, 5, { release: date(2) }]]),
    'It is released on 2, after it is due.',
    'Release it sooner, or move its Due.',
  ],
  [
    twoLines([[1, 5]], {}, { pairs: [{ item: 'TV', resource: 'Lines', rule: 'forbid' }] }),
    'Every machine is forbidden for TV.',
    'Allow one of its machines.',
  ],
])('a shortfall has its cause and a remedy (%#)', async (rows, cause, remedy) => {
  const [short] = (await allocated(rows)).whole.shortfall;
  expect([describeCause(short, String), describeRemedy(short)]).toEqual([cause, remedy]);
});

test('units that are longer than what is left of a day keep their fractions, and say so', async () => {
  const routings = [{ item: 'TV', step: 10, resource: 'A', runMinutes: 300 }];
  const result = await allocated(twoLines([[1, 3]], {}, { routings }));
  expect([linesOf(result.whole), result.whole.shortfall]).toEqual([['0 A O1 1.4', '1 A O1 1.6'], []]);
  expect(noticesOf(result)).toContain('Whole units do not fit into the days for O1');
});

test('whole units are found where only a swap between two days makes them fit', async () => {
  const rows = twoLines([
    [1, 4],
    [1, 2, { item: 'Radio' }],
  ]);
  rows.items.push({ item: 'Radio', holdingCost: 5 });
  rows.routings = [
    { item: 'TV', step: 10, resource: 'A', runMinutes: 144 },
    { item: 'Radio', step: 10, resource: 'A', runMinutes: 192 },
  ];
  const { exact, whole } = await allocated(rows);
  expect(linesOf(exact)).toEqual(['0 A O1 3.333333', '1 A O1 0.666667', '1 A O2 2']);
  expect(linesOf(whole)).toEqual(['0 A O1 2', '0 A O2 1', '1 A O1 2', '1 A O2 1']);
});

test('more days early save the second line', async () => {
  const [rows, trials] = [twoLines([[4, 1000]]), []];
  const search = async (settings, from) => (await allocated(rows, settings, usedPairs(from))).allocation;
  for await (const trial of tryMoreDays((await allocated(rows)).allocation, { seconds: 3600, seed: 1 }, search))
    trials.push(trial);
  expect(trials.map(({ moreDays, saving, tooledPairs }) => [moreDays, Math.round(saving), tooledPairs])).toEqual([
    [0, 0, 1],
    ...[1, 2, 4, 7].map((days) => [days, 112, 0]),
  ]);
});
