// The paper's 36 designs, as seeded plants. No order is due before a forward schedule has ended, so every date can be met.
import { blankRow } from '../../plant/columns';
import { emptyTables, PLAN_START, type PlantTables, type Row, type TableName } from '../../plant/tables';
import { DAY, HOUR, MINUTE, momentText, startOf } from '../../plant/time';
import { DEFAULT_PERIOD_HOURS } from '../../schedule/settings';

export interface Design {
  centers: number;
  orders: number;
  /** Of the due dates, in periods. */
  spread: number;
}

/** In the order of the paper's table. */
export const DESIGNS: Design[] = [3, 4, 5, 6].flatMap((centers) =>
  [3, 5, 7].flatMap((orders) => [2, 4, 6].map((spread) => ({ centers, orders, spread }))),
);

export const FIRST_DAY = '2027-01-04';
const PERIOD = DEFAULT_PERIOD_HOURS * HOUR;
const periodStart = (period: number): string => momentText(startOf(FIRST_DAY) + (period - 1) * PERIOD);

/** Mulberry32, and not the search's generator: the reference costs of the cases belong to its numbers. */
function fractions(seed: number): () => number {
  let state = Math.imul(seed, 0x9e3779b1) >>> 0;
  return () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** `number` counts from 1. An order has one item at each center, which goes into that of a random lower center. */
export function caseTables(number: number, seed: number): PlantTables {
  const [design, next, tables] = [DESIGNS[number - 1], fractions(seed * 100 + number), emptyTables()];
  const uniform = (low: number, high: number): number => low + (high - low) * next();
  const whole = (low: number, high: number): number => Math.floor(uniform(low, high + 1));
  function add<Name extends TableName>(table: Name, row: Partial<Row<Name>>): void {
    (tables[table] as Row<Name>[]).push({ ...blankRow(table), ...row } as Row<Name>);
  }

  add('settings', { setting: PLAN_START, value: periodStart(1) });
  const centers = Array.from({ length: design.centers }, (_, k) => {
    const [workCenter, freeAt] = [`WC${k + 1}`, new Array<number>(whole(3, 5)).fill(0)];
    freeAt.forEach((_, m) => add('machines', { machine: `${workCenter}-${m + 1}`, workCenter }));
    return { workCenter, freeAt };
  });
  let load = 0;
  const products = Array.from({ length: design.orders }, (_, order) => {
    const lots = Math.round(centers[0].freeAt.length / 2 + whole(2, 4));
    const parts = centers.map(({ workCenter }) => ({
      item: `P${order + 1}-${workCenter}`,
      holding: uniform(1, 2),
      ready: 0,
    }));
    for (let k = parts.length - 1; k >= 0; k--) {
      const [{ item, holding, ready }, { workCenter, freeAt }, periods] = [parts[k], centers[k], uniform(1 / 12, 3)];
      const fixedMinutes = Math.round((periods * (PERIOD / MINUTE) * freeAt.length) / lots);
      load += periods;
      // A lot is one unit with a fixed time, so that cutting lots smaller gains nothing.
      add('items', { item, holdingCost: Number(((holding * (DAY / PERIOD)) / lots).toFixed(4)), maxLot: 1 });
      add('routings', { item, step: 10, resource: workCenter, fixedMinutes });
      for (let lot = 0; lot < lots; lot++) freeAt.sort((a, b) => a - b)[0] = Math.max(freeAt[0], ready) + fixedMinutes;
      if (k === 0) break;
      const parent = parts[whole(0, k - 1)];
      parent.holding += holding;
      parent.ready = Math.max(parent.ready, ...freeAt);
      add('bom', { parent: parent.item, component: item, quantity: 1 });
    }
    return { order: `SO-${order + 1}`, item: parts[0].item, quantity: lots };
  });
  const firstDue = Math.max(Math.round(load), 1 + Math.ceil((Math.max(...centers[0].freeAt) * MINUTE) / PERIOD));
  for (const product of products) add('orders', { ...product, due: periodStart(firstDue + whole(0, design.spread)) });
  return tables;
}
