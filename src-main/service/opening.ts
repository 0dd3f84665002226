import { rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError, type Problem } from '../../src-core/plant/problems';
import type { PlantTables } from '../../src-core/plant/tables';
import { localDay } from '../../src-core/plant/time';
import { loadSources, readPlant, type SourceFile } from '../exchange/read-plant';
import { SAMPLES, sampleTables } from '../exchange/samples';
import { PlantFile } from '../store/plant-file';
import type { AppState, FileContent } from './api';
import { startSearch, stopSearch } from './planning';
import { hasExtension, isPlantFile, plantName, unusedPlantPath } from './plant-paths';
import { addRecent } from './recent';
import { currentPlan } from './saved-plans';
import { idleSearch, type Session } from './session';

const todayOf = (session: Session): string => localDay(session.host.now());

function stateOf(
  file: PlantFile,
  path: string,
  today: string,
  warnings: Problem[],
): Omit<AppState, 'samples' | 'recent'> {
  const tables = file.readTables(today);
  const published = file.readPlan('published', today);
  return {
    plant: { name: plantName(path), path, tables, today, warnings },
    schedule: currentPlan(file, today) ?? null,
    search: idleSearch(file.readSettings()),
    published: published ? { at: published.at, kpis: published.schedule.kpis } : null,
  };
}

/** What is open stays open until the new file has been read whole. */
async function openPlantFile(session: Session, path: string, warnings: Problem[] = []): Promise<null> {
  // Its search has to save its plan before the file is read again.
  if (path === session.state.plant?.path) await stopSearch(session);
  const file = PlantFile.open(path);
  let state;
  try {
    state = stateOf(file, path, todayOf(session), warnings);
  } catch (error) {
    file.close();
    throw error;
  }
  const recent = await addRecent(session.host.home, path);
  await stopSearch(session);
  session.file?.close();
  session.file = file;
  session.change({ ...state, recent });
  if (!state.schedule) startSearch(session, { ...state.search.settings, method: 'optimise' });
  return null;
}

function openAsNewPlant(session: Session, name: string, tables: PlantTables, warnings: Problem[] = []): Promise<null> {
  const path = unusedPlantPath(session.host.home, name);
  PlantFile.create(path, tables).close();
  return openPlantFile(session, path, warnings);
}

async function openSources(session: Session, name: string, sources: SourceFile[]): Promise<null> {
  const { tables, warnings } = await readPlant(sources, todayOf(session));
  return openAsNewPlant(session, name, tables, warnings);
}

function isOnePlantFile(names: string[]): boolean {
  if (names.length > 1 && names.some(isPlantFile))
    throw new InputError('Open a .plant file on its own, without other files.');
  return isPlantFile(names[0]);
}

/** A CSV file is named after its table, which says nothing about the plant. */
const namingFile = (names: string[]): string | undefined => names.find((name) => !hasExtension(name, '.csv'));

export async function openSample(session: Session, id: string): Promise<null> {
  const tables = await sampleTables(id, session.host.resources, todayOf(session));
  return openAsNewPlant(session, SAMPLES.find((sample) => sample.id === id)!.name, tables);
}

export async function openPaths(session: Session, paths: string[]): Promise<null> {
  if (isOnePlantFile(paths)) return openPlantFile(session, resolve(paths[0]));
  return openSources(session, plantName(namingFile(paths) ?? dirname(paths[0])), await loadSources(paths));
}

export async function openFiles(session: Session, files: FileContent[]): Promise<null> {
  const names = files.map((file) => file.name);
  const name = plantName(namingFile(names) ?? files[0].folder ?? 'Plant');
  const sources = files.map((file) => ({ name: file.name, bytes: Buffer.from(file.base64, 'base64') }));
  if (!isOnePlantFile(names)) return openSources(session, name, sources);

  // A browser does not tell where a file is, so the app works on a copy.
  const path = unusedPlantPath(session.host.home, name);
  writeFileSync(path, sources[0].bytes, { flag: 'wx' });
  return openPlantFile(session, path).catch((error: unknown) => {
    rmSync(path);
    throw error;
  });
}

export async function closePlant(session: Session): Promise<void> {
  await stopSearch(session);
  session.file?.close();
  session.file = null;
  session.change({ plant: null, schedule: null, search: idleSearch(), published: null });
}
