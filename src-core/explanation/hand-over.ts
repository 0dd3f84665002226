// When a step's output lets the next step start, read back from a finished schedule. The kernel's side is transfer.ts.
import { endAtWork, workAt } from '../plant/calendar';
import type { Option } from '../plant/model';
import { MINUTE } from '../plant/time';
import type { Operation } from '../schedule/schedule';

const DUST = 1e-6;

/** An operation with the row of the routing by which it runs. */
export interface Routed {
  operation: Operation;
  option: Option;
  /** As for a running step. */
  spentSeconds: number;
}

export const arrivalOf = ({ operation, option }: Routed): number => operation.end + option.waitSeconds;

const secondsFor = ({ option, spentSeconds }: Routed, units: number): number =>
  (option.fixedMinutes + option.runMinutes * units) * MINUTE - spentSeconds;

const goesByUnit = ({ operation, option }: Routed): boolean => option.runMinutes > 0 && operation.runSeconds > 0;

/** The first moment from which `next` could run through without lacking a transfer lot of the step before. */
export function handOverAt(before: Routed, next: Routed, quantity: number): number {
  const lot = before.option.transferLot;
  const lastLot = Math.min(1e15, Math.ceil(quantity / lot - DUST)) - 1;
  if (lastLot < 1 || !goesByUnit(before) || !goesByUnit(next)) return arrivalOf(before);

  const [giver, taker] = [before.option.machine.calendar, next.option.machine.calendar];
  function arrival(made: number): number {
    const making = Math.min(before.operation.runSeconds, Math.ceil(secondsFor(before, (made + 1) * lot) - DUST));
    return endAtWork(giver, workAt(giver, before.operation.start) + Math.max(1, making)) + before.option.waitSeconds;
  }
  const wantedAfter = (wanted: number): number =>
    wanted === 0 ? 0 : Math.min(next.operation.runSeconds - 1, Math.floor(secondsFor(next, wanted * lot) + DUST));

  /** The working time that must pass before the start, for the lots from `low` to `high`, if more than `known`. */
  function delay(low: number, high: number, known: number): number {
    const most = workAt(taker, arrival(high)) - wantedAfter(low);
    if (most <= known || (high - low) * lot * next.option.runMinutes * MINUTE < 1) return Math.max(most, known);
    const middle = Math.floor((low + high) / 2);
    return delay(low, middle, delay(middle + 1, high, known));
  }
  const work = delay(0, lastLot, 0);
  return Math.max(arrival(0), work > 0 ? endAtWork(taker, work) : 0);
}
