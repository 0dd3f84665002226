import { rowLimit, withCommas } from './limits';
import type { Problem } from './problems';
import { TABLE_NAMES, type PlantTables, type TableName } from './tables';
import { bomProblems } from './validate-bom';
import { calendarProblems } from './validate-calendars';
import { bringsKeys, cellProblems, changedRows, duplicateKeys, planStartProblems } from './validate-cells';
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

/** A plant that is being built may lack these. One that is imported, or planned by a command, may not. */
export function emptyEssentials(tables: PlantTables): (Problem & { table: TableName })[] {
  return (['machines', 'routings'] as const)
    .filter((table) => tables[table].length === 0)
    .map((table) => ({ table, message: 'The table has no rows. A plant needs at least one.' }));
}

/** What is the same as in `sound`, tables that were valid together, is not checked again. */
function problemsBeyond(
  sound: Partial<PlantTables>,
  tables: PlantTables,
  today: string,
  rowNumber: RowNumbering,
  unread: readonly TableName[],
): Problem[] {
  const tooLarge = TABLE_NAMES.flatMap((table) => tooManyRows(table, tables[table].length));
  if (tooLarge.length > 0) return tooLarge;

  const isChanged = (table: TableName): boolean => tables[table] !== sound[table];
  const changes = TABLE_NAMES.map((table) => [table, changedRows(tables[table], sound[table])] as const);
  const cells = changes.flatMap(([table, rows]) => cellProblems(table, rows)).concat(planStartProblems(tables));
  const keys = changes.flatMap(([table, rows]) =>
    bringsKeys(table, rows) ? duplicateKeys(tables, table, (index) => rowNumber(table, index)) : [],
  );
  const references = referenceProblems(tables, unread, isChanged);
  const bomIsReadable = !cells.some(
    ({ table, column }) => (table === 'bom' && column !== 'Quantity') || (table === 'routings' && column === 'Step'),
  );
  return cells.concat(
    keys,
    references,
    bomIsReadable && (isChanged('bom') || isChanged('routings')) ? bomProblems(tables) : [],
    cells.length + references.length + unread.length === 0 ? calendarProblems(tables, today) : [],
  );
}

/** The tables that last passed. A change makes new arrays and rows, so what is the same object is still sound. */
let lastSound: [TableName, WeakRef<object>][] = [];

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
  const sound = Object.fromEntries(lastSound.map(([table, rows]) => [table, rows.deref()]));
  const problems = problemsBeyond(sound, tables, today, rowNumber, unread);
  if (problems.length + unread.length === 0) lastSound = TABLE_NAMES.map((name) => [name, new WeakRef(tables[name])]);
  return problems;
}

/** As `validateTables`, for tables that were made from valid ones. */
export const validateChange = (before: PlantTables, after: PlantTables, today: string): Problem[] =>
  problemsBeyond(before, after, today, AS_EXPORTED, []);
