import { rowLimit, withCommas } from './limits';
import type { Problem } from './problems';
import { TABLE_NAMES, type PlantTables, type TableName } from './tables';
import { bomProblems } from './validate-bom';
import { calendarProblems } from './validate-calendars';
import { cellProblems, duplicateKeys, planStartProblems } from './validate-cells';
import { referenceProblems } from './validate-references';

/** The number by which its owner knows a row. */
export type RowNumbering = (table: TableName, index: number) => number | string;

const AS_EXPORTED: RowNumbering = (_, index) => index + 2;

function tooManyRows(table: TableName, count: number): Problem[] {
  if (count <= rowLimit(table)) return [];
  return [
    { table, message: `It has ${withCommas(count)} rows, more than the limit of ${withCommas(rowLimit(table))}.` },
  ];
}

function emptyEssentials(tables: PlantTables, unread: readonly TableName[]): Problem[] {
  return (['machines', 'routings'] as const)
    .filter((table) => tables[table].length === 0 && !unread.includes(table))
    .map((table) => ({ table, message: 'The table has no rows. A plant needs at least one.' }));
}

/**
 * Everything that keeps the tables from being a plant. With nothing found, `buildPlant` can take them.
 * The codes of an `unread` table are not known, so those that refer to it are not checked.
 */
export function validateTables(
  tables: PlantTables,
  today: string,
  rowNumber: RowNumbering = AS_EXPORTED,
  unread: readonly TableName[] = [],
): Problem[] {
  const tooLarge = TABLE_NAMES.flatMap((table) => tooManyRows(table, tables[table].length));
  if (tooLarge.length > 0) return tooLarge;

  const cells = TABLE_NAMES.flatMap((table) => cellProblems(tables, table)).concat(planStartProblems(tables));
  const keys = TABLE_NAMES.flatMap((table) => duplicateKeys(tables, table, (index) => rowNumber(table, index)));
  const references = emptyEssentials(tables, unread).concat(referenceProblems(tables, unread));
  const bomIsReadable = !cells.some(
    ({ table, column }) => (table === 'bom' && column !== 'Quantity') || (table === 'routings' && column === 'Step'),
  );
  return cells.concat(
    keys,
    references,
    bomIsReadable ? bomProblems(tables) : [],
    cells.length + references.length + unread.length === 0 ? calendarProblems(tables, today) : [],
  );
}
