// The plant's wall clock has no time zone, so it is counted as if it were UTC: no day is ever 23 or 25 hours long.

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86400;
export const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

/** Nothing is planned further than this after the plan start. */
export const HORIZON_DAYS = 3660;
export const HORIZON = HORIZON_DAYS * DAY;
/** Later than any plan. Four of these still add up within a 32-bit integer. */
export const NEVER = 500_000_000;

export const hasTime = (moment: string): boolean => moment.length > 10;

/** Seconds since 1970 of a clean moment; with no time, of the start of its day. */
export function startOf(moment: string): number {
  return Date.parse(hasTime(moment) ? `${moment.replace(' ', 'T')}Z` : `${moment}T00:00Z`) / 1000;
}

/** As `startOf`, but a date with no time includes its day. */
export const endOf = (moment: string): number => startOf(moment) + (hasTime(moment) ? 0 : DAY);

/** Of downtime or overtime. With no To, it lasts to the end of the day on which it begins. */
export const endOfPeriod = ({ from, to }: { from: string; to: string | null }): number =>
  endOf(to ?? from.slice(0, 10));

/** `2027-01-04T08:00:00` for seconds since 1970. */
export const stamp = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(0, 19);

/** `2027-01-04 08:00:00`, as a table's cell holds it. */
export const momentText = (seconds: number): string => stamp(seconds).replace('T', ' ');

/** `2027-01-04 08:00` for `2027-01-04T08:00:00`. */
export const toMinute = (moment: string): string => moment.slice(0, 16).replace('T', ' ');

/** `2027-01-04` for seconds since 1970. */
export const dayOf = (seconds: number): string => stamp(seconds).slice(0, 10);

/** The date on the computer's own wall clock. */
export function localDay(now: Date = new Date()): string {
  return dayOf(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) / 1000);
}

/** The computer's wall clock, as `2027-01-04T08:00:00`. */
export const wallClock = (now: Date = new Date()): string =>
  stamp(now.getTime() / 1000 - now.getTimezoneOffset() * MINUTE);

export function secondsOfDay(clock: string): number {
  const [hours, minutes, seconds = 0] = clock.split(':').map(Number);
  return hours * HOUR + minutes * MINUTE + seconds;
}

/** The days that clean weekdays name, Sunday being 0. */
export function weekdayNumbers(weekdays: string): number[] {
  return weekdays.split('+').flatMap((range) => {
    const [first, last = first] = range.split('-').map((day) => WEEKDAYS.indexOf(day));
    return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, i) => (first + i) % 7);
  });
}

/** Rounds up to a second, but not for floating-point dust such as that of 3 × 1.1. */
export const wholeSeconds = (minutes: number): number =>
  Math.min(NEVER, Math.max(0, Math.ceil(minutes * MINUTE - 1e-6)));
