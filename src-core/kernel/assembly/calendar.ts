// The look-ups of plant/calendar.ts, on all machines' calendars packed into one array.
import { NO_INTS } from './columns';

export const HORIZON: i32 = 3660 * 86400;
export const NEVER: i32 = 500_000_000;
const BUCKET_BITS = 14;

// A span is four numbers: when it opens and closes, and the work done before and after it.
const CLOSES = 1;
const BEFORE = 2;
const AFTER = 3;
const SPAN = 4;

/** Spans, and buckets that hold the place of the first span that can contain a time or a work. */
export let calendars = NO_INTS;
/** By machine: where its buckets begin. Machines with the same calendar have the same. */
export let timeBuckets = NO_INTS;
export let workBuckets = NO_INTS;
export let totalWork = NO_INTS;

export function workAt(machine: i32, time: i32): i32 {
  if (time >= HORIZON) return totalWork[machine];
  let span = calendars[timeBuckets[machine] + (time >> BUCKET_BITS)];
  while (calendars[span + CLOSES] < time) span += SPAN;
  return calendars[span + BEFORE] + max(0, time - calendars[span]);
}

export function startAtWork(machine: i32, work: i32): i32 {
  if (work >= totalWork[machine]) return NEVER;
  let span = calendars[workBuckets[machine] + (work >> BUCKET_BITS)];
  while (calendars[span + AFTER] <= work) span += SPAN;
  return calendars[span] + work - calendars[span + BEFORE];
}

export function endAtWork(machine: i32, work: i32): i32 {
  if (work > totalWork[machine]) return NEVER;
  let span = calendars[workBuckets[machine] + (work >> BUCKET_BITS)];
  while (calendars[span + AFTER] < work) span += SPAN;
  return calendars[span] + work - calendars[span + BEFORE];
}

export function sameCalendar(machine: i32, other: i32): bool {
  return timeBuckets[machine] == timeBuckets[other];
}
