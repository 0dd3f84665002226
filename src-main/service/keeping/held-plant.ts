// A plant file as the app holds it: for editing if nobody else does, and otherwise for reading.
import { InputError } from '../../../src-core/plant/problems';
import { wallClock } from '../../../src-core/plant/time';
import { EditLock, holderOf } from '../../store/edit-lock';
import { mayWrite } from '../../store/open-database';
import { PlantFile } from '../../store/plant-file';
import type { ReadOnly } from '../api';
import { backUp, isBackup } from './backing-up';
import type { Surroundings } from '../session';

export interface HeldPlant {
  file: PlantFile;
  /** Null: it is only read. */
  lock: EditLock | null;
  readOnly: ReadOnly | null;
}

/** The lock stays if `staying`, the same file opened again, shares it. */
export function release({ file, lock }: HeldPlant, staying?: HeldPlant | null): void {
  file.close();
  if (lock !== staying?.lock) lock?.release();
}

/** The lock, or why there is none to be had. */
function lockFor(path: string, host: Surroundings): EditLock | ReadOnly {
  try {
    const taken = EditLock.take(path, wallClock(host.now()));
    return taken instanceof EditLock ? taken : { cause: 'shared', holder: taken };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { cause: 'unsaveable', holder: null, message: error.problems[0].message };
  }
}

/** For a file that has just been made, and that nobody else knows of. */
export function holdNew(file: PlantFile, host: Surroundings): HeldPlant {
  const lock = lockFor(file.path, host);
  return lock instanceof EditLock ? { file, lock, readOnly: null } : { file, lock: null, readOnly: lock };
}

/** `ownLock` is one that the app already has on this plant. */
export function hold(path: string, host: Surroundings, wantsToEdit: boolean, ownLock?: EditLock | null): HeldPlant {
  // Read first, so that nothing is put beside a file that turns out to be no plant.
  const reader = PlantFile.open(path, { readonly: true });
  const onlyRead = (readOnly: ReadOnly): HeldPlant => ({ file: reader, lock: null, readOnly });
  if (isBackup(host.home, path)) return onlyRead({ cause: 'backup', holder: null });
  if (!mayWrite(path)) return onlyRead({ cause: 'protected', holder: holderOf(path) });
  if (!wantsToEdit) return onlyRead({ cause: 'shared', holder: ownLock ? null : holderOf(path) });
  const lock = ownLock ?? lockFor(path, host);
  if (!(lock instanceof EditLock)) return onlyRead(lock);
  reader.close();
  try {
    const beforeUpgrade = (bytes: Buffer): void =>
      void backUp(host.home, path, () => bytes, 'Before upgrade', host.now());
    return { file: PlantFile.open(path, { beforeUpgrade }), lock, readOnly: null };
  } catch (error) {
    if (!ownLock) lock.release();
    throw error;
  }
}
