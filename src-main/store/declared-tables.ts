// The SQL tables that follow from the declaration: the same names, and a column for each field.
import { fieldsOf, rowsOf, type AnyRow, type CellValue } from '../../src-core/plant/columns';
import type { TablePatch } from '../../src-core/plant/table-patch';
import { TABLE_NAMES, type CellKind, type PlantTables, type TableName } from '../../src-core/plant/tables';
import type { Database } from './sqlite';

const ROWS_A_STATEMENT = 100;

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

/** Many rows to a statement: running one costs more than its row does. */
function insertRows(db: Database, table: TableName, rows: AnyRow[], positionOf: (index: number) => number): void {
  const fields = fieldsOf(table).map(({ field }) => field);
  const oneRow = `(?${', ?'.repeat(fields.length)})`;
  const statementFor = (count: number) =>
    db.prepare(
      `INSERT INTO "${table}" (position, ${columnList(table)}) VALUES ${Array(count).fill(oneRow).join(', ')}`,
    );
  const full = rows.length >= ROWS_A_STATEMENT ? statementFor(ROWS_A_STATEMENT) : undefined;
  for (let first = 0; first < rows.length; first += ROWS_A_STATEMENT) {
    const count = Math.min(ROWS_A_STATEMENT, rows.length - first);
    const values: CellValue[] = [];
    for (let index = first; index < first + count; index++) {
      values.push(positionOf(index));
      for (const field of fields) values.push(rows[index][field]);
    }
    (count === ROWS_A_STATEMENT ? full! : statementFor(count)).run(values);
  }
}

export function writeTable(db: Database, tables: PlantTables, table: TableName): void {
  db.exec(`DELETE FROM "${table}"`);
  insertRows(db, table, rowsOf(tables, table), (index) => index + 1);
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
  const remove = db.prepare(`DELETE FROM "${table}" WHERE position = ?`);
  for (const position of gone) remove.run(position);
  insertRows(
    db,
    table,
    inserted.map(([, row]) => row),
    (count) => placed[count],
  );
}
