// When one of frePPLe's calendars is open, worked out day by day from the plan start to the horizon.
import type { Span } from '../../../src-core/plant/calendar';
import { DAY, HORIZON_DAYS, MINUTE, secondsOfDay, startOf } from '../../../src-core/plant/time';
import { isEndOfTime } from './choice';
import type { Entry } from './schema';

type Bucket = Entry<'calendarBucket'>;

/** For each day, its open spans in seconds after midnight, in order and apart. */
export type OpenDays = (readonly Span[])[];

export const WHOLE_DAY: readonly Span[] = [[0, DAY]];
export const DAYS = HORIZON_DAYS + 1;
const WEEKDAY_FIELDS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'] as const;

/** Monday is 0. `day` counts from 1970-01-01, a Thursday. */
export const weekdayOf = (day: number): number => (((day + 3) % 7) + 7) % 7;

export function without(spans: readonly Span[], cuts: readonly Span[]): readonly Span[] {
  for (const [cutFrom, cutTo] of cuts) {
    if (!spans.some(([from, to]) => from < cutTo && cutFrom < to)) continue;
    const rest: Span[] = [];
    for (const [from, to] of spans) {
      if (from < cutFrom) rest.push([from, Math.min(to, cutFrom)]);
      if (to > cutTo) rest.push([Math.max(from, cutTo), to]);
    }
    spans = rest;
  }
  return spans;
}

export const common = (a: readonly Span[], b: readonly Span[]): readonly Span[] => without(a, without(WHOLE_DAY, b));

const joined = (spans: readonly Span[], more: Span): readonly Span[] =>
  without(WHOLE_DAY, without(without(WHOLE_DAY, spans), [more]));

/** frePPLe ends a period on its last second: 16:59:59 means 17:00. */
const roundedEnd = (seconds: number): number => (seconds % MINUTE === MINUTE - 1 ? seconds + 1 : seconds);

/** From when to when a bucket holds, in seconds since 1970. */
export function datesOf({ startDate, endDate }: Bucket): Span {
  // A bucket that begins in that same month means the date itself.
  const isEndless = endDate === null || (isEndOfTime(endDate) && startDate?.slice(0, 7) !== endDate.slice(0, 7));
  const to = isEndless ? Infinity : roundedEnd(startOf(endDate));
  return [startDate === null ? -Infinity : startOf(startDate), to];
}

/** A bucket's hours, in seconds after midnight. Those of a night shift reach into the next day. */
function hoursOf({ startTime, endTime }: Bucket): Span {
  const from = secondsOfDay(startTime ?? '00:00') % DAY;
  const to = roundedEnd(secondsOfDay(endTime ?? '24:00'));
  return [from, to < from || to === 0 ? to + DAY : to];
}

/** The lower priority wins, and of two alike the later start: so those come last, and overwrite the others. */
const weakestFirst = (buckets: Bucket[]): Bucket[] =>
  buckets.toSorted(
    (a, b) => (b.priority ?? 0) - (a.priority ?? 0) || (a.startDate ?? '').localeCompare(b.startDate ?? ''),
  );

export function openDays(
  buckets: Bucket[],
  defaultValue: number,
  isOpen: (value: number) => boolean,
  firstDay: number,
): OpenDays {
  const days: OpenDays = new Array(DAYS).fill(isOpen(defaultValue) ? WHOLE_DAY : []);
  for (const bucket of weakestFirst(buckets)) {
    const [[begins, ends], [from, to], opens] = [datesOf(bucket), hoursOf(bucket), isOpen(bucket.value ?? 0)];
    const lastDay = Math.min(firstDay + DAYS - 1, Math.floor(ends / DAY));
    // Most days are alike, and so share their result.
    const results = new Map<readonly Span[], Map<number, readonly Span[]>>();
    for (let day = Math.max(firstDay, Math.floor(begins / DAY)); day <= lastDay; day++) {
      for (const daysAgo of to > DAY ? [1, 0] : [0]) {
        if (bucket[WEEKDAY_FIELDS[weekdayOf(day - daysAgo)]] === false) continue;
        const span: Span = [
          Math.max(0, from - daysAgo * DAY, begins - day * DAY),
          Math.min(DAY, to - daysAgo * DAY, ends - day * DAY),
        ];
        if (span[1] <= span[0]) continue;
        const [before, key] = [days[day - firstDay], span[0] * 2 * DAY + span[1]];
        if (!results.has(before)) results.set(before, new Map());
        const known = results.get(before)!;
        if (!known.has(key)) known.set(key, opens ? joined(before, span) : without(before, [span]));
        days[day - firstDay] = known.get(key)!;
      }
    }
  }
  return days;
}
