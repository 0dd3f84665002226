// frePPLe's rows may hold for a period, and rank among alternates. A plant has one state: that of the plan start.
import { startOf } from '../../../src-core/plant/time';
import type { Context } from './context';
import type { Place } from './schema';

export interface Ranked {
  priority: number | null;
  effectiveStart: string | null;
  effectiveEnd: string | null;
  at: Place;
}

/** frePPLe writes this date where it means "for ever". */
export const isEndOfTime = (moment: string): boolean => moment.startsWith('2030-12-31');

export const priorityOf = ({ priority }: { priority: number | null }): number => priority ?? 1;

const hasBegun = ({ effectiveStart }: Ranked, start: number): boolean =>
  effectiveStart === null || startOf(effectiveStart) <= start;
const everEnds = ({ effectiveEnd }: Ranked): boolean => effectiveEnd !== null && !isEndOfTime(effectiveEnd);
const isEffective = (row: Ranked, start: number): boolean =>
  hasBegun(row, start) && !(everEnds(row) && startOf(row.effectiveEnd!) <= start);

/** Whether frePPLe would plan with it at the plan start. Priority 0 keeps an alternate for manual use. */
export const isUsable = (row: Ranked, start: number): boolean => row.priority !== 0 && isEffective(row, start);

/** Those that hold at the plan start. */
export function effective<R extends Ranked>(rows: R[], { report, start }: Context): R[] {
  return rows.filter((row) => {
    if (!isEffective(row, start)) {
      const field = hasBegun(row, start) ? 'effectiveEnd' : 'effectiveStart';
      report.note(
        row.at,
        field,
        'Left out: it is not effective at the plan start, and the plan never changes over to it.',
      );
      return false;
    }
    if (everEnds(row))
      report.note(row.at, 'effectiveEnd', 'The end is left out: what is effective at the plan start stays so.');
    return true;
  });
}

/** The usable ones of some alternates, the best first. With none usable, the best of all, since something must serve. */
export function preferred<R extends Ranked>(alternates: R[], context: Context): R[] {
  const sorted = alternates.toSorted((a, b) => priorityOf(a) - priorityOf(b));
  const standIn = sorted.some((row) => isUsable(row, context.start)) ? undefined : sorted[0];
  if (standIn) {
    const message = 'Used although it has priority 0 or is not effective at the plan start, as there is no alternate.';
    context.report.note(standIn.at, null, message);
  }
  const usable = effective(
    sorted.filter((row) => row !== standIn),
    context,
  ).filter((row) => {
    if (row.priority === 0)
      context.report.note(row.at, 'priority', 'Left out: priority 0 keeps it from being planned.');
    return row.priority !== 0;
  });
  return standIn ? [standIn] : usable;
}

/** Rows of one operation that share a Name are alternates. Each list has the best first. */
export function alternateSets<R extends Ranked & { name: string | null }>(rows: R[], context: Context): R[][] {
  const sets = Map.groupBy(effective(rows, context), (row) => row.name ?? row);
  return [...sets.values()].map((set) => (set[0].name === null ? set : preferred(set, context)));
}
