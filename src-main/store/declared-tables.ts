// The SQL tables that follow from the declaration: the same names, and a column for each field.
import { fieldsOf, rowsOf, type AnyRow } from '../../src-core/plant/columns';
import type { TablePatch } from '../../src-core/plant/table-patch';
import { TABLE_NAMES, type CellKind, type PlantTables, type TableName } from '../../src-core/plant/tables';
import type { Database } from './sqlite';

const SQL_TYPES: Record<CellKind, string> = {
  code: 'TEXT',
  text: 'TEXT',
  number: 'REAL',
  integer: 'INTEGER',
  minutes: 'REAL',
  moment: 'TEXT',
  clock: 'TEXT',
  weekdays: 'TEXT',
};

const columnList = (table: TableName): string =>
  fieldsOf(table)
    .map(({ field }) => `"${field}"`)
    .join(', ');

export function columnsInFile(db: Database, table: string): string[] {
  return db.prepare<[string], string>('SELECT name FROM pragma_table_info(?)').pluck().all(table);
}

/**
 * Adds every declared table and column that the file lacks. Keys and ranges are not SQL constraints: validation
 * checks them with better messages, and a later version can change them without rebuilding a table.
 */
export function addDeclaredTables(db: Database): void {
  for (const table of TABLE_NAMES) {
    db.exec(`CREATE TABLE IF NOT EXISTS "${table}" (position INTEGER PRIMARY KEY) STRICT`);
    const present = columnsInFile(db, table);
    for (const { field, kind } of fieldsOf(table)) {
      if (!present.includes(field)) db.exec(`ALTER TABLE "${table}" ADD COLUMN "${field}" ${SQL_TYPES[kind]}`);
    }
  }
}

/** The declared columns that the file lacks, as `orders.due`. */
export function missingColumns(db: Database): string[] {
  return TABLE_NAMES.flatMap((table) => {
    const present = columnsInFile(db, table);
    const needed = ['position', ...fieldsOf(table).map(({ field }) => field)];
    return needed.filter((field) => !present.includes(field)).map((field) => `${table}.${field}`);
  });
}

export function selectTables(db: Database): PlantTables {
  const select = (table: TableName): AnyRow[] =>
    db.prepare<[], AnyRow>(`SELECT ${columnList(table)} FROM "${table}" ORDER BY position`).all();
  return Object.fromEntries(TABLE_NAMES.map((table) => [table, select(table)])) as PlantTables;
}

export function positionsIn(db: Database, table: string): number[] {
  return db.prepare<[], number>(`SELECT position FROM "${table}" ORDER BY position`).pluck().all();
}

function rowInserter(db: Database, table: TableName): (position: number, row: AnyRow) => void {
  const fields = fieldsOf(table).map(({ field }) => field);
  const insert = db.prepare(
    `INSERT INTO "${table}" (position, ${columnList(table)}) VALUES (?${', ?'.repeat(fields.length)})`,
  );
  return (position, row) =>
    void insert.run(
      position,
      fields.map((field) => row[field]),
    );
}

export function writeTable(db: Database, tables: PlantTables, table: TableName): void {
  const insert = rowInserter(db, table);
  db.exec(`DELETE FROM "${table}"`);
  rowsOf(tables, table).forEach((row, index) => insert(index + 1, row));
}

/** Writes only the rows that differ, as long as each new one finds a free position between its neighbours. */
export function writePatch(db: Database, { table, removed, inserted }: TablePatch, after: PlantTables): void {
  const positions = positionsIn(db, table);
  const gone = new Set(removed.map(([index]) => positions[index]));
  const kept = positions.filter((position) => !gone.has(position));
  const placed: number[] = [];
  for (const [count, [index]] of inserted.entries()) {
    const position = Math.max(kept[index - count - 1] ?? 0, placed.at(-1) ?? 0) + 1;
    if (position >= kept[index - count]) return writeTable(db, after, table);
    placed.push(position);
  }
  const [remove, insert] = [db.prepare(`DELETE FROM "${table}" WHERE position = ?`), rowInserter(db, table)];
  for (const position of gone) remove.run(position);
  inserted.forEach(([index], count) => insert(placed[count], rowsOf(after, table)[index]));
}
