import { fieldsOf, rowsOf } from '../plant/columns';
import { TABLE_NAMES, type PlantTables } from '../plant/tables';
import type { Grid } from './grid';

/** Empty tables too, so that importing them empties the plant's, and no CSV file is left over from an earlier export. */
export function tableGrids(tables: PlantTables): Grid[] {
  return TABLE_NAMES.map((name) => {
    const fields = fieldsOf(name);
    return {
      name,
      // The plan start is a real date too. A value that is no date is still written as text.
      columns: fields.map((column) => (name === 'settings' && !column.key ? { ...column, kind: 'moment' } : column)),
      rows: rowsOf(tables, name).map((row) => fields.map(({ field }) => row[field])),
    };
  });
}
