import { createHash } from 'node:crypto';
import { fieldsOf, rowsOf, type AnyRow } from '../../src-core/plant/columns';
import { TABLE_NAMES, type PlantTables, type TableName } from '../../src-core/plant/tables';

/** A change makes new arrays of the tables that it touches, and leaves the others alone. */
const texts = new WeakMap<AnyRow[], string>();

function textOf(table: TableName, rows: AnyRow[]): string {
  const fields = fieldsOf(table).map(({ field }) => field);
  const columns = fields.sort().map((field) => [table, field, rows.map((row) => row[field])] as const);
  return columns.map((column) => (column[2].some((value) => value !== null) ? JSON.stringify(column) : '')).join('');
}

/** Blank cells and empty tables are left out, so a saved plan stays current when a later version declares more. */
export function fingerprintOf(tables: PlantTables): string {
  const hash = createHash('sha256');
  for (const table of TABLE_NAMES.toSorted()) {
    const rows = rowsOf(tables, table);
    if (!texts.has(rows)) texts.set(rows, textOf(table, rows));
    hash.update(texts.get(rows)!);
  }
  return hash.digest('hex');
}
