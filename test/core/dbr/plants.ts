import { join } from 'node:path';
import { analyse } from '../../../src-core/dbr/analyse';
import { scheduleByDrum } from '../../../src-core/dbr/by-drum';
import { Random } from '../../../src-core/optimiser/random';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { momentText, startOf } from '../../../src-core/plant/time';
import { DEFAULT_DRUM } from '../../../src-core/schedule/settings';
import { loadSources, readPlant } from '../../../src-main/exchange/read-plant';
import { randomRows } from '../../support/random-plant';
import { tablesOf, TODAY } from '../../support/tables';

const SAMPLE = join(import.meta.dirname, '..', '..', '..', 'resources', 'samples', 'goldratt');

export const goldratt = async () => (await readPlant(await loadSources([SAMPLE]), { today: TODAY })).tables;

export const analysed = (tables, settings = {}, published = undefined) =>
  analyse({ tables, today: TODAY, settings: { ...DEFAULT_DRUM, ...settings }, published });

export const byDrum = (tables, settings = {}, earlier = undefined, splitLots = true) =>
  scheduleByDrum(
    buildPlant(tables, TODAY),
    { goal: 'due-dates', splitLots, drum: { ...DEFAULT_DRUM, ...settings } },
    earlier,
  );

/** With those cells changed in the rows that `isChosen` picks. */
export const edited = (tables, name, isChosen, cells) => ({
  ...tables,
  [name]: tables[name].map((row) => (isChosen(row) ? { ...row, ...cells } : row)),
});

export const atMinute = (minutes) => momentText(startOf(TODAY) + 60 * minutes);

/** A random plant with prices, of which some machine is often overloaded. */
export function pricedTables(seed) {
  const [rows, random] = [randomRows(seed), new Random(seed, 2)];
  const items = rows.items.map((row) => ({
    ...row,
    price: 20 + random.below(80),
    cost: [null, null, 3][random.below(3)],
  }));
  const orders = rows.orders.map((row) => ({ ...row, quantity: row.quantity * (1 + random.below(12)) }));
  return tablesOf({ ...rows, items, orders });
}

export function someSettings(seed) {
  const random = new Random(seed, 3);
  const pick = (...choices) => choices[random.below(choices.length)];
  const [days, buffer, constraints] = [pick(undefined, 2, 5), pick(0, 60, 600), pick([], [], ['M0'], ['M0', 'M1'])];
  return { days, buffer, constraints, setups: pick(false, false, true), optimise: pick(false, false, false, true) };
}
