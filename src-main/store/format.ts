import { TABLE_NAMES } from '../../src-core/plant/tables';
import { addDeclaredTables, columnsInFile } from './declared-tables';
import { pack } from './packed-json';
import type { Database } from './sqlite';

/** "DRML", in the file's header. */
export const APPLICATION_ID = 0x44524d4c;

export type Migration = (db: Database) => void;

/**
 * The step at index n takes a file from version n to n + 1. A released step is never edited: add another.
 * Declared tables and columns are added after the last step, so a step for those alone has nothing to do.
 * Plans are JSON: a step must rewrite or delete them when `Schedule` gains something that they lack.
 */
export const MIGRATIONS: Migration[] = [
  (db) =>
    db.exec(`
      CREATE TABLE plans (
        slot TEXT PRIMARY KEY,
        fingerprint TEXT NOT NULL,
        today TEXT NOT NULL,
        at TEXT NOT NULL,
        schedule TEXT NOT NULL
      ) STRICT;
      CREATE TABLE preferences (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
    `),
  (db) => {
    db.exec(`
      CREATE TABLE history (
        id INTEGER PRIMARY KEY,
        label TEXT NOT NULL,
        at TEXT NOT NULL,
        undone INTEGER NOT NULL,
        before TEXT NOT NULL,
        after TEXT NOT NULL,
        patches BLOB NOT NULL,
        plan BLOB
      ) STRICT;
      ALTER TABLE plans ADD COLUMN tables BLOB;
    `);
    // If they are no longer those of the published plan, its fingerprint will say so.
    const rowsOf = (table: string): object[] =>
      db
        .prepare<[], object>(`SELECT * FROM "${table}" ORDER BY position`)
        .all()
        .map((row) => ({ ...row, position: undefined }));
    const tables = TABLE_NAMES.filter((table) => columnsInFile(db, table).length > 0).map((table) => [
      table,
      rowsOf(table),
    ]);
    db.prepare(`UPDATE plans SET tables = ? WHERE slot = 'published'`).run(pack(Object.fromEntries(tables)));
  },
  (db) => db.exec('ALTER TABLE history ADD COLUMN published BLOB'),
  // The declared tables reliability and punctuality came with this step too.
  (db) =>
    db.exec(`
      CREATE TABLE what_ifs (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, changes TEXT NOT NULL) STRICT;
      CREATE TABLE what_if_plans (
        what_if INTEGER PRIMARY KEY,
        fingerprint TEXT NOT NULL,
        today TEXT NOT NULL,
        at TEXT NOT NULL,
        trial TEXT,
        schedule BLOB NOT NULL
      ) STRICT;
      ALTER TABLE history ADD COLUMN settings BLOB;
    `),
  // The declared table pairs.
  () => {},
  // The declared table advice.
  () => {},
];

/** The tables that the steps make. */
export const OWN_TABLES = ['plans', 'preferences', 'history', 'what_ifs', 'what_if_plans'];

export const FORMAT_VERSION = MIGRATIONS.length;

export const versionOf = (db: Database): number => db.pragma('user_version', { simple: true }) as number;

/** Brings an empty or older file up to date, wholly or not at all. */
export function migrate(db: Database, migrations: Migration[] = MIGRATIONS): void {
  db.transaction(() => {
    for (const step of migrations.slice(versionOf(db))) step(db);
    addDeclaredTables(db);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  }).immediate();
}
