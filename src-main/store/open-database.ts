import { accessSync, constants, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../src-core/plant/problems';
import { columnsInFile, missingColumns } from './declared-tables';
import { APPLICATION_ID, migrate, MIGRATIONS, OWN_TABLES, versionOf, type Migration } from './format';
import { connect, DAMAGED, NOT_A_PLANT, type Database } from './sqlite';

/**
 * A write-ahead log needs memory that computers cannot share, and is a second file. The journal goes when a change is
 * done, and EXTRA also syncs that, or a power cut could bring it back and undo the change. macOS syncs only if told to.
 */
const SAFE_ON_A_SHARE = ['journal_mode = DELETE', 'synchronous = EXTRA', 'fullfsync = ON'];
const ANYONE_MAY_WRITE = 0o222;

/** Saving needs the folder too, for the journal. An administrator could write a read-only file, but does not mean to. */
export function mayWrite(path: string): boolean {
  try {
    for (const target of [path, dirname(path)]) accessSync(target, constants.W_OK);
    return (statSync(path).mode & ANYONE_MAY_WRITE) !== 0;
  } catch {
    return false;
  }
}

/** It differs once another file has taken the name. Undefined if there is none. */
export const identityOf = (path: string): bigint | undefined =>
  statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;

function reasonToRefuse(db: Database, newest: number): string | undefined {
  if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) return NOT_A_PLANT;
  if (versionOf(db) > newest) {
    return `The plant file was saved by a newer Drumline (format ${versionOf(db)}; this one reads up to ${newest}). Update Drumline to open it.`;
  }
  return versionOf(db) < 1 || db.pragma('quick_check(1)', { simple: true }) !== 'ok' ? DAMAGED : undefined;
}

interface Options {
  inMemory?: boolean;
  migrations?: Migration[];
  beforeUpgrade?(bytes: Buffer): void;
}

/** An older file is brought up to date; if it may not be written, a copy in memory is. A refused file is not touched. */
export function openDatabase(
  path: string,
  readonly: boolean,
  { migrations = MIGRATIONS, inMemory, beforeUpgrade }: Options = {},
): Database {
  const refusal = (message: string): InputError => new InputError([{ file: path, message }]);
  if (!statSync(path).isFile()) throw refusal(NOT_A_PLANT);
  // Even to read, SQLite has to write if a crash left a journal to roll back.
  let db = connect(resolve(path), { fileMustExist: true, readonly: !mayWrite(path) });
  try {
    db.pragma('trusted_schema = OFF');
    const reason = reasonToRefuse(db, migrations.length);
    if (reason) throw refusal(reason);
    const isOlder = versionOf(db) < migrations.length;
    if (inMemory || (isOlder && readonly)) {
      const copy = connect(db.serialize());
      db.close();
      db = copy;
    }
    if (isOlder) {
      beforeUpgrade?.(db.serialize());
      migrate(db, migrations);
    }
    const missing = [...missingColumns(db), ...OWN_TABLES.filter((table) => columnsInFile(db, table).length === 0)];
    if (missing.length > 0) throw refusal(`${DAMAGED} It lacks ${missing.slice(0, 5).join(', ')}.`);
    for (const setting of readonly ? ['query_only = ON'] : SAFE_ON_A_SHARE) db.pragma(setting);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}
