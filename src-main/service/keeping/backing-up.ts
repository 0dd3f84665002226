import { join, resolve } from 'node:path';
import type { Problem } from '../../../src-core/plant/problems';
import { wallClock } from '../../../src-core/plant/time';
import { Backups, type BackupReason } from '../../store/backups';
import { asProblems } from '../outcome';
import { isSameFile } from '../plant-paths';

const folderIn = (home: string): string => join(home, 'Backups');

export const backupsIn = (home: string): Backups => new Backups(folderIn(home));

export const isBackup = (home: string, path: string): boolean => isSameFile(resolve(path, '..', '..'), folderIn(home));

/** A backup that fails must not keep anyone from working, so its cause is returned. */
export function backUp(
  home: string,
  path: string,
  bytes: () => Buffer,
  reason: BackupReason,
  now: Date,
): Problem | null {
  try {
    backupsIn(home).keep(resolve(path), bytes(), reason, wallClock(now));
    return null;
  } catch (error) {
    const cause = asProblems(error)[0].message;
    return { message: `No backup could be made in ${folderIn(home)}. ${cause}` };
  }
}
