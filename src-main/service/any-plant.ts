// A plant for a single command: read once, and not kept open.
import type { ImportChoices } from '../../src-core/import/choices';
import { InputError, type Problem } from '../../src-core/plant/problems';
import type { PlantTables } from '../../src-core/plant/tables';
import { wallClock } from '../../src-core/plant/time';
import type { Schedule } from '../../src-core/schedule/schedule';
import type { EditLock } from '../store/edit-lock';
import type { PlantFile } from '../store/plant-file';
import { homeFolder } from './folders';
import { isPlantFile, plantName } from './plant-paths';
import { isUnderWay } from './keeping/saved-plans';

export interface LoadedPlant {
  name: string;
  path: string;
  tables: PlantTables;
  today: string;
  warnings: Problem[];
  /** The saved plan of a `.plant` file, unless it is out of date. */
  current?: Schedule;
  /** Its saved plan even if that is out of date, if work is under way. */
  earlier?: Schedule;
  /** Its saved plan, if that is out of date. */
  outdated?: Schedule;
  published?: Schedule;
}

/** Another command may be about to finish with the plant. */
const LOCK_ATTEMPTS = 15;

async function lockForCommand(path: string): Promise<EditLock> {
  const { describeHolder, EditLock } = await import('../store/edit-lock');
  for (let attempt = 1; ; attempt++) {
    const taken = EditLock.take(path, wallClock());
    if (taken instanceof EditLock) return taken;
    const message = `It is open for editing by ${describeHolder(taken)}. Make the change there, or close it there first.`;
    if (attempt === LOCK_ATTEMPTS) throw new InputError([{ file: path, message }]);
  }
}

/** SQLite is loaded only when a `.plant` file is used. */
export async function withPlantFile<Value>(
  path: string,
  access: 'read' | 'write',
  use: (file: PlantFile) => Value | Promise<Value>,
): Promise<Value> {
  const [{ PlantFile }, { mayWrite }, { READ_ONLY }, { backUp }] = await Promise.all([
    import('../store/plant-file'),
    import('../store/open-database'),
    import('../store/sqlite'),
    import('./keeping/backing-up'),
  ]);
  // Read first, so that nothing is put beside a file that turns out to be no plant.
  let file = PlantFile.open(path, { readonly: true });
  let lock: EditLock | undefined;
  try {
    if (access === 'write') {
      file.close();
      if (!mayWrite(path)) throw new InputError([{ file: path, message: READ_ONLY }]);
      lock = await lockForCommand(path);
      file = PlantFile.open(path, {
        beforeUpgrade: (bytes) => backUp(homeFolder(), path, () => bytes, 'Before upgrade', new Date()),
      });
    }
    return await use(file);
  } finally {
    file.close();
    lock?.release();
  }
}

/** A `.plant` file, a workbook or a folder of CSV files. */
export async function loadPlant(path: string, today: string, choices: ImportChoices): Promise<LoadedPlant> {
  const named = { name: plantName(path), path, today };
  if (!isPlantFile(path)) {
    const { loadSources, readPlant } = await import('../exchange/read-plant');
    return { ...named, ...(await readPlant(await loadSources([path]), { today, choices })) };
  }
  return withPlantFile(path, 'read', (file) => {
    const tables = file.readTables(today);
    const saved = file.readPlan('current', today);
    const [current, earlier] = [saved?.current, isUnderWay(tables)].map((isUsed) =>
      isUsed ? saved?.schedule : undefined,
    );
    const [outdated, published] = [current ? undefined : saved?.schedule, file.readPlan('published', today)?.schedule];
    return { ...named, tables, warnings: [], current, earlier, outdated, published };
  });
}
