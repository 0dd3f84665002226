import { accessSync, constants, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../src-core/plant/problems';
import { columnsInFile, missingColumns } from './declared-tables';
import { APPLICATION_ID, migrate, MIGRATIONS, versionOf, type Migration } from './format';
import { connect, DAMAGED, NOT_A_PLANT, type Database } from './sqlite';

const OWN_TABLES = ['plans', 'preferences'];

/** Saving needs the folder too, for the journal. */
export function mayWrite(path: string): boolean {
  try {
    for (const target of [path, dirname(path)]) accessSync(target, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function reasonToRefuse(db: Database, newest: number): string | undefined {
  if (db.pragma('application_id', { simple: true }) !== APPLICATION_ID) return NOT_A_PLANT;
  if (versionOf(db) > newest) {
    return `The plant file was saved by a newer Drumline (format ${versionOf(db)}; this one reads up to ${newest}). Update Drumline to open it.`;
  }
  return versionOf(db) < 1 || db.pragma('quick_check(1)', { simple: true }) !== 'ok' ? DAMAGED : undefined;
}

/** An older file is brought up to date; if it may not be written, a copy in memory is. A refused file is not touched. */
export function openDatabase(path: string, readonly: boolean, migrations: Migration[] = MIGRATIONS): Database {
  const refusal = (message: string): InputError => new InputError([{ file: path, message }]);
  if (!statSync(path).isFile()) throw refusal(NOT_A_PLANT);
  // Even to read, SQLite has to write if a crash left a journal to roll back.
  let db = connect(resolve(path), { fileMustExist: true, readonly: !mayWrite(path) });
  try {
    db.pragma('trusted_schema = OFF');
    const reason = reasonToRefuse(db, migrations.length);
    if (reason) throw refusal(reason);
    if (versionOf(db) < migrations.length) {
      if (readonly) {
        const copy = connect(db.serialize());
        db.close();
        db = copy;
      }
      migrate(db, migrations);
    }
    const missing = [...missingColumns(db), ...OWN_TABLES.filter((table) => columnsInFile(db, table).length === 0)];
    if (missing.length > 0) throw refusal(`${DAMAGED} It lacks ${missing.slice(0, 5).join(', ')}.`);
    db.pragma(readonly ? 'query_only = ON' : 'synchronous = FULL');
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}
