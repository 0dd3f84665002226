import { addDeclaredTables } from './declared-tables';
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
];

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
