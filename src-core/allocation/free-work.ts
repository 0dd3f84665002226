// Which of a plant's work an allocation places, and how much working time is left for it.
import type { NetJob, NetOrder } from '../netting/netted';
import { workAt } from '../plant/calendar';
import { runningAt } from '../plant/look-ups';
import type { Item, Machine, Plant } from '../plant/model';
import type { PairRule } from '../plant/tables';
import { DAY, MINUTE } from '../plant/time';

/** When a day begins, in seconds after the plan start: below 0 for the first, if the plan starts within it. */
export const startOfDay = ({ origin }: Plant, day: number): number => day * DAY - (origin % DAY);

export const dayAt = (plant: Plant, time: number): number => Math.floor((time - startOfDay(plant, 0)) / DAY);

export const ruleOf = ({ pairRules }: Item, { id, workCenter }: Machine): PairRule | null =>
  pairRules.get(id) ?? pairRules.get(workCenter) ?? null;

/** Of an issued job: it has not begun, and is pinned at no step. */
export const isFree = ({ issued, pins }: Plant, job: string): boolean =>
  issued.get(job)?.state === 'unstarted' && !pins.has(job);

/** Those that make the ordered item itself. */
export const freeJobs = (plant: Plant, { order, jobs }: NetOrder): NetJob[] =>
  jobs.filter(({ item, name }) => item.id === order.item.id && (name === null || isFree(plant, name)));

/** A run that cannot be moved, in seconds of its machine's working time. */
export interface Booking {
  machine: Machine;
  from: number;
  to: number;
}

/** Of running and of pinned steps. */
export function bookingsOf(plant: Plant, netting: NetOrder[]): Booking[] {
  return netting
    .flatMap(({ jobs }) => jobs.filter(({ name }) => name !== null))
    .flatMap(({ name, item, quantity, running }) =>
      item.steps.flatMap((step, position) => {
        const begun = runningAt(running, position);
        const pin = begun ? undefined : plant.pins.get(name!)?.find((each) => each.step === step.number);
        const option = step.options.find(({ machine }) => machine.id === (pin?.machine ?? begun?.machine?.id));
        if (!option) return [];
        const seconds = (option.fixedMinutes + option.runMinutes * (begun?.quantity ?? quantity)) * MINUTE;
        const from = workAt(option.machine.calendar, pin?.start ?? 0);
        return { machine: option.machine, from, to: from + seconds - (begun?.spentSeconds ?? 0) };
      }),
    );
}

/** By day. `bookings` are the machine's own. */
export function freeMinutes(plant: Plant, { calendar }: Machine, bookings: Booking[], days: number): number[] {
  return Array.from({ length: days }, (_, day) => {
    const [opens, closes] = [day, day + 1].map((each) => workAt(calendar, startOfDay(plant, each)));
    let seconds = closes - opens;
    for (const { from, to } of bookings) seconds -= Math.max(0, Math.min(to, closes) - Math.max(from, opens));
    return Math.max(0, seconds) / MINUTE;
  });
}
