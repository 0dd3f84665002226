import { closeSync, linkSync, openSync, rmSync, writeFileSync } from 'node:fs';
import type { Mapping } from '../../src-core/import/choices';
import { TABLE_NAMES, type PlantTables } from '../../src-core/plant/tables';
import { renamePatiently } from '../exchange/patient-rename';
import { draftPath } from '../exchange/write-atomically';
import { columnsInFile, writeTable } from './declared-tables';
import { migrate, OWN_TABLES } from './format';
import { writePreference } from './preferences';
import { connect, type Database } from './sqlite';

function plantBytes(tables: PlantTables, mappings: Mapping[]): Buffer {
  const db = connect(':memory:');
  try {
    // The file then shrinks when history or a large plan is dropped.
    db.pragma('auto_vacuum = FULL');
    migrate(db);
    writePreference(db, 'mappings', mappings);
    db.transaction(() => TABLE_NAMES.forEach((table) => writeTable(db, tables, table)))();
    return db.serialize();
  } finally {
    db.close();
  }
}

/** Unlike a rename, a link fails if the name is taken. */
function giveName(draft: string, path: string): void {
  try {
    linkSync(draft, path);
  } catch {
    // Memory sticks and some shares have no links. Claiming the name first fails just as well if it is taken.
    closeSync(openSync(path, 'wx'));
    renamePatiently(draft, path);
  }
}

/** The file gets its name only once it is whole, and never that of another file. */
export function writeNewFile(path: string, bytes: Uint8Array): void {
  const draft = draftPath(path);
  try {
    writeFileSync(draft, bytes, { flag: 'wx', flush: true });
    giveName(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

export function createDatabase(path: string, tables: PlantTables, mappings: Mapping[]): void {
  writeNewFile(path, plantBytes(tables, mappings));
}

/** Both are of the newest format. */
export function copyContents(from: Database, to: Database): void {
  for (const table of [...TABLE_NAMES, ...OWN_TABLES]) {
    const present = columnsInFile(from, table);
    const columns = columnsInFile(to, table).filter((name) => present.includes(name));
    const list = columns.map((name) => `"${name.replaceAll('"', '""')}"`).join(', ');
    const insert = to.prepare(`INSERT INTO "${table}" (${list}) VALUES (${columns.map(() => '?').join(', ')})`);
    to.exec(`DELETE FROM "${table}"`);
    for (const row of from.prepare(`SELECT ${list} FROM "${table}"`).raw().iterate()) insert.run(row);
  }
}
