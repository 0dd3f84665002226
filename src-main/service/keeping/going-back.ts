// Undo, redo and backups.
import { existsSync, readFileSync } from 'node:fs';
import { InputError } from '../../../src-core/plant/problems';
import { PlantFile } from '../../store/plant-file';
import type { Direction } from '../../store/records';
import type { BackedUpPlant } from '../api';
import { backupsIn } from './backing-up';
import { openCopy } from './opening';
import { stopSearch } from '../planning/searching';
import { plantName } from '../plant-paths';
import type { Session } from '../session';
import { contentsOf, show, showFileAgain } from './showing';

export async function travel(session: Session, direction: Direction): Promise<null> {
  const { book } = session.editable();
  await stopSearch(session);
  book.travel(direction);
  showFileAgain(session, [], true);
  return null;
}

export function listBackups({ host }: Session): BackedUpPlant[] {
  return backupsIn(host.home)
    .list()
    .map(({ plant: path, backups }) => ({ name: plantName(path), path, exists: existsSync(path), backups }));
}

function plantOfBackup(session: Session, path: string): BackedUpPlant {
  const plant = listBackups(session).find(({ backups }) => backups.some((backup) => backup.path === path));
  if (!plant) throw new InputError('This backup is no longer there. Choose another.');
  return plant;
}

/** Whatever has become of the plant itself, it is left as it is. */
export function openBackupAsCopy(session: Session, path: string): Promise<null> {
  return openCopy(session, `${plantOfBackup(session, path).name} (restored).plant`, readFileSync(path));
}

export async function restoreBackup(session: Session, path: string): Promise<null> {
  const { file } = session.editable();
  if (plantOfBackup(session, path).path !== file.path) throw new InputError('This is a backup of another plant.');
  // Read whole first: the backup that comes next may rotate this one out.
  const backup = PlantFile.open(path, { readonly: true, inMemory: true });
  try {
    backup.readTables();
    await stopSearch(session);
    const failure = session.backUp('Before restore');
    if (failure)
      throw new InputError([failure, { message: 'Nothing was restored, since there would be no way back.' }]);
    file.restoreFrom(backup);
  } finally {
    backup.close();
  }
  show(session, contentsOf(session, file, []));
  return null;
}
