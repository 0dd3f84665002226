// Counting working time on a calendar. A time below 0 stands for that many working seconds before the plan start.
import { endAtWork, startAtWork, workAt, type Calendar } from '../../plant/calendar';
import { MINUTE } from '../../plant/time';

export const workUntil = (calendar: Calendar, time: number): number => (time < 0 ? time : workAt(calendar, time));

export const minuteOf = (calendar: Calendar, time: number): number => workUntil(calendar, time) / MINUTE;

/** The latest start of that much work that ends by `time`. */
export function before(calendar: Calendar, time: number, seconds: number): number {
  if (seconds === 0) return time;
  const work = workUntil(calendar, time) - seconds;
  return work < 0 ? work : startAtWork(calendar, work);
}

/** The end of that much work from `time` on. */
export const after = (calendar: Calendar, time: number, seconds: number): number =>
  seconds === 0 ? time : endAtWork(calendar, workAt(calendar, time) + seconds);
