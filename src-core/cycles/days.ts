// How many days a simulation covers.
import { sumOf } from '../common/lists';
import { withCommas } from '../plant/limits';
import { InputError } from '../plant/problems';
import { meanRate } from './forecast';
import { CYCLE_LIMITS } from './settings';
import type { Station } from './station';
import type { Targets } from './targets';

const CYCLES = 20;
const LEAST_DAYS = 30;
/** With fewer items, the units take the time and not the decisions. */
const LEAST_ITEMS = 10;

function effortOf({ queues }: Station, days: number): number {
  const units = sumOf(queues, ({ waiting, rates }) => waiting + meanRate(rates, 0, days) * days);
  return units * Math.max(LEAST_ITEMS, queues.length);
}

export const longestCycle = ({ items }: Targets): number => Math.max(...items.map(({ cycleDays }) => cycleDays));

/** Twenty of the longest cycle, halved until it takes no more than `effort` or is down to a day. */
export function usualDays(station: Station, targets: Targets, effort: number = CYCLE_LIMITS.effort): number {
  let days = Math.min(CYCLE_LIMITS.days, Math.max(LEAST_DAYS, CYCLES * longestCycle(targets)));
  while (days > 1 && effortOf(station, days) > effort) days = Math.max(1, Math.floor(days / 2));
  return days;
}

export function refuseIfTooLong(station: Station, days: number): void {
  if (effortOf(station, days) <= CYCLE_LIMITS.effort) return;
  const most = withCommas(Math.floor(CYCLE_LIMITS.effort / Math.max(LEAST_ITEMS, station.queues.length)));
  const advice = days > 1 ? 'Simulate fewer days, or count' : 'Count';
  const message = `More than ${most} units pass "${station.machine}" in ${withCommas(Math.round(days))} d, which is too many to simulate. ${advice} in larger units, such as boxes.`;
  throw new InputError([{ table: 'inflow', message }]);
}
