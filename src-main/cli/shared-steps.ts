import { Option } from 'commander';
import { InputError } from '../../src-core/plant/problems';
import { localDay, toMinute } from '../../src-core/plant/time';
import { emptyEssentials } from '../../src-core/plant/validate';
import { METHODS, type Method } from '../../src-core/schedule/settings';
import type { Desk } from '../../src-core/steering/issuing';
import { forkEngine } from '../engine/child-process';
import { Engine } from '../engine/engine';
import { loadPlant, type LoadedPlant } from '../service/any-plant';
import { note, warn } from './output';
import { onInterrupt } from './interrupt';
import { choicesOf, type ReadingFlags } from './reading-flags';

export const PLANT_HELP = 'a .plant file, a workbook or a folder of CSV files';
export const NOTHING_VARIES = 'Nothing varies in this plant: fill in its reliability or punctuality table.';

export async function loadAndWarn(path: string, flags: ReadingFlags): Promise<LoadedPlant> {
  const plant = await loadPlant(path, localDay(), choicesOf(flags));
  const lacking = emptyEssentials(plant.tables);
  if (lacking.length > 0) throw new InputError(lacking.map((problem) => ({ ...problem, file: path })));
  warn(plant.warnings);
  return plant;
}

export const methodOption = (byDefault: string): Option =>
  new Option('--method <method>', `plan afresh (default: ${byDefault}, otherwise edd)`).choices(METHODS);

/** Says which plan a list is from. `asked` is the method that a flag named. */
export function notePlan(plan: { method: string; saved: boolean; published?: string }, asked?: Method): void {
  if (plan.published) note(`Using the plan that was published on ${toMinute(plan.published)}.`);
  else if (plan.saved) note(`Using the saved plan (${plan.method}).`);
  else if (asked) note(`Planned with ${asked}.`);
  else note(`No saved plan is current, so this is planned with ${plan.method}. --method chooses another.`);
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

/** With the saved plan, or a fresh one by `method`. Says which. */
export async function loadDesk(plant: LoadedPlant, method?: Method): Promise<Desk> {
  const { deskFor } = await import('../service/commands/quoting');
  const desk = await withEngine((engine) => deskFor(engine, plant, method));
  notePlan({ method: desk.schedule.method, saved: desk.saved }, method);
  return desk;
}

/** Ctrl-C ends the search, and the command goes on with the best plan so far. */
export function stopOnInterrupt(engine: Engine): void {
  onInterrupt(() => {
    engine.stop();
    note('Stopping with the best plan so far.');
  });
}
