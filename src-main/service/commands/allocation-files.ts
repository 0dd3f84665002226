// What a single command writes of an allocation.
import type { Allocation } from '../../../src-core/allocation/allocation';
import { workbookGrids } from '../../../src-core/allocation/allocation-grids';
import { applyAllocation, APPLYING } from '../../../src-core/allocation/apply';
import type { EarlinessTrial } from '../../../src-core/allocation/earliness';
import { buildPlant } from '../../../src-core/plant/build-plant';
import type { Problem } from '../../../src-core/plant/problems';
import { scheduleToJson } from '../../../src-core/schedule/schedule-json';
import { pinWarnings } from '../../../src-core/steering/pin-conflicts';
import type { LoadedPlant } from '../any-plant';
import { planGrids, writeGrids } from './exporting';
import { writeText } from './output-files';
import { hasExtension } from '../plant-paths';
import { savePlanIn } from './scheduling';

export interface AllocationFiles {
  /** A workbook of its lists. */
  out?: string;
  /** The schedule that follows it, as JSON or as a workbook. */
  schedule?: string;
  /** That schedule becomes the plant file's plan. */
  save?: boolean;
}

/** Nothing is written if the allocation cannot be scheduled. Returns a warning for each pin that is not kept. */
export async function writeAllocation(
  plant: LoadedPlant,
  allocation: Allocation,
  trials: EarlinessTrial[] | undefined,
  files: AllocationFiles,
): Promise<Problem[]> {
  const { path, today, earlier } = plant;
  const applied = files.schedule || files.save ? applyAllocation(plant.tables, today, allocation, earlier) : null;
  if (applied && files.save) await savePlanIn(plant, applied.schedule, { label: APPLYING, tables: applied.tables });
  if (files.out) await writeGrids(files.out, workbookGrids(allocation, trials), path);
  if (!applied) return [];
  const { tables, schedule } = applied;
  if (files.schedule && hasExtension(files.schedule, '.xlsx'))
    await writeGrids(files.schedule, planGrids('schedule', { ...plant, tables }, schedule), path);
  else if (files.schedule) await writeText(files.schedule, `${JSON.stringify(scheduleToJson(schedule))}\n`);
  return pinWarnings(buildPlant(tables, today), schedule);
}
