import { allocate } from '../../../src-core/allocation/allocate';
import { ask } from '../../../src-core/allocation/ask';
import { searchOn } from '../../../src-core/allocation/search-thread';
import { Random } from '../../../src-core/optimiser/random';
import { plantOf } from '../../support/tables';

const localThread = {
  run: (briefing, tell) => searchOn(briefing, { tell, listen: async () => undefined }),
  share() {},
};

/** Searches in the test's own thread, by a budget of iterations. `standings` are all that it reported. */
export async function allocated(rows, chosen = {}, start = undefined) {
  const settings = { seconds: 3600, seed: 1, iterations: 300, ...chosen };
  const [asked, standings] = [ask(plantOf(rows), settings.moreDaysEarly), []];
  const supervision = {
    began: Date.now(),
    interruption: () => new Promise(() => {}),
    onBetter: (each) => standings.push(each),
  };
  const { allocation, ending } = await allocate(asked, settings, start, [localThread], supervision);
  return { ...allocation, allocation, ending, standings, asked };
}

/** Day 0 is the Monday on which the tests' plans start. */
export const date = (day) => new Date(Date.UTC(2027, 0, 4 + day)).toISOString().slice(0, 10);

/**
 * Two lines of 480 minutes a day. TV has its tooling on A, which makes 480 a day; B would need tooling for 100.
 * `orders` are pairs of a day and a quantity, with any other cells third.
 */
export const twoLines = (orders, item = {}, more = {}) => ({
  shifts: [{ calendar: 'Days', days: 'Mon-Sun', from: '08:00', to: '16:00' }],
  machines: ['A', 'B'].map((machine) => ({ machine, workCenter: 'Lines', calendar: 'Days' })),
  items: [{ item: 'TV', holdingCost: 0.1, daysEarly: 1, ...item }],
  routings: [
    { item: 'TV', step: 10, resource: 'A', runMinutes: 1, unitCost: 1 },
    { item: 'TV', step: 10, resource: 'B', runMinutes: 2, unitCost: 1.5, toolingCost: 100 },
  ],
  orders: orders.map(([day, quantity, cells], at) => ({
    order: `O${at + 1}`,
    item: 'TV',
    quantity,
    due: date(day),
    ...cells,
  })),
  ...more,
});

/** Small and awkward: often overloaded, with weights, releases, fractions, rules, closed days and steps of no time. */
export function randomLines(seed) {
  const random = new Random(seed, 7);
  const pick = (...choices) => choices[random.below(choices.length)];
  const some = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  const machines = some(2 + random.below(3), (at) => ({ machine: `M${at}`, calendar: pick('Days', 'Days', null) }));
  const items = some(2 + random.below(3), (at) => ({
    item: `I${at}`,
    holdingCost: pick(null, 0.1, 0.7),
    daysEarly: pick(null, 0, 1, 3),
    stock: pick(null, null, 20.5),
    maxLot: pick(null, null, 70),
  }));
  const routings = items.flatMap(({ item }) =>
    [...new Set(some(3, () => pick(...machines).machine))].map((resource) => ({
      item,
      step: 10,
      resource,
      runMinutes: pick(0, 0.75, 1.013, 2, 2, 3.3, 9),
      unitCost: pick(null, 1, 1.2, 2),
      toolingCost: pick(null, 15, 60, 400),
    })),
  );
  const size = pick(40, 150, 500);
  return {
    shifts: [{ calendar: 'Days', days: 'Mon-Fri', from: '08:00', to: '16:00' }],
    machines,
    items,
    routings,
    pairs: routings
      .filter(() => random.below(9) === 0)
      .map(({ item, resource }) => ({ item, resource, rule: pick('force', 'forbid') })),
    orders: some(4 + random.below(12), (at) => ({
      order: `O${at}`,
      item: pick(...items).item,
      quantity: 1 + random.below(size) + pick(0, 0, 0, 0.25),
      due: date(random.below(10) - 1),
      release: pick(null, null, null, date(random.below(5))),
      weight: pick(null, null, 3, 0.5),
    })),
  };
}

export const linesOf = ({ lots }) =>
  lots.map(({ day, machine, order, quantity }) => `${day} ${machine} ${order} ${Number(quantity.toFixed(6))}`);
