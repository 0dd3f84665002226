// For code that treats every table alike.
import { TABLES, type Column, type PlantTables, type Table, type TableName } from './tables';

export type CellValue = string | number | null;
export type AnyRow = Record<string, CellValue>;

export interface Field extends Column {
  /** Its name in a row. */
  readonly field: string;
}

export function fieldsOf(table: TableName): Field[] {
  return Object.entries<Column>(TABLES[table].columns).map(([field, column]) => ({ ...column, field }));
}

export const isRequired = (table: TableName): boolean => (TABLES[table] as Table).required ?? false;

export const rowsOf = (tables: PlantTables, table: TableName): AnyRow[] => tables[table];

export const headerOf = (table: TableName, field: string): string =>
  (TABLES[table].columns as Record<string, Column>)[field].header;

/** Two rows of the table get the same text only if they have the same key. */
export function keyMaker(table: TableName): (row: AnyRow) => string {
  const [first, ...others] = fieldsOf(table).flatMap(({ key, field }) => (key ? field : []));
  return (row) => others.reduce((key, field) => `${key}\0${row[field] ?? ''}`, String(row[first] ?? ''));
}

/** A row with every field, all blank. */
export const blankRow = (table: TableName): AnyRow =>
  Object.fromEntries(fieldsOf(table).map(({ field }) => [field, null]));
