import { dispatchHtml, type SheetUnit } from '../../../src-core/dispatch/dispatch-html';
import { defaultDispatchDay, dispatchLists, type DispatchList } from '../../../src-core/dispatch/dispatch-lists';
import { floorOf } from '../../../src-core/dispatch/floor';
import { shiftBetween, shiftName, shiftsOn, type Shift } from '../../../src-core/dispatch/shifts';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { didYouMean } from '../../../src-core/plant/near-match';
import { InputError } from '../../../src-core/plant/problems';
import type { PlantTables } from '../../../src-core/plant/tables';
import { secondsOfDay, wallClock } from '../../../src-core/plant/time';
import { dispatchGrid } from '../../../src-core/reports/plan-grids';
import type { Schedule } from '../../../src-core/schedule/schedule';
import type { Method } from '../../../src-core/schedule/settings';
import type { Engine } from '../../engine/engine';
import { writeAtomically } from '../../exchange/write-atomically';
import { withPlantFile, type LoadedPlant } from '../any-plant';
import { hasExtension } from '../plant-paths';
import { savedOrFreshPlan } from './scheduling';

export interface DispatchChoice {
  day?: string;
  machine?: string;
  workCenter?: string;
  /** Without `to`, the shift of the shifts table that begins then. */
  shift?: { from: string; to?: string };
  /** Left out: the published plan; failing that the saved plan if it is current, and otherwise `edd`. */
  method?: Method;
}

export interface Dispatch {
  day: string;
  /** Those that begin on that day. */
  shifts: string[];
  printed: string;
  /** `published` is when it was. */
  plan: { method: Schedule['method']; saved: boolean; published?: string };
  machines: DispatchList[];
}

function chosenShift(tables: PlantTables, day: string, { from, to }: NonNullable<DispatchChoice['shift']>): Shift {
  if (to) return shiftBetween(from, to);
  const shifts = shiftsOn(tables, day);
  const matching = shifts.filter((shift) => shift.from === secondsOfDay(from));
  if (matching.length === 1) return matching[0];
  const known = shifts.length > 0 ? `That day has ${shifts.map(shiftName).join(', ')}.` : 'That day has none.';
  const count = matching.length === 0 ? 'No' : 'More than one';
  throw new InputError(`--shift: ${count} shift begins at ${from} on ${day}. ${known} Give both ends, as 06:00-14:00.`);
}

function checkKnown(kind: string, code: string | undefined, known: string[]): void {
  if (code !== undefined && !known.includes(code))
    throw new InputError(`The machines table has no ${kind} "${code}".${didYouMean(code, known)}`);
}

export async function dispatchPlant(engine: Engine, loaded: LoadedPlant, choice: DispatchChoice): Promise<Dispatch> {
  const { machine, workCenter, method } = choice;
  const published =
    !method && loaded.published ? await withPlantFile(loaded.path, 'read', (file) => file.readPublished()) : null;
  const { tables, today } = published ?? loaded;
  const plant = buildPlant(tables, today);
  checkKnown(
    'machine',
    machine,
    plant.machines.map(({ id }) => id),
  );
  checkKnown(
    'work center',
    workCenter,
    plant.machines.flatMap((each) => each.workCenter ?? []),
  );
  const { schedule, saved } = published
    ? { ...published, saved: true }
    : await savedOrFreshPlan(engine, loaded, method);
  const day = choice.day ?? defaultDispatchDay(plant, schedule, loaded.today);
  const lists = dispatchLists(plant, schedule, day, machine, {
    shift: choice.shift && chosenShift(tables, day, choice.shift),
    floor: floorOf(published ? buildPlant(loaded.tables, loaded.today) : plant, loaded.tables, schedule, plant),
  });
  return {
    day,
    shifts: shiftsOn(tables, day).map(shiftName),
    printed: wallClock(),
    plan: { method: schedule.method, saved, published: published?.at },
    machines: lists.filter((list) => workCenter === undefined || list.workCenter === workCenter),
  };
}

/** A page to print if `path` ends in .html, otherwise a workbook or a CSV file. */
export async function writeDispatch(
  path: string,
  { day, plan, printed, machines }: Dispatch,
  plant: LoadedPlant,
  by?: SheetUnit,
): Promise<void> {
  const heading = { plantName: plant.name, published: plan.published, at: printed, by };
  if (hasExtension(path, '.html')) return writeAtomically(path, Buffer.from(dispatchHtml(machines, heading)));
  const { writeGrids } = await import('./exporting');
  await writeGrids(path, [dispatchGrid(day, machines, heading)], plant.path);
}
