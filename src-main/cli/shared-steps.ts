import { localDay } from '../../src-core/plant/time';
import { forkEngine } from '../engine/child-process';
import { Engine } from '../engine/engine';
import { loadPlant, type LoadedPlant } from '../service/any-plant';
import { note, warn } from './output';
import { onInterrupt } from './interrupt';

export const PLANT_HELP = 'a .plant file, a workbook or a folder of CSV files';

export async function loadAndWarn(path: string): Promise<LoadedPlant> {
  const plant = await loadPlant(path, localDay());
  warn(plant.warnings);
  return plant;
}

/** The engine loads while `use` reads the plant. */
export async function withEngine<Value>(use: (engine: Engine) => Promise<Value>): Promise<Value> {
  const engine = new Engine(forkEngine);
  engine.warmUp();
  process.once('exit', () => engine.dispose());
  try {
    return await use(engine);
  } finally {
    engine.dispose();
  }
}

/** Ctrl-C ends the search, and the command goes on with the best plan so far. */
export function stopOnInterrupt(engine: Engine): void {
  onInterrupt(() => {
    engine.stop();
    note('Stopping with the best plan so far.');
  });
}
