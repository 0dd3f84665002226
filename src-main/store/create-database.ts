import { closeSync, linkSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { TABLE_NAMES, type PlantTables } from '../../src-core/plant/tables';
import { draftPath } from '../exchange/write-atomically';
import { writeTable } from './declared-tables';
import { migrate } from './format';
import { connect } from './sqlite';

function plantBytes(tables: PlantTables): Buffer {
  const db = connect(':memory:');
  try {
    migrate(db);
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
    renameSync(draft, path);
  }
}

/** The file gets its name only once it is whole, and never that of another file. */
export function createDatabase(path: string, tables: PlantTables): void {
  const draft = draftPath(path);
  try {
    writeFileSync(draft, plantBytes(tables), { flag: 'wx', flush: true });
    giveName(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
