// Which sheet holds which table.
import type { Recognition } from '../../../src-core/import/draft';
import { plainName, PLANT_TABLES, TABLE_BY_NAME, tableNamed } from '../../../src-core/import/headers';
import { isRequired } from '../../../src-core/plant/columns';
import { nearMatch } from '../../../src-core/plant/near-match';
import { CHANCE_TABLES, TABLE_NAMES, type TableName } from '../../../src-core/plant/tables';
import { findLayout, type Layout } from './layout';
import { workTableOf } from './work-sheets';
import { stemOf, type Sheet } from '../sheet';

export const HELP_SHEET = 'Help';

export interface Recognised {
  table: TableName | null;
  recognition: Recognition;
}

const SAYS_NOTHING = /^(sheet|tabelle|feuil|시트|book|table|data|export)?\d*$/;
const NEARLY_FITS = 3;
const SUPERSEDED =
  /\b(old|backup|bak|copy|archived?|closed|shipped|done|completed?|history|cancell?ed|void|quotes?)\b|이전|백업|완료|복사본|취소|견적/i;

/** `Sheet1` of `orders.xlsx` goes by its file's name, unless it has company there. */
export function nameOf(sheet: Sheet, sheets: Sheet[]): string {
  if (sheet.title !== undefined) return sheet.title;
  const isAlone = (): boolean => !sheets.some((other) => other !== sheet && other.file === sheet.file);
  return SAYS_NOTHING.test(plainName(sheet.name)) && isAlone() ? stemOf(sheet.file) : sheet.name;
}

/** The tables that a name such as `02 Orders (March)`, or a misspelt one, may stand for. */
function tablesHintedAt(name: string): TableName[] {
  const words = name.split(/[^\p{L}]+/u).map(plainName);
  const names = [
    ...words,
    ...words.map((word, i) => word + words[i + 1]),
    nearMatch(plainName(name), TABLE_BY_NAME.keys()),
  ];
  return [...new Set(names.flatMap((word = '') => TABLE_BY_NAME.get(word) ?? []))];
}

/** One that we have exported has the columns of routings and of orders, and is neither. */
const isSchedule = (sheet: Sheet): boolean => sheet.rows[0].cells.includes('Setup start');
const isWhole = (layout: Layout): boolean => layout.missing.length === 0;
const hasKeys = (layout: Layout): boolean => !layout.missing.some((column) => column.key);

/** The one table whose columns fit the sheet best. */
function bestFit(layouts: Layout[], leastColumns: number): TableName | undefined {
  const [best, second] = layouts
    .filter(({ columns }) => columns.length >= leastColumns)
    .sort((a, b) => b.columns.length - a.columns.length);
  return best && best.columns.length !== second?.columns.length ? best.table : undefined;
}

/** Columns alone are not enough for any sheet: a list of past shipments has those of receipts. */
function byColumns(sheet: Sheet, name: string, isAlone: boolean): TableName | undefined {
  if (isSchedule(sheet)) return undefined;
  const layouts = PLANT_TABLES.map((table) => findLayout(table, sheet));
  const hints = tablesHintedAt(name);
  const hinted = layouts.filter(({ table }) => hints.includes(table));
  const byHint = bestFit(hinted.filter(isWhole), 1);
  if (byHint) return byHint;
  const whole = layouts.filter(isWhole);
  // A list of machines is that, even if it also says how often they fail.
  const planned = whole.filter(({ table }) => !CHANCE_TABLES.includes(table));
  const table = bestFit(planned, 2) ?? bestFit(whole, 2);
  // A sheet of its own may only update some columns, or have one that is still to be mapped.
  if (isAlone) return table ?? bestFit(hinted, 1) ?? bestFit(layouts.filter(hasKeys), 2);
  return table && (isRequired(table) || SAYS_NOTHING.test(plainName(sheet.title ?? sheet.name))) ? table : undefined;
}

/** Beside "orders", a sheet called "Demand" is something else. But "Holidays" add to "downtime", and "Stock" to "items". */
function addsTo(table: TableName, main: Sheet, sheet: Sheet): boolean {
  const [taken, layout] = [findLayout(table, main), findLayout(table, sheet)];
  const values = layout.columns.filter((column) => !column.key);
  const areNew =
    values.length > 0 && values.every(({ field }) => !taken.columns.some((other) => other.field === field));
  return isWhole(layout) && (table === 'downtime' || areNew);
}

/** `settled` are the sheets whose tables are remembered. A new plant `needsAll` the required tables. */
export function recognise(sheets: Sheet[], settled: Map<Sheet, Recognised>, needsAll: boolean): Map<Sheet, Recognised> {
  const found = new Map(settled);
  const names = new Map(sheets.map((sheet) => [sheet, nameOf(sheet, sheets)]));
  const open = (): Sheet[] => sheets.filter((sheet) => !found.has(sheet));
  const holderOf = (table: TableName): Sheet | undefined => sheets.find((sheet) => found.get(sheet)?.table === table);

  for (const sheet of open()) {
    const work = workTableOf(sheet, names.get(sheet)!, sheets.length === 1);
    if (work) found.set(sheet, work);
  }
  for (const sheet of open()) {
    const table = tableNamed(names.get(sheet)!);
    if (table === plainName(names.get(sheet)!)) found.set(sheet, { table, recognition: 'name' });
  }
  // Of "Equipment" and "Resources", that which has the columns is the machines.
  for (const isGoodEnough of [isWhole, () => true]) {
    for (const sheet of open()) {
      const table = tableNamed(names.get(sheet)!);
      if (!table) continue;
      const layout = findLayout(table, sheet);
      if (!isGoodEnough(layout)) continue;
      const main = holderOf(table);
      const other = main || isWhole(layout) ? undefined : byColumns(sheet, '', false);
      if (!other && (!main || addsTo(table, main, sheet))) found.set(sheet, { table, recognition: 'name' });
    }
  }

  const taken = new Set([...found.values()].map(({ table }) => table));
  const fits = open().map((sheet) => ({ sheet, table: byColumns(sheet, names.get(sheet)!, sheets.length === 1) }));
  for (const { sheet, table } of fits) {
    const hasRival = fits.some((other) => other.sheet !== sheet && other.table === table);
    const isUsed = table && !taken.has(table) && !(hasRival && SUPERSEDED.test(names.get(sheet)!.replaceAll('_', ' ')));
    found.set(sheet, isUsed ? { table, recognition: 'columns' } : { table: null, recognition: 'unknown' });
  }
  // A sheet that nearly fits a table that has to be somewhere gets a problem that says which column it lacks.
  for (const table of needsAll ? TABLE_NAMES.filter((each) => isRequired(each) && !holderOf(each)) : []) {
    const unknown = sheets.filter((sheet) => found.get(sheet)!.recognition === 'unknown');
    const near = unknown.filter(
      (sheet) => !isSchedule(sheet) && findLayout(table, sheet).columns.length >= NEARLY_FITS,
    );
    if (near.length === 1 && !holderOf('inflow')) found.set(near[0], { table, recognition: 'columns' });
  }
  return found;
}
