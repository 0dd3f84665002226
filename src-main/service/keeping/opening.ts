import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Mapping } from '../../../src-core/import/choices';
import { InputError, type Problem } from '../../../src-core/plant/problems';
import { emptyTables, type PlantTables } from '../../../src-core/plant/tables';
import { localDay } from '../../../src-core/plant/time';
import { loadSources, readPlant } from '../../exchange/read-plant';
import { SAMPLES, sampleTables } from '../../exchange/samples';
import { writeNewFile } from '../../store/create-database';
import { PlantFile } from '../../store/plant-file';
import { hold, holdNew, release, type HeldPlant } from './held-plant';
import { stopSearch } from '../planning/searching';
import { isPlantFile, isSameFile, nameForSources, plantName, unusedPlantPath } from '../plant-paths';
import { addRecent } from './recent';
import { CLOSED, type Session } from '../session';
import { contentsOf, show } from './showing';

function letGo(session: Session, next: HeldPlant | null): void {
  const last = session.held;
  if (last?.lock && last.lock !== next?.lock) session.backUp('Closed');
  if (last) release(last, next);
  session.held = next;
}

/** What is open stays open until the new file has been read whole. */
async function switchTo(session: Session, held: HeldPlant, warnings: Problem[] = []): Promise<null> {
  let contents;
  try {
    contents = contentsOf(session, held.file, warnings);
  } catch (error) {
    release(held, session.held);
    throw error;
  }
  const recent = await addRecent(session.host.home, held.file.path);
  await stopSearch(session);
  letGo(session, held);
  if (held.lock) session.backUp('Opened');
  show(session, contents, { recent, readOnly: held.readOnly });
  return null;
}

export async function openPlantFile(session: Session, named: string, wantsToEdit = true): Promise<null> {
  const open = session.state.plant?.path;
  // Under another spelling of its path, the app would find the plant locked by itself.
  const isOpen = open !== undefined && isSameFile(named, open);
  const path = isOpen ? open : named;
  // Its search has to save its plan before the file is read again.
  if (isOpen) await stopSearch(session);
  return switchTo(session, hold(path, session.host, wantsToEdit, isOpen ? session.held?.lock : null));
}

export function openAsNewPlant(
  session: Session,
  name: string,
  { tables, warnings, mappings }: { tables: PlantTables; warnings?: Problem[]; mappings?: Mapping[] },
): Promise<null> {
  const file = PlantFile.create(unusedPlantPath(session.host.home, name), tables, mappings);
  return switchTo(session, holdNew(file, session.host), warnings);
}

/** For a plant that is not to be changed where it is, or whose place is not known. */
export function openCopy(session: Session, name: string, bytes: Uint8Array): Promise<null> {
  const path = unusedPlantPath(session.host.home, plantName(name));
  writeNewFile(path, bytes);
  return openPlantFile(session, path).catch((error: unknown) => {
    rmSync(path);
    throw error instanceof InputError ? new InputError(error.problems.map((each) => ({ ...each, file: name }))) : error;
  });
}

export function workOnCopy(session: Session): Promise<null> {
  const { plant, file } = session.opened();
  return openCopy(session, `${plant.name} (copy).plant`, file.bytes());
}

export function isOnePlantFile(names: string[]): boolean {
  if (names.length > 1 && names.some(isPlantFile))
    throw new InputError('Open a .plant file on its own, without other files.');
  return isPlantFile(names[0]);
}

export async function openSample(session: Session, id: string): Promise<null> {
  const tables = await sampleTables(id, session.host.resources, localDay(session.host.now()));
  return openAsNewPlant(session, SAMPLES.find((sample) => sample.id === id)!.name, { tables });
}

export const newPlant = (session: Session, name: string): Promise<null> =>
  openAsNewPlant(session, name, { tables: emptyTables() });

export async function openPaths(session: Session, paths: string[]): Promise<null> {
  if (isOnePlantFile(paths)) return openPlantFile(session, resolve(paths[0]));
  const read = await readPlant(await loadSources(paths), { today: localDay(session.host.now()) });
  return openAsNewPlant(session, nameForSources({ paths }), read);
}

export async function closePlant(session: Session): Promise<void> {
  await stopSearch(session);
  letGo(session, null);
  session.published = session.shelf = session.entered = null;
  session.change(CLOSED);
}
