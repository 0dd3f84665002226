import { dispatchHtml } from '../../src-core/dispatch/dispatch-html';
import { defaultDispatchDay, dispatchLists, type DispatchList } from '../../src-core/dispatch/dispatch-lists';
import { buildPlant } from '../../src-core/plant/build-plant';
import { InputError } from '../../src-core/plant/problems';
import { wallClock } from '../../src-core/plant/time';
import { dispatchGrid } from '../../src-core/reports/plan-grids';
import type { Method } from '../../src-core/schedule/settings';
import type { Engine } from '../engine/engine';
import { writeAtomically } from '../exchange/write-atomically';
import { withPlantFile, type LoadedPlant } from './any-plant';
import { hasExtension } from './plant-paths';
import { savedOrFreshPlan } from './scheduling';

export interface DispatchChoice {
  day?: string;
  machine?: string;
  /** Left out: the published plan; failing that the saved plan if it is current, and otherwise `edd`. */
  method?: Method;
}

export interface Dispatch {
  day: string;
  /** `published` is when it was. */
  plan: { method: Method; saved: boolean; published?: string };
  machines: DispatchList[];
}

export async function dispatchPlant(engine: Engine, loaded: LoadedPlant, choice: DispatchChoice): Promise<Dispatch> {
  const { machine, method } = choice;
  const published =
    !method && loaded.published ? await withPlantFile(loaded.path, 'read', (file) => file.readPublished()) : null;
  const { tables, today } = published ?? loaded;
  const plant = buildPlant(tables, today);
  if (machine !== undefined && !plant.machines.some(({ id }) => id === machine)) {
    throw new InputError(`The machines table has no machine "${machine}".`);
  }
  const { schedule, saved } = published
    ? { ...published, saved: true }
    : await savedOrFreshPlan(engine, loaded, method);
  const day = choice.day ?? defaultDispatchDay(plant, schedule, loaded.today);
  return {
    day,
    plan: { method: schedule.method, saved, published: published?.at },
    machines: dispatchLists(plant, schedule, day, machine),
  };
}

/** A page to print if `path` ends in .html, otherwise a workbook or a CSV file. */
export async function writeDispatch(
  path: string,
  { day, plan, machines }: Dispatch,
  plant: LoadedPlant,
): Promise<void> {
  if (hasExtension(path, '.html'))
    return writeAtomically(
      path,
      Buffer.from(dispatchHtml(machines, { plantName: plant.name, published: plan.published, at: wallClock() })),
    );
  const { writeGrids } = await import('./exporting');
  await writeGrids(path, [dispatchGrid(day, machines)], plant.path);
}
