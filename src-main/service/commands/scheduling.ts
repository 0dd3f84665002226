// Planning for a single command, with no window watching.
import { isDeepStrictEqual } from 'node:util';
import { latenessOf, type Lateness } from '../../../src-core/jit/lateness';
import { oddCostWarning } from '../../../src-core/jit/odd-costs';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { InputError, type Problem } from '../../../src-core/plant/problems';
import { wallClock } from '../../../src-core/plant/time';
import type { Schedule } from '../../../src-core/schedule/schedule';
import { scheduleToJson } from '../../../src-core/schedule/schedule-json';
import {
  AIMS,
  AIMS_OF_GOAL,
  DEFAULT_SETTINGS,
  isSearch,
  type Aim,
  type Aims,
  type Goal,
  type Importance,
  type Method,
  type SolveSettings,
} from '../../../src-core/schedule/settings';
import { pinWarnings } from '../../../src-core/steering/pin-conflicts';
import type { Engine } from '../../engine/engine';
import type { Progress, SolveResult } from '../../engine/protocol';
import type { Change } from '../../store/plant-file';
import { withPlantFile, type LoadedPlant } from '../any-plant';

/** Without `first`, the goal's own come first. Without `then`, the goal's other aims come then. */
export function chooseAims(goal: Goal, first?: Aim[], then?: Aim[]): Aims {
  const ofGoal = (...ranks: Importance[]): Aim[] => AIMS.filter((aim) => ranks.includes(AIMS_OF_GOAL[goal][aim]));
  const leading = first ?? ofGoal('first');
  const twice = then?.find((aim) => leading.includes(aim));
  if (twice) throw new InputError(`The aim ${twice} cannot come both first and then.`);
  if (leading.length === 0) throw new InputError('At least one aim must come first.');
  const following = then ?? ofGoal('first', 'then');
  const rankOf = (aim: Aim): Importance =>
    leading.includes(aim) ? 'first' : following.includes(aim) ? 'then' : 'ignore';
  return Object.fromEntries(AIMS.map((aim) => [aim, rankOf(aim)])) as Aims;
}

export interface PlantResult extends SolveResult {
  /** One for each pin that the plan could not keep. */
  brokenPins: Problem[];
  /** Of a just-in-time plan. */
  lateness?: Lateness;
  /** A warning, if the holding costs would mislead a just-in-time plan. */
  oddCosts: Problem[];
}

export async function solvePlant(
  engine: Engine,
  plant: LoadedPlant,
  settings: SolveSettings,
  onProgress?: (progress: Progress) => void,
): Promise<PlantResult> {
  const { tables, today, current, earlier, published } = plant;
  const start = earlier ?? (isSearch(settings.method) ? current : undefined);
  const result = await engine.solve({ tables, today, settings, current: start, published, watch: false }, onProgress);
  const isJit = settings.method === 'jit';
  if (!isJit && tables.pins.length === 0) return { ...result, brokenPins: [], oddCosts: [] };
  const built = buildPlant(tables, today);
  const message = isJit ? oddCostWarning(built) : null;
  return {
    ...result,
    brokenPins: tables.pins.length > 0 ? pinWarnings(built, result.schedule) : [],
    lateness: isJit ? latenessOf(built, result.schedule, tables) : undefined,
    oddCosts: message === null ? [] : [{ table: 'items', message }],
  };
}

/** With no method: the saved plan if it is current, and otherwise `edd`. */
export async function savedOrFreshPlan(
  engine: Engine,
  plant: LoadedPlant,
  method?: Method,
): Promise<{ schedule: Schedule; saved: boolean }> {
  if (!method && plant.current) return { schedule: plant.current, saved: true };
  const { schedule } = await solvePlant(engine, plant, { ...DEFAULT_SETTINGS, method: method ?? 'edd' });
  return { schedule, saved: false };
}

export function resultToJson({ schedule, ending, seconds, brokenPins, lateness }: PlantResult): object {
  const search = { ending, seconds: Math.round(seconds * 1000) / 1000 };
  return { ...scheduleToJson(schedule), search, brokenPins: brokenPins.map(({ message }) => message), lateness };
}

/** With a `step`, the plan is made from its tables, and saving both can be undone. */
export async function savePlanIn(
  { path, tables, today }: LoadedPlant,
  schedule: Schedule,
  step?: Pick<Change, 'label' | 'tables'>,
): Promise<void> {
  await withPlantFile(path, 'write', (file) => {
    if (!isDeepStrictEqual(file.readTables(today), tables)) {
      throw new InputError([
        { file: path, message: 'Its tables were changed during the search, so the plan was not saved.' },
      ]);
    }
    const plan = { schedule, today, at: wallClock() };
    if (step) file.change({ ...step, at: plan.at, plan });
    else file.savePlan('current', plan);
  });
}
