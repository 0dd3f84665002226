// Small, awkward plants: every rule at once, with fractions, steps of no time and machines that are rarely open.
import { Random } from '../../src-core/optimiser/random';

const day = (number) => `2027-01-${String(4 + number).padStart(2, '0')}`;

export function randomRows(seed) {
  const random = new Random(seed, 0);
  const pick = (...choices) => choices[random.below(choices.length)];
  const some = (count, make) => Array.from({ length: count }, (_, i) => make(i));
  const families = ['A', 'B', 'C'];

  const machines = some(2 + random.below(4), (i) => ({
    machine: `M${i}`,
    workCenter: pick(null, 'CELL', 'CELL'),
    calendar: pick(null, 'DAYS', 'DAYS', 'NIGHTS'),
    family: pick(null, ...families),
  }));
  const resources = [...new Set(machines.flatMap((row) => [row.machine, row.workCenter ?? row.machine]))];
  const items = some(3 + random.below(5), (i) => ({
    item: `I${i}`,
    family: pick(null, ...families),
    stock: pick(null, null, 3, 7.5, 40),
    leadDays: pick(null, 1, 2.5),
    holdingCost: pick(0.5, 2),
    maxLot: pick(null, null, 6, 25),
  }));
  const made = items.slice(0, -1).filter((_, i) => i === 0 || random.below(5) > 0);
  const routings = made.flatMap(({ item }) =>
    some(1 + random.below(3), (i) => 10 * (i + 1)).flatMap((step) =>
      [...new Set(some(1 + random.below(2), () => pick(...resources)))].map((resource) => ({
        item,
        step,
        resource,
        setupMinutes: pick(null, 5, 45),
        runMinutes: pick(0, 1.1, 7, 7, 30),
        fixedMinutes: pick(null, null, 20),
        waitMinutes: pick(null, null, 90),
        transferLot: pick(null, null, 1, 2.5),
        aid: pick(null, null, 'JIG', 'CREW'),
      })),
    ),
  );
  const bom = items.flatMap(({ item: parent }, i) =>
    items
      .slice(i + 1)
      .filter(() => random.below(4) === 0)
      .map(({ item: component }) => ({
        parent,
        component,
        step: pick(null, ...routings.filter((row) => row.item === parent).map((row) => row.step)),
        quantity: pick(1, 1, 2, 0.3),
        scrapPercent: pick(null, null, 5),
      })),
  );
  return {
    settings: [{ setting: 'Plan start', value: `${day(0)} ${pick('00:00', '09:30')}:00` }],
    machines,
    shifts: [
      { calendar: 'DAYS', days: 'Mon-Fri', from: '08:00', to: '12:00' },
      { calendar: 'DAYS', days: 'Mon-Fri', from: '12:45', to: '16:00' },
      { calendar: 'NIGHTS', days: 'Tue-Sat', from: '22:00', to: '06:00' },
    ],
    downtime: [{ resource: pick(null, ...resources), from: day(1 + random.below(3)) }],
    overtime: [{ resource: pick(...resources), from: `${day(5)} 07:00:00`, to: `${day(5)} 11:00:00` }],
    aids: [
      { aid: 'JIG', count: 1 },
      { aid: 'CREW', count: 2 },
    ],
    items,
    bom,
    routings,
    changeovers: [...new Set([pick(...resources), pick(...resources)])].flatMap((resource) =>
      [...families, '*']
        .flatMap((from) => [...families, '*'].map((to) => ({ resource, from, to, minutes: pick(0, 10, 120) })))
        .filter(() => random.below(4) === 0),
    ),
    receipts: items
      .filter(() => random.below(4) === 0)
      .map(({ item }) => ({ item, date: day(random.below(9)), quantity: 10 })),
    orders: some(1 + random.below(6), (i) => ({
      order: `O${i}`,
      item: pick(...made, items.at(-1)).item,
      quantity: pick(1, 4, 10, 12.5),
      due: pick(null, day(0), day(1), day(3), day(8)),
      release: pick(null, null, day(2)),
      weight: pick(null, 0.5, 4),
    })),
  };
}
