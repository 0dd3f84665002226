import { createHash } from 'node:crypto';
import { fieldsOf, rowsOf } from '../../src-core/plant/columns';
import { TABLE_NAMES, type PlantTables } from '../../src-core/plant/tables';

/** Blank cells and empty tables are left out, so a saved plan stays current when a later version declares more. */
export function fingerprintOf(tables: PlantTables): string {
  const hash = createHash('sha256');
  for (const table of TABLE_NAMES.toSorted()) {
    for (const field of fieldsOf(table)
      .map((column) => column.field)
      .sort()) {
      const values = rowsOf(tables, table).map((row) => row[field]);
      if (values.some((value) => value !== null)) hash.update(JSON.stringify([table, field, values]));
    }
  }
  return hash.digest('hex');
}
