// Overtime that a plant could really ask for, in the closed time that an order sits through.
import type { Span } from '../plant/calendar';
import type { Machine } from '../plant/model';
import { DAY, HOUR } from '../plant/time';
import { closedSpans, type Closures } from './closures';

/** From little to much: so many hours after the shift, on at most so many days. */
const EVENINGS = [
  { hours: 2, days: 1 },
  { hours: 4, days: 1 },
  { hours: 2, days: 5 },
  { hours: 4, days: 3 },
];
const EXTRA_SHIFT_HOURS = [4, 8];
/** What must be left of a closure after overtime. It also rules out working through a break. */
const LEAST_REST = 4 * HOUR;
const LOOK_AROUND = 7 * DAY;

const overlap = (a: Span, b: Span): boolean => a[0] < b[1] && b[0] < a[1];

/** Offers that touch the `useful` time. Each is a list of spans, and those of a list go from little to much. */
export function overtimeOffers(
  closures: Closures,
  machine: Machine,
  useful: Span[],
): { evenings: Span[][]; extraShifts: Span[][] } {
  const around: Span = [Math.max(0, useful[0][0] - LOOK_AROUND), useful.at(-1)![1] + LOOK_AROUND];
  const gaps = closedSpans(closures.shiftsOf(machine), ...around);
  const downtime = closures.downtimeOf(machine);
  const spansOf = (hours: number, startIn: (gap: Span) => number | null): Span[] =>
    gaps.flatMap((gap): Span[] => {
      const start = startIn(gap);
      if (start === null || start + hours * HOUR + LEAST_REST > gap[1]) return [];
      const span: Span = [start, start + hours * HOUR];
      const helps = useful.some((each) => overlap(span, each));
      return helps && !downtime.some((down) => overlap(span, down.span)) ? [span] : [];
    });

  const afterShift = ([closes]: Span): number | null => (closes > around[0] ? closes : null);
  // On the first free day, at the hour at which the machine next opens.
  const onFreeDay = ([closes, opens]: Span): number | null =>
    opens - closes >= DAY && opens < around[1] ? closes + ((opens - closes) % DAY) : null;

  return {
    evenings: EVENINGS.map(({ hours, days }) => spansOf(hours, afterShift).slice(-days)),
    extraShifts: EXTRA_SHIFT_HOURS.map((hours) => spansOf(hours, onFreeDay).slice(-1)),
  };
}
