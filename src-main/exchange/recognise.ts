// Which sheet holds which table.
import { isRequired } from '../../src-core/plant/columns';
import { nearMatch } from '../../src-core/plant/near-match';
import type { Problem } from '../../src-core/plant/problems';
import { TABLE_NAMES, TABLES, type TableName } from '../../src-core/plant/tables';
import { plainName } from './headers';
import { findLayout, type Layout } from './layout';
import type { Sheet } from './sheet';

export const HELP_SHEET = 'Help';

const TABLE_BY_NAME = new Map(
  TABLE_NAMES.flatMap((table) => [table, ...TABLES[table].aliases].map((name) => [plainName(name), table] as const)),
);
const SAYS_NOTHING = /^(sheet|tabelle|feuil|시트|book|table|data|export)?\d*$/;

const describe = ({ file, name, delimiter }: Sheet): string =>
  delimiter ? `file "${file}"` : `sheet "${name}" of ${file}`;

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

/** The one table whose columns fit the sheet best. */
function bestFit(sheet: Sheet, tables: TableName[], leastColumns: number): Layout | undefined {
  const [best, second] = tables
    .map((table) => findLayout(table, sheet))
    .filter(({ problems, columns }) => problems.length === 0 && columns.length >= leastColumns)
    .sort((a, b) => b.columns.length - a.columns.length);
  return best && best.columns.length !== second?.columns.length ? best : undefined;
}

/** Columns alone are not enough for any sheet: a list of past shipments has those of receipts. */
function byColumns(sheet: Sheet, alone: boolean): Layout | undefined {
  const hinted = bestFit(sheet, tablesHintedAt(sheet.name), 1);
  if (hinted) return hinted;
  const layout = bestFit(sheet, TABLE_NAMES, 2);
  const isEssential = layout && isRequired(layout.table);
  return alone || isEssential || SAYS_NOTHING.test(plainName(sheet.name)) ? layout : undefined;
}

export function recognise(allSheets: Sheet[]): { layouts: Layout[]; problems: Problem[]; warnings: Problem[] } {
  const sheets = allSheets.filter((sheet) => sheet.rows.length > 0 && sheet.name !== HELP_SHEET);
  const layouts = new Map<TableName, Layout>();
  const problems: Problem[] = [];
  const warnings: Problem[] = [];
  const inBoth = (table: TableName, sheet: Sheet): Problem => ({
    table,
    message: `Both the ${describe(layouts.get(table)!.sheet)} and the ${describe(sheet)} hold this table. Merge them, or leave one out.`,
  });

  const named = Map.groupBy(sheets, (sheet) => TABLE_BY_NAME.get(plainName(sheet.name)));
  const rest = named.get(undefined) ?? [];
  for (const table of TABLE_NAMES) {
    const rivals = named.get(table) ?? [];
    const ownName = rivals.filter((sheet) => plainName(sheet.name) === table);
    // Beside "orders", a sheet called "Demand" is something else.
    if (ownName.length > 0) rest.push(...rivals.filter((sheet) => !ownName.includes(sheet)));
    for (const sheet of ownName.length > 0 ? ownName : rivals) {
      if (layouts.has(table)) problems.push(inBoth(table, sheet));
      else layouts.set(table, findLayout(table, sheet));
    }
  }

  const foundByName = new Set(layouts.keys());
  for (const sheet of rest) {
    const layout = byColumns(sheet, sheets.length === 1);
    if (!layout || foundByName.has(layout.table)) {
      warnings.push({ message: `The ${describe(sheet)} was left out. To have it read, give it the name of a table.` });
    } else if (layouts.has(layout.table)) problems.push(inBoth(layout.table, sheet));
    else {
      layouts.set(layout.table, layout);
      warnings.push({ table: layout.table, message: `The ${describe(sheet)} was read as this table.` });
    }
  }
  return { layouts: [...layouts.values()], problems, warnings };
}
