import { loadRows, resourcesOf, type Load, type LoadGrouping } from '../insight/load';
import type { PlannedPlant } from './order-differences';

export interface LoadDifference {
  name: string;
  /** One for each plan. Null where there is no such machine or work center. */
  loads: (Load | null)[];
}

/** In seconds. A machine that a plan lacks does no work in it. */
export const busyOf = (load: Load | null): number => (load ? load.run + load.setup : 0);

/** When the last operation of any of the plans ends. */
export const lastEndOf = (plans: PlannedPlant[]): number =>
  Math.max(...plans.map(({ schedule }) => schedule.operations.reduce((last, { end }) => Math.max(last, end), 0)));

/** Each name once. One that the first list lacks follows the name that it follows in its own. */
export function mergedNames(lists: string[][]): string[] {
  const merged: string[] = [];
  for (const list of lists) {
    let at = -1;
    for (const name of list) {
      const known = merged.indexOf(name);
      if (known < 0) merged.splice(++at, 0, name);
      else at = known;
    }
  }
  return merged;
}

/** From the plan start to `until`: the same time for every plan, or their shares could not be compared. */
export function loadDifferences(plans: PlannedPlant[], grouping: LoadGrouping, until: number): LoadDifference[] {
  const byName = plans.map(({ plant, schedule }) => {
    const rows = loadRows(resourcesOf(plant, grouping), schedule, [[0, Math.max(1, until)]]);
    return new Map(rows.map(({ name, loads }) => [name, loads[0]]));
  });
  return mergedNames(byName.map((loads) => [...loads.keys()])).map((name) => ({
    name,
    loads: byName.map((loads) => loads.get(name) ?? null),
  }));
}
