// What the screen, the printed list and the terminal all say.
import type { LocalFormats } from '../locale/local-formats';
import { DAY } from '../plant/time';
import type { Advice, Run } from './advice';

/** Further ahead than this, a date needs its year. */
const NEAR_DAYS = 180;

/** Writes times after `origin`. */
export const momentWriter =
  (origin: number, local: LocalFormats) =>
  (time: number, part?: 'day'): string => {
    const day = (time < NEAR_DAYS * DAY ? local.day : local.fullDay)(origin + time);
    return part ? day : `${day} at ${local.clock(origin + time)}`;
  };

function whatNow({ next: { item, changeover }, runs: [run] }: Advice): string {
  if (item === null) return 'Nothing needs to be run yet';
  if (changeover) return `Change over to ${item} now and ${run.quantity > 0 ? 'empty it' : 'run it as it comes'}`;
  return run.quantity > 0 ? `Keep running ${item} and empty it` : `Stay on ${item} and run it as it comes`;
}

/** `when` writes a time after the start. */
export function describeAdvice(advice: Advice, when: (time: number) => string): string {
  const { then, at } = advice.next;
  return `${whatNow(advice)}; ${at ? `change to ${then} on ${when(at.onCalendar)}` : 'no changeover is in sight'}.`;
}

/** What to do once the run's queue is empty. */
export function describeAfter({ end, leaves, trailing }: Run, when: (time: number) => string): string {
  if (leaves === null) return 'Stay on it';
  return trailing > 0 || leaves > end ? `Stay on it until ${when(leaves)}` : 'Change over';
}
