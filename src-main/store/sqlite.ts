import { createRequire } from 'node:module';
import type Sqlite from 'better-sqlite3';
import { InputError } from '../../src-core/plant/problems';
import { asInputError } from '../exchange/file-errors';

export type Database = Sqlite.Database;

/** Long enough for another program's save or reading over a network to end, short enough not to look like a hang. */
const LOCK_WAIT_MS = 4000;

export const NOT_A_PLANT = 'This is not a Drumline plant file.';
export const DAMAGED =
  'The plant file is damaged. Open a copy of one of its backups, or import its workbook into a new one.';
export const READ_ONLY =
  'The plant file is read-only, so nothing can be saved in it. Work on a copy, or allow writing.';

const CAUSES: [codes: RegExp, message: string][] = [
  [/^SQLITE_NOTADB/, NOT_A_PLANT],
  [/^SQLITE_CORRUPT/, DAMAGED],
  [/^SQLITE_(BUSY|LOCKED)/, 'The plant file is locked by another program. Close it there and try again.'],
  [/^SQLITE_READONLY_DBMOVED/, 'The plant file has been moved or deleted, so nothing was saved.'],
  [/^SQLITE_(READONLY|PERM)/, READ_ONLY],
  [/^SQLITE_FULL/, 'The disk is full, so nothing was saved. Make room and try again.'],
  [/^SQLITE_CANTOPEN/, 'The plant file cannot be opened. Check that you may read and write both it and its folder.'],
  [
    /^SQLITE_IOERR/,
    'The plant file could not be read or written. Check that its disk has room and that the network is up, and try again.',
  ],
];

/** A failure that a user can mend, as an InputError; any other as it is. */
export function explained(error: unknown, file: string): unknown {
  const { code = '' } = error as { code?: string };
  const cause = CAUSES.find(([codes]) => codes.test(code));
  return cause ? new InputError([{ file, message: cause[1] }]) : asInputError(error, file);
}

/** SQLite is loaded here, on first use, so that work on CSV files never pays for it. */
export function connect(source: string | Buffer, options: Sqlite.Options = {}): Database {
  const Connection = createRequire(import.meta.url)('better-sqlite3') as typeof Sqlite;
  return new Connection(source, { timeout: LOCK_WAIT_MS, ...options });
}
