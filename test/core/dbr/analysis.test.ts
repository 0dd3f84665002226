import { expect, test } from 'vitest';
import { tryBuffers } from '../../../src-core/dbr/buffer-trials';
import { Random } from '../../../src-core/optimiser/random';
import { DEFAULT_DRUM } from '../../../src-core/schedule/settings';
import { CHANCES } from '../../support/desks';
import { generatedRows, tablesOf, TODAY } from '../../support/tables';
import { analysed, atMinute, byDrum, edited, pricedTables, someSettings } from './plants';

/** Each product is [price, demand, run minutes by machine]. The machines never close, and all is due after `minutes`. */
function shopOf(minutes, products, more = {}) {
  const entries = Object.entries(products);
  return tablesOf({
    machines: [...new Set(entries.flatMap(([, [, , runs]]) => Object.keys(runs)))].map((machine) => ({ machine })),
    items: entries.map(([item, [price]]) => ({ item, price })),
    routings: entries.flatMap(([item, [, , runs]]) =>
      Object.entries(runs).map(([resource, runMinutes], at) => ({ item, step: at + 1, resource, runMinutes })),
    ),
    orders: entries.map(([item, [, quantity]]) => ({ order: item, item, quantity, due: atMinute(minutes) })),
    ...more,
  });
}

const messages = ({ notices }) => notices.map(({ message }) => message).join('\n');
const scheduled = ({ mix }) => mix.map((line) => line.scheduled);

function twoVisits(buffer) {
  const step = (item, step, runMinutes) => ({
    item,
    step,
    resource: 'M',
    setupMinutes: 10,
    runMinutes,
    transferLot: 1,
  });
  const order = (item, due) => ({ order: item, item, quantity: 10, due: atMinute(due + buffer) });
  const tables = tablesOf({
    machines: [{ machine: 'M' }],
    routings: [step('P', 1, 3), step('P', 2, 2), step('Q', 1, 2), step('R', 1, 4)],
    orders: [order('P', 150), order('Q', 80), order('R', 110)],
  });
  return (optimise) => analysed(tables, { buffer, constraints: ['M'], days: 1, optimise });
}

test('a rod holds two visits apart, and the model finds the least maximum tardiness', async () => {
  const told = ({ drum, maxTardinessMinutes }) => [
    drum.map(({ item, endMinute }) => `${item} ${endMinute}`).join(),
    maxTardinessMinutes,
  ];
  expect(told(await twoVisits(240)(false))).toEqual(['Q 30,R 80,P 120,P 242', 92]);
  expect(told(await twoVisits(240)(true))).toEqual(['P 40,Q 70,R 120,P 162', 12]);
  expect((await twoVisits(0)(true)).maxTardinessMinutes).toBe(0);
});

test('the automatic buffer is the best length of a queue, and needs Price and Holding cost', async () => {
  const tables = shopOf(
    5 * 1440,
    { A: [130, 200, { M: 24 }] },
    {
      machines: [{ machine: 'M', calendar: 'Days' }],
      shifts: [{ calendar: 'Days', days: 'Mon-Fri', from: '08:00', to: '16:00' }],
    },
  );
  const sized = (cells) =>
    analysed(
      edited(tables, 'items', () => true, cells),
      { buffer: 'auto' },
    );
  expect((await sized({ holdingCost: 2 })).bufferMinutes).toBe(50 * 24);
  expect((await sized({ holdingCost: 0.05 })).bufferMinutes).toBe(321 * 24);
  await expect(sized({})).rejects.toThrow(/items, column Holding cost: .* no product that visits M/);
  await expect(sized({ holdingCost: 2, price: null })).rejects.toThrow(/items, column Price: .* A has no Price/);
});

test('the mix is the best of all whole-unit mixes that every machine can make', async () => {
  for (let seed = 0; seed < 25; seed++) {
    const random = new Random(seed, 0);
    const some = () => [
      5 + random.below(40),
      4 + random.below(9),
      { M: 1 + random.below(20), N: 1 + random.below(20) },
    ];
    const [products, setups] = [[some(), some(), some()], seed % 2 === 1];
    const tables = edited(shopOf(120, { ...products }), 'routings', () => true, { setupMinutes: 15 });
    let best = 0;
    for (let code = 0; code < 13 ** 3; code++) {
      const sum = (of) =>
        products.reduce(
          (total, product, i) => total + of(product, Math.min(product[1], Math.floor(code / 13 ** i) % 13)),
          0,
        );
      const fits = (machine) => sum(([, , runs], x) => runs[machine] * x + (setups && x > 0 ? 15 : 0)) <= 120;
      if (fits('M') && fits('N'))
        best = Math.max(
          best,
          sum(([price], x) => price * x),
        );
    }
    expect((await analysed(tables, { setups })).throughput, `seed ${seed}`).toBe(best);
  }
});

test('a work center that only its setups overload is named as such, and is the drum once they count', async () => {
  const routings = [{ item: 'A', step: 1, resource: 'M', runMinutes: 10, setupMinutes: 130 }];
  const tables = shopOf(1000, { A: [10, 90, { M: 10 }] }, { routings });
  const [plain, counted] = await Promise.all([analysed(tables), analysed(tables, { setups: true })]);
  expect(messages(plain)).toMatch(/^No work center is overloaded by its run time.*\nSetups overload M \(103%\)\./);
  expect(messages(plain)).not.toContain('nearly');
  expect([plain.constraint, counted.constraint]).toEqual([null, 'M']);
});

