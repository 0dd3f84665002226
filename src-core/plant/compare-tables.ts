import { fieldsOf, keyMaker, rowsOf } from './columns';
import { TABLE_NAMES, type PlantTables, type TableName } from './tables';

export type TableChanges = Record<TableName, { added: number; changed: number; removed: number }>;

/** Rows are matched by their keys, so one that has only moved is no change. */
export function compareTables(before: PlantTables, after: PlantTables): TableChanges {
  const changes = TABLE_NAMES.map((table) => {
    const [keyOf, columns] = [keyMaker(table), fieldsOf(table)];
    const old = new Map(rowsOf(before, table).map((row) => [keyOf(row), row]));
    let [added, changed] = [0, 0];
    for (const row of rowsOf(after, table)) {
      const match = old.get(keyOf(row));
      if (!match) added++;
      else if (columns.some(({ field }) => match[field] !== row[field])) changed++;
    }
    return [table, { added, changed, removed: before[table].length + added - after[table].length }];
  });
  return Object.fromEntries(changes) as TableChanges;
}
