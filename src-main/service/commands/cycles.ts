// Changeover control for a single command.
import { advise, type Advice } from '../../../src-core/cycles/advice';
import { adviceGrids, comparisonGrid } from '../../../src-core/cycles/advice-grids';
import { adviceToJson } from '../../../src-core/cycles/advice-json';
import { adviceHtml } from '../../../src-core/cycles/advice-sheet';
import { compareRules, type Comparison, type ComparisonRequest } from '../../../src-core/cycles/compare-rules';
import { inflowFromPlan } from '../../../src-core/cycles/inflow-from-plan';
import { machineNamed, withInflow } from '../../../src-core/cycles/inflow-rows';
import { describeOverload } from '../../../src-core/cycles/overload';
import { readStation, type StationChoice } from '../../../src-core/cycles/read-station';
import { choicesOf } from '../../../src-core/cycles/saved-choices';
import { simulate, type Costs, type Trial } from '../../../src-core/cycles/simulation';
import type { Station } from '../../../src-core/cycles/station';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { InputError, type Problem } from '../../../src-core/plant/problems';
import { startOf, wallClock } from '../../../src-core/plant/time';
import type { Grid } from '../../../src-core/reports/grid';
import type { Schedule } from '../../../src-core/schedule/schedule';
import { writeAtomically } from '../../exchange/write-atomically';
import type { LoadedPlant } from '../any-plant';
import { hasExtension } from '../plant-paths';

export interface Control {
  station: Station;
  advice: Advice;
  costs: Costs;
  comparison?: Comparison;
  warnings: Problem[];
  grids: Grid[];
  json: object;
}

/** New counts may have been imported since a time was saved. */
function oldCountWarnings({ tables, today }: LoadedPlant, machine: string): Problem[] {
  const { countedAt } = choicesOf(tables, machine);
  if (countedAt === null || startOf(countedAt) >= startOf(today)) return [];
  const message = `The queues of "${machine}" were counted before today, so the advice starts from ${countedAt}. For newer counts, give --at.`;
  return [{ table: 'advice', column: 'Counted at', message }];
}

/** With a `plan`, the inflow is the work that it sends to the machine. */
export function stationOf(plant: LoadedPlant, choice: StationChoice, plan?: Schedule): Station {
  const { tables, today } = plant;
  if (!plan) {
    const station = readStation(tables, today, choice);
    if (choice.at === undefined) station.warnings.push(...oldCountWarnings(plant, station.machine));
    return station;
  }
  if (choice.machine === undefined && tables.inflow.length === 0) throw new InputError('--from-plan needs --machine.');
  const { machine } = machineNamed(tables, choice.machine);
  const rows = inflowFromPlan(tables, buildPlant(tables, today), plan, machine);
  return readStation(withInflow(tables, machine, rows), today, { ...choice, machine });
}

export function controlChangeovers(
  station: Station,
  trial: Omit<Trial, 'days'> & { days?: number },
  compared?: Pick<ComparisonRequest, 'noise' | 'runs'>,
): Control {
  const advice = advise({ station, ...trial });
  const costs = simulate(station, { ...trial, days: advice.days });
  const comparison = compared && compareRules({ station, ...trial, ...compared });
  return {
    station,
    advice,
    costs,
    comparison,
    warnings: advice.overload ? [{ message: describeOverload(station.machine, advice.overload) }] : [],
    grids: [...adviceGrids(station, advice), ...(comparison ? [comparisonGrid(comparison)] : [])],
    json: { ...adviceToJson(station, advice, costs), comparison },
  };
}

export async function writeAdvice(
  path: string,
  { station, advice, grids }: Control,
  plant: LoadedPlant,
): Promise<void> {
  const heading = { plantName: plant.name, at: wallClock() };
  if (hasExtension(path, '.html')) return writeAtomically(path, Buffer.from(adviceHtml(station, advice, heading)));
  const { writeGrids } = await import('./exporting');
  await writeGrids(path, grids, plant.path);
}
