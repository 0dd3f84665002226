// One machine with the work that piles up in front of it, as plain data that can cross to a worker.
import { endAtWork, startAtWork, type Calendar } from '../plant/calendar';
import type { Problem } from '../plant/problems';
import { NEVER } from '../plant/time';

/** Holds until the next one. */
export interface Rate {
  /** In days after the start. */
  from: number;
  perDay: number;
}

/** The method knows no shifts: its day is the average day of the machine's week. */
export interface Queue {
  item: string;
  family: string;
  step: number;
  waiting: number;
  /** Earliest first. Nothing arrives before the first. */
  rates: Rate[];
  /** The units that the machine can process in a day. */
  capacity: number;
  changeoverDays: number;
  setupCost: number;
  holdingCost: number;
}

export interface Station {
  machine: string;
  /** When the queues were counted, in wall-clock seconds since 1970. Times count from here. */
  origin: number;
  calendar: Calendar;
  /** The share of its week that it is open. */
  openShare: number;
  /** In the order of the inflow table, which settles ties. */
  queues: Queue[];
  /** The queue that it is set up for, or NO_QUEUE. */
  current: number;
  warnings: Problem[];
}

export const NO_QUEUE = -1;

/** When the machine's real calendar has given as much working time as the method's even days do in `seconds`. */
export function onCalendar({ calendar, openShare }: Station, seconds: number, edge: 'start' | 'end'): number {
  const work = Math.round(seconds * openShare);
  const time = edge === 'end' && work > 0 ? endAtWork(calendar, work) : startAtWork(calendar, work);
  // Calendars are laid out for ten years only.
  return time < NEVER ? time : seconds;
}
