// A plant for a single command: read once, and not kept open.
import type { Problem } from '../../src-core/plant/problems';
import type { PlantTables } from '../../src-core/plant/tables';
import type { Schedule } from '../../src-core/schedule/schedule';
import type { PlantFile } from '../store/plant-file';
import { isPlantFile, plantName } from './plant-paths';
import { currentPlan } from './saved-plans';

export interface LoadedPlant {
  name: string;
  path: string;
  tables: PlantTables;
  today: string;
  warnings: Problem[];
  /** The saved plan of a `.plant` file, unless it is out of date. */
  current?: Schedule;
  published?: Schedule;
}

/** SQLite is loaded only when a `.plant` file is used. */
export async function withPlantFile<Value>(
  path: string,
  access: 'read' | 'write',
  use: (file: PlantFile) => Value | Promise<Value>,
): Promise<Value> {
  const { PlantFile } = await import('../store/plant-file');
  const file = PlantFile.open(path, { readonly: access === 'read' });
  try {
    return await use(file);
  } finally {
    file.close();
  }
}

/** A `.plant` file, a workbook or a folder of CSV files. */
export async function loadPlant(path: string, today: string): Promise<LoadedPlant> {
  const named = { name: plantName(path), path, today };
  if (!isPlantFile(path)) {
    const { loadSources, readPlant } = await import('../exchange/read-plant');
    return { ...named, ...(await readPlant(await loadSources([path]), today)) };
  }
  return withPlantFile(path, 'read', (file) => {
    const tables = file.readTables(today);
    const current = currentPlan(file, today);
    return { ...named, tables, warnings: [], current, published: file.readPlan('published', today)?.schedule };
  });
}
