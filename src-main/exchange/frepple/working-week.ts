// Open days → a week of shifts, and the downtime and overtime by which single days differ from it.
import type { Span } from '../../../src-core/plant/calendar';
import { clockText } from '../../../src-core/plant/cells/clocks';
import { LIMITS } from '../../../src-core/plant/limits';
import { DAY, WEEKDAYS } from '../../../src-core/plant/time';
import { weekdayOf, WHOLE_DAY, without, type OpenDays } from './open-days';

export interface WorkingWeek {
  /** None: open around the clock. */
  shifts: { days: string; from: string; to: string }[];
  /** In seconds since 1970. */
  downtime: Span[];
  overtime: Span[];
}

/** For each day from Monday, its most frequent hours for as long as the calendar opens at all. */
function usualWeek(days: OpenDays, firstDay: number): OpenDays {
  const lasting = days.slice(0, days.findLastIndex((spans) => spans.length > 0) + 1);
  return Array.from({ length: 7 }, (_, weekday) => {
    const alike = Map.groupBy(
      lasting.filter((_, i) => weekdayOf(firstDay + i) === weekday),
      String,
    );
    return [...alike.values()].sort((a, b) => b.length - a.length)[0]?.[0] ?? [];
  });
}

function shiftsOf(week: OpenDays): WorkingWeek['shifts'] {
  const has = (weekday: number, span: Span): boolean => week[weekday]?.some((other) => `${other}` === `${span}`);
  const nameOf = (weekday: number): string => WEEKDAYS[(weekday + 1) % 7];
  return week.flatMap((spans, first) =>
    spans.flatMap((span) => {
      if (has(first - 1, span)) return [];
      let last = first;
      while (has(last + 1, span)) last++;
      const days = last === first ? nameOf(first) : `${nameOf(first)}-${nameOf(last)}`;
      return { days, from: clockText(span[0]), to: clockText(span[1]) };
    }),
  );
}

/** Adds a span, or stretches the last one if that ends no sooner than `joinsFrom`. */
function append(spans: Span[], [from, to]: Span, joinsFrom: number = from): void {
  const last = spans.at(-1);
  if (last && last[1] >= joinsFrom) spans[spans.length - 1] = [last[0], to];
  else spans.push([from, to]);
}

export function workingWeek(days: OpenDays, firstDay: number): WorkingWeek {
  let week = usualWeek(days, firstDay);
  let shifts = shiftsOf(week);
  const isAlwaysOpen = week.every((spans) => String(spans) === String(WHOLE_DAY));
  // What no week of shifts can say is said by downtime alone.
  if (isAlwaysOpen || shifts.length === 0 || shifts.length > LIMITS.shiftsInCalendar) {
    [week, shifts] = [new Array(7).fill(WHOLE_DAY), []];
  }

  const [downtime, overtime]: Span[][] = [[], []];
  let closedSince = firstDay * DAY;
  days.forEach((open, i) => {
    const [usual, midnight] = [week[weekdayOf(firstDay + i)], (firstDay + i) * DAY];
    if (open.length === 0) {
      // A closure is one row, across any weekends in it.
      if (usual.length > 0) append(downtime, [midnight, midnight + DAY], closedSince);
      return;
    }
    for (const [from, to] of without(usual, open)) append(downtime, [midnight + from, midnight + to]);
    for (const [from, to] of without(open, usual)) append(overtime, [midnight + from, midnight + to]);
    closedSince = midnight + DAY;
  });
  return { shifts, downtime, overtime };
}
