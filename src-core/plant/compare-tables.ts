import { fieldsOf, keyMaker, rowsOf, type AnyRow } from './columns';
import { TABLE_NAMES, type PlantTables, type TableName } from './tables';

export type RowChange = { kind: 'added' | 'removed'; row: AnyRow } | { kind: 'changed'; row: AnyRow; before: AnyRow };

export type TableChanges = Record<TableName, Record<RowChange['kind'], number>>;

export function rowComparer(table: TableName): (a: AnyRow, b: AnyRow) => boolean {
  const fields = fieldsOf(table).map(({ field }) => field);
  return (a, b) => a === b || fields.every((field) => a[field] === b[field]);
}

/** Rows are matched by their keys, so one that has only moved is no change. */
export function rowChanges(before: PlantTables, after: PlantTables, table: TableName): RowChange[] {
  if (before[table] === after[table]) return [];
  const [keyOf, isSame] = [keyMaker(table), rowComparer(table)];
  const old = new Map(rowsOf(before, table).map((row) => [keyOf(row), row]));
  const changes: RowChange[] = [];
  for (const row of rowsOf(after, table)) {
    const key = old.size > 0 ? keyOf(row) : '';
    const match = old.get(key);
    old.delete(key);
    if (!match) changes.push({ kind: 'added', row });
    else if (!isSame(match, row)) changes.push({ kind: 'changed', row, before: match });
  }
  for (const row of old.values()) changes.push({ kind: 'removed', row });
  return changes;
}

export function countChanges(changes: RowChange[]): TableChanges[TableName] {
  const counts = { added: 0, changed: 0, removed: 0 };
  for (const { kind } of changes) counts[kind]++;
  return counts;
}

export function compareTables(before: PlantTables, after: PlantTables): TableChanges {
  const counts = TABLE_NAMES.map((table) => [table, countChanges(rowChanges(before, after, table))]);
  return Object.fromEntries(counts) as TableChanges;
}
