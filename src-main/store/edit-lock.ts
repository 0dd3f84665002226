// Who may change a plant. The lock is a small SQLite file beside it, in which its holder keeps a write transaction
// open. The system ends that with the process, so a crash leaves no lock to break, and others can still read the name.
import { randomUUID } from 'node:crypto';
import { chmodSync, existsSync, realpathSync, rmSync, statSync } from 'node:fs';
import { hostname, userInfo } from 'node:os';
import { resolve } from 'node:path';
import { toMinute } from '../../src-core/plant/time';
import { identityOf } from './open-database';
import type { Holder } from './records';
import { connect, explained, type Database } from './sqlite';

/** Long enough for someone else's look at the lock to end. */
const WAIT_MS = 150;
const ATTEMPTS = 3;
const UNKNOWN: Holder = { user: 'someone', computer: 'another computer', since: '' };

const codeOf = (error: unknown): string => (error as { code?: string }).code ?? '';
const lockPathOf = (plant: string): string => `${existsSync(plant) ? realpathSync(plant) : resolve(plant)}-lock`;

function userName(): string {
  try {
    return userInfo().username;
  } catch {
    return UNKNOWN.user;
  }
}

function holderIn(db: Database): Holder {
  try {
    return db.prepare<[], Holder>('SELECT user, computer, since FROM holder').get() ?? UNKNOWN;
  } catch {
    return UNKNOWN;
  }
}

/** Null if nobody has the plant open for editing. */
export function holderOf(plant: string): Holder | null {
  let db: Database | undefined;
  try {
    db = connect(lockPathOf(plant), { fileMustExist: true, timeout: 0 });
    // Whoever may not write the lock cannot try it either, and has to take its word.
    db.exec('PRAGMA journal_mode = MEMORY; BEGIN IMMEDIATE; DELETE FROM holder; ROLLBACK');
    return null;
  } catch (error) {
    return db && /^SQLITE_(BUSY|READONLY)/.test(codeOf(error)) ? holderIn(db) : null;
  } finally {
    db?.close();
  }
}

export class EditLock {
  private constructor(
    private readonly db: Database,
    private readonly path: string,
  ) {}

  /** The lock, or who has it. */
  static take(plant: string, since: string): EditLock | Holder {
    const path = lockPathOf(plant);
    for (let attempt = 1; ; attempt++) {
      let db: Database | undefined;
      try {
        db = connect(path, { timeout: WAIT_MS });
        if (EditLock.sign(db, path, since)) {
          shareLikePlant(path, plant);
          return new EditLock(db, path);
        }
        db.close();
      } catch (error) {
        const holder = db && codeOf(error).startsWith('SQLITE_BUSY') && holderIn(db);
        db?.close();
        if (holder) return holder;
        if (codeOf(error) === 'SQLITE_READONLY') return holderOf(plant) ?? UNKNOWN;
        // A crash or a full disk has left it half written.
        if (/^SQLITE_(NOTADB|CORRUPT|FULL|IOERR_WRITE)/.test(codeOf(error))) remove(path);
        if (attempt === ATTEMPTS) throw explained(error, plant);
      }
      if (attempt === ATTEMPTS) return UNKNOWN;
    }
  }

  /** False if another took the lock between the two transactions, or its last holder has just deleted this file. */
  private static sign(db: Database, path: string, since: string): boolean {
    const [identity, token] = [identityOf(path), randomUUID()];
    db.exec(`PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF; BEGIN IMMEDIATE;
      DROP TABLE IF EXISTS holder; CREATE TABLE holder (user, computer, since, token)`);
    db.prepare('INSERT INTO holder VALUES (?, ?, ?, ?)').run(userName(), hostname(), since, token);
    db.exec('COMMIT; BEGIN IMMEDIATE');
    return db.prepare('SELECT token FROM holder').pluck().get() === token && identityOf(path) === identity;
  }

  release(): void {
    if (!this.db.open) return;
    // Deleting it first keeps others from locking a file that is about to go. Windows deletes only a closed file.
    const isGone = remove(this.path);
    this.db.close();
    if (!isGone) remove(this.path);
  }
}

function remove(path: string): boolean {
  try {
    rmSync(path, { force: true });
    return true;
  } catch {
    return false;
  }
}

/** Whoever may edit the plant must be able to take over a lock that a crash left. */
function shareLikePlant(path: string, plant: string): void {
  try {
    chmodSync(path, statSync(plant).mode);
  } catch {
    // The plant is still to be made, or the share has no such permissions.
  }
}

export function describeHolder({ user, computer, since }: Holder): string {
  return `${user} on ${computer}${since && `, since ${toMinute(since)}`}`;
}
