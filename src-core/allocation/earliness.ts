// What it would save to let items be made earlier.
import { quantityOf, tidy } from '../common/quantities';
import type { PlantTables } from '../plant/tables';
import type { Allocation } from './allocation';
import type { AllocationSettings } from './settings';
import { newTooling } from './views';

export const MORE_DAYS_TRIED = [1, 2, 4, 7];

export interface EarlinessTrial {
  moreDays: number;
  cost: number;
  /** Against the allocation as it is. It can be below 0 where more is made. */
  saving: number;
  tooledPairs: number;
  /** In units. */
  short: number;
}

export const hasEarlinessLimit = ({ items }: Allocation): boolean => items.some(({ daysEarly }) => daysEarly !== null);

function figuresOf(moreDays: number, allocation: Allocation, present: Allocation): EarlinessTrial {
  const [{ cost, whole }, tooledPairs] = [allocation, newTooling(allocation).length];
  const short = tidy(quantityOf(whole.shortfall));
  return { moreDays, cost, saving: present.cost - cost, tooledPairs, short };
}

/**
 * Yields the allocation as it is, and then one for each number of days. Together they take one time limit.
 * Each search starts from the one before, so that more days never look worse. `search` gives null once it is stopped.
 */
export async function* tryMoreDays(
  present: Allocation,
  settings: AllocationSettings,
  search: (settings: AllocationSettings, start: Allocation) => Promise<Allocation | null>,
): AsyncGenerator<EarlinessTrial> {
  yield figuresOf(0, present, present);
  const seconds = settings.seconds / MORE_DAYS_TRIED.length;
  let last: Allocation | null = present;
  for (const days of hasEarlinessLimit(present) ? MORE_DAYS_TRIED : []) {
    last = await search({ ...settings, seconds, moreDaysEarly: (settings.moreDaysEarly ?? 0) + days }, last);
    if (!last) return;
    yield figuresOf(days, last, present);
  }
}

export const withMoreDaysEarly = (tables: PlantTables, days: number): PlantTables => ({
  ...tables,
  items: tables.items.map((row) => (row.daysEarly === null ? row : { ...row, daysEarly: row.daysEarly + days })),
});