test('a second work center joins the drum when the mix fills it, and is warned of when it nearly does', async () => {
  const withSecond = (demand) => analysed(shopOf(1000, { A: [10, 200, { M: 10 }], B: [10, demand, { N: 10 }] }));
  const [far, near, full] = await Promise.all([80, 90, 96].map(withSecond));
  expect([far, near, full].map(({ constraints }) => constraints.map(({ resource }) => resource).join())).toEqual([
    'M',
    'M',
    'M,N',
  ]);
  expect(messages(far)).not.toContain('nearly');
  expect(messages(near)).toContain('N (90%) is nearly a constraint');
  expect(full.drum.map(({ machine }) => machine).sort()).toEqual(['M', 'N']);
});

test('stock of a product is sold without the constraint, and a product that loses money is left out', async () => {
  const tables = shopOf(100, { A: [10, 30, { M: 10 }], B: [5, 1, { N: 1 }] });
  const stocked = edited(
    edited(tables, 'items', ({ item }) => item === 'A', { stock: 12 }),
    'items',
    ({ item }) => item === 'B',
    { cost: 6 },
  );
  const result = await analysed(stocked);
  expect([scheduled(result), result.throughput, result.drum[0].quantity]).toEqual([[22, 0], 220, 10]);
  expect(messages(result)).toContain('The mix leaves out B');
});

test('an order that overruns for its Release gives way alone', async () => {
  const tables = shopOf(1000, { Low: [1, 50, { M: 10 }], High: [99, 20, { M: 10 }] });
  const late = edited(tables, 'orders', ({ item }) => item === 'High', { release: atMinute(950) });
  expect(scheduled(await analysed(late, { constraints: ['M'] }))).toEqual([50, 5]);
});

test('a machine with no working time in the horizon is the constraint, and nothing is scheduled on it', async () => {
  const downtime = [{ resource: 'M', from: TODAY, to: '2027-02-01' }];
  const result = await analysed(shopOf(1000, { A: [10, 5, { M: 10 }] }, { downtime }));
  expect([result.constraint, result.throughput, result.drum]).toEqual(['M', 0, []]);
  expect(messages(result)).toContain('M has work to do, and no working time');
});

test('any plant’s drum fits its horizon and its machines, and makes no more than the mix', async () => {
  let [lots, trimmed] = [0, 0];
  for (let seed = 0; seed < 120; seed++) {
    const result = await analysed(pricedTables(seed), someSettings(seed));
    const { drum, mix, horizon, releases, jobReleases } = result;
    const marked = JSON.stringify(result, (_, value) =>
      typeof value === 'number' && !Number.isFinite(value) ? 'not finite' : value,
    );
    expect(marked, `seed ${seed}`).not.toContain('not finite');
    for (const { demand, quantity, scheduled } of mix) {
      expect([0 <= scheduled, scheduled <= quantity, quantity <= demand], `seed ${seed}`).toEqual([true, true, true]);
      trimmed += Number(scheduled < quantity);
    }
    for (const own of Map.groupBy(drum, ({ machine }) => machine).values()) {
      own.forEach(({ setupStart, start, end }, at) => {
        const times = [own[at - 1]?.end ?? 0, setupStart, start, end, horizon];
        expect(
          times.toSorted((a, b) => a - b),
          `seed ${seed}`,
        ).toEqual(times);
      });
    }
    for (const { minute, at, late } of [...releases, ...jobReleases])
      expect([at >= 0, late || minute >= 0], `seed ${seed}`).toEqual([true, true]);
    lots += drum.length;
  }
  expect(lots).toBeGreaterThan(300);
  expect(trimmed).toBeGreaterThan(20);
});

test('buffer sizes are tried in the simulator, and the shortest of the most punctual is advised', async () => {
  const tables = tablesOf({ ...generatedRows({ orders: 10, seed: 1, load: 0.3 }), ...CHANCES });
  const { varies, trials, advisedMinutes } = await tryBuffers({
    tables,
    today: TODAY,
    settings: { ...DEFAULT_DRUM, buffer: 90 },
  });
  expect([varies, trials.map(({ bufferMinutes }) => bufferMinutes)]).toEqual([
    true,
    [30, 60, 90, 120, 240, 480, 960, 2400],
  ]);
  const lateness = trials.map(({ weightedTardinessMinutes }) => weightedTardinessMinutes.value);
  expect(new Set(lateness).size).toBeGreaterThan(1);
  expect(advisedMinutes).toBe(
    trials[lateness.findIndex((value) => value <= 1.02 * Math.min(...lateness))].bufferMinutes,
  );
});

test('a plant that has no machine yet is refused by name', async () => {
  const tables = tablesOf({ items: [{ item: 'A' }], orders: [{ order: 'O', item: 'A', quantity: 1 }] });
  await expect(analysed(tables)).rejects.toThrow('machines: The table has no rows');
  await expect(byDrum(tables)).rejects.toThrow('machines: The table has no rows');
});
