// What is said of a shortfall: its cause, and what would help.
import { withCommas } from '../plant/limits';
import type { Shortfall } from './allocation';

/** The machines that it is short of. */
export const shortMachinesOf = ({ cause, machines }: Shortfall): string[] =>
  machines
    .filter(({ fullDays }) => cause === 'closed' || (cause === 'full' && fullDays.length > 0))
    .map(({ machine }) => machine);

/** `nameOf` writes a day. */
export function describeCause(short: Shortfall, nameOf: (day: number) => string): string {
  const { cause, first, due, item } = short;
  if (cause === 'released') return `It is released on ${nameOf(first)}, after it is due.`;
  if (cause === 'forbidden') return `Every machine is forbidden for ${item}.`;
  const machines = shortMachinesOf(short);
  const days = first === due ? `on ${nameOf(due)}` : `from ${nameOf(first)} to ${nameOf(due)}`;
  return `${machines.join(', ')} ${machines.length > 1 ? 'are' : 'is'} ${cause} ${days}.`;
}

export function describeRemedy({ cause, machines, isHeldByDaysEarly }: Shortfall): string {
  if (cause === 'released') return 'Release it sooner, or move its Due.';
  if (cause === 'forbidden') return 'Allow one of its machines.';
  const { machine, minutes } = machines[0];
  const time = minutes <= 120 ? `${Math.ceil(minutes)} min` : `${withCommas(Math.ceil(minutes / 60))} h`;
  return `${time} more on ${machine}${isHeldByDaysEarly ? ', more Days early' : ''} or a later Due.`;
}
