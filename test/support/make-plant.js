// A seeded, synthetic make-to-order plant that uses every rule of a valid schedule: about 27 operations an order.
// `load` is the busiest work centers' run time as a share of their working time up to the last due date.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Each table is a list of rows, the first one its header. No cell may hold a comma. */
export function writeTables(folder, tables) {
  mkdirSync(folder, { recursive: true });
  for (const [name, rows] of Object.entries(tables)) {
    if (rows.length > 1) writeFileSync(join(folder, `${name}.csv`), rows.map((row) => row.join(',')).join('\n') + '\n');
  }
}

export function seededRandom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0;
  const next = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let x = Math.imul(state ^ (state >>> 15), state | 1);
    x ^= x + Math.imul(x ^ (x >>> 7), x | 61);
    return ((x ^ (x >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  const sample = (list, count) => {
    const picked = new Set();
    while (picked.size < Math.min(count, list.length)) picked.add(list[int(0, list.length - 1)]);
    return [...picked];
  };
  return { next, int, sample, chance: (p) => next() < p, pick: (list) => list[int(0, list.length - 1)] };
}

const STAGES = {
  part: ['SAW', 'TURN', 'MILL', 'DRILL', 'HEAT', 'GRIND'],
  sub: ['WELD', 'PAINT'],
  product: ['ASSY', 'TEST', 'PACK'],
};
const CALENDARS = { SAW: 'DAYS', HEAT: '', PAINT: 'NIGHTS', PACK: 'DAYS' };
const HOURS_A_WEEK = { DAYS: 40, TWO: 80, NIGHTS: 80, '': 168 };
const FAMILIES = ['WHITE', 'GREY', 'BLUE', 'RED', 'BLACK'];
const date = (day) => new Date(Date.UTC(2027, 0, 4 + day)).toISOString().slice(0, 10);

export function makePlant({ orders: orderCount = 100, seed = 1, load = 0.85 }) {
  const random = seededRandom(seed);
  const weeks = Math.max(3, Math.round(orderCount ** 0.3));
  const scale = Math.ceil(orderCount / 8);
  const cells = Math.ceil(orderCount / 250);
  const code = (prefix, i) => `${prefix}${String(i + 1).padStart(4, '0')}`;
  const make = (count, prefix, kind) =>
    Array.from({ length: count }, (_, i) => ({
      id: code(prefix, i),
      kind,
      family: random.pick(FAMILIES),
      lines: [],
      steps: [],
      demand: 0,
      holding: kind === 'raw' ? 0.01 : 0.05,
    }));
  const [raws, parts, subs, products] = [
    make(scale + 3, '00', 'raw'),
    make(3 * scale + 3, 'P-', 'part'),
    make(scale + 1, 'S-', 'sub'),
    make(scale + 1, 'F-', 'product'),
  ];
  const use = (parent, children) =>
    children.forEach((child) => {
      const quantity = child.kind === 'raw' ? random.int(1, 12) / 4 : random.int(1, 2);
      parent.lines.push({ child, quantity });
      parent.holding += child.holding * quantity;
    });
  parts.forEach((part) => use(part, random.sample(raws, 1)));
  subs.forEach((sub) => use(sub, random.sample(parts, random.int(2, 3))));
  products.forEach((product) =>
    use(product, [...random.sample(subs, 1), ...random.sample(parts, random.int(1, 2)), ...random.sample(raws, 1)]),
  );

  const made = [...products, ...subs, ...parts];
  for (const item of made) {
    const kinds = item.kind === 'part' ? random.sample(STAGES.part, random.int(3, 5)) : STAGES[item.kind];
    const cell = random.int(1, cells);
    item.steps = kinds
      .toSorted((a, b) => STAGES[item.kind].indexOf(a) - STAGES[item.kind].indexOf(b))
      .map((kind) => ({
        item,
        kind,
        center: `${kind}${random.chance(0.85) ? cell : random.int(1, cells)}`,
        run: random.int(5, 40) / 10,
      }));
  }
  const orders = Array.from({ length: orderCount }, (_, i) => {
    const [item, quantity, due] = [random.pick(products), 5 * random.int(2, 16), random.int(4, weeks * 7)];
    item.demand += quantity;
    return [
      code('SO-', i),
      item.id,
      quantity,
      date(due),
      due > 14 && random.chance(0.2) ? date(due - 12) : '',
      random.pick([1, 1, 1, 2, 4]),
      code('C', random.int(0, 19)),
    ];
  });
  for (const item of made) for (const { child, quantity } of item.lines) child.demand += item.demand * quantity;

  const [machines, changeovers, aids] = [[], [], []];
  const steps = Map.groupBy(
    made.flatMap((item) => item.steps),
    (step) => step.center,
  );
  for (const [center, users] of steps) {
    const { kind } = users[0];
    const [calendar, count] = [CALENDARS[kind] ?? 'TWO', random.int(1, 3) + Math.floor(orderCount / cells / 100)];
    const share = ['MILL', 'PAINT'].includes(kind) ? load : load * (0.35 + 0.35 * random.next());
    const minutes = users.reduce((total, step) => total + step.run * step.item.demand, 0);
    const stretch = minutes > 0 ? (share * count * HOURS_A_WEEK[calendar] * 60 * weeks) / minutes : 1;
    for (const step of users) step.run = Math.max(0.01, Math.round(step.run * stretch * 100) / 100);
    for (let i = 1; i <= count; i++)
      machines.push([`${center}-${i}`, center, calendar, kind === 'PAINT' ? random.pick(FAMILIES) : '']);
    if (kind === 'PAINT')
      FAMILIES.forEach((from, a) =>
        FAMILIES.forEach((to, b) =>
          changeovers.push([center, from, to, a === b ? 5 : a < b ? 20 : 45 + 15 * (a - b), 0]),
        ),
      );
    if (kind === 'TEST') aids.push([`RIG-${center}`, Math.max(1, count - 1)]);
  }
  const routings = made.flatMap((item) =>
    item.steps.flatMap(({ kind, center, run }, i) => {
      const row = (resource, minutes) => [
        item.id,
        10 * (i + 1),
        resource,
        5 * random.int(1, 6),
        minutes,
        kind === 'HEAT' ? 30 : '',
        { HEAT: 120, PAINT: 240 }[kind] ?? '',
        kind === 'ASSY' && random.chance(0.5) ? 10 : '',
        kind === 'TEST' && random.chance(0.4) ? `RIG-${center}` : '',
      ];
      const other = center.replace('DRILL', 'TURN');
      return [
        row(center, run),
        ...(kind === 'DRILL' && steps.has(other) && random.chance(0.4)
          ? [row(`${other}-1`, (1.5 * run).toFixed(2))]
          : []),
      ];
    }),
  );

  return {
    settings: [
      ['Setting', 'Value'],
      ['Plan start', `${date(0)} 06:00`],
    ],
    shifts: [
      ['Calendar', 'Days', 'From', 'To'],
      ['DAYS', 'Mon-Fri', '08:00', '12:00'],
      ['DAYS', 'Mon-Fri', '13:00', '17:00'],
      ['TWO', 'Mon-Fri', '06:00', '14:00'],
      ['TWO', 'Mon-Fri', '14:00', '22:00'],
      ['NIGHTS', 'Mon-Fri', '14:00', '22:00'],
      ['NIGHTS', 'Mon-Fri', '22:00', '06:00'],
    ],
    machines: [['Machine', 'Work center', 'Calendar', 'Family'], ...machines],
    downtime: [
      ['Resource', 'From', 'To', 'Reason'],
      ['', date(11), date(11), 'Holiday'],
      ...random.sample(machines, Math.ceil(machines.length / 8)).map(([id]) => {
        const day = date(random.int(1, weeks * 7));
        return [id, `${day} 09:00`, `${day} 15:30`, 'Maintenance'];
      }),
    ],
    overtime: [
      ['Resource', 'From', 'To'],
      ['PAINT1', `${date(5)} 06:00`, `${date(5)} 14:00`],
    ],
    aids: [['Aid', 'Count'], ...aids],
    items: [
      ['Item', 'Family', 'Stock', 'Lead days', 'Holding cost', 'Max lot'],
      ...raws.map((item) => [
        item.id,
        '',
        Math.round(item.demand * (0.3 + random.next())),
        random.int(2, 10),
        item.holding,
        '',
      ]),
      ...made.map((item) => [
        item.id,
        item.family,
        random.chance(0.25) ? random.int(1, 60) : 0,
        '',
        item.holding.toFixed(2),
        random.chance(0.3) ? (item.kind === 'part' ? 100 : 50) : '',
      ]),
    ],
    bom: [
      ['Parent', 'Component', 'Quantity', 'Step', 'Scrap %'],
      ...made.flatMap((item) =>
        item.lines.map(({ child, quantity }) => [
          item.id,
          child.id,
          quantity,
          item.kind === 'product' && child.kind === 'raw' ? 30 : '',
          child.kind === 'raw' && random.chance(0.2) ? 5 : '',
        ]),
      ),
    ],
    routings: [
      ['Item', 'Step', 'Resource', 'Setup min', 'Run min', 'Fixed min', 'Wait min', 'Transfer lot', 'Aid'],
      ...routings,
    ],
    changeovers: [['Resource', 'From', 'To', 'Minutes', 'Cost'], ...changeovers],
    receipts: [
      ['Item', 'Quantity', 'Date'],
      ...raws
        .filter(() => random.chance(0.3))
        .map((item) => [item.id, Math.ceil(item.demand / 4) + 1, date(random.int(1, 6))]),
    ],
    orders: [['Order', 'Item', 'Quantity', 'Due', 'Release', 'Weight', 'Customer'], ...orders],
  };
}

/** Gives every item a Price, and bought ones a Cost. */
export function withPrices({ items: [header, ...rows], ...tables }) {
  const { int } = seededRandom(1);
  const isBought = (row) => row[header.indexOf('Lead days')] !== '';
  const priced = rows.map((row) => [...row, int(200, 600), isBought(row) ? int(1, 5) : '']);
  return { ...tables, items: [[...header, 'Price', 'Cost'], ...priced] };
}
