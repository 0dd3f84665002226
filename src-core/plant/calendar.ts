import { HORIZON, NEVER } from './time';

/** From one time up to another, in seconds after the plan start. */
export type Span = readonly [from: number, to: number];

/**
 * A machine's working time, as plain data that can cross to a worker thread.
 * "Work" is the seconds of working time that have passed since the plan start.
 */
export interface Calendar {
  /** The open spans, in order, and then one at NEVER that ends every search. */
  readonly opens: Int32Array;
  readonly closes: Int32Array;
  /** The work done before each span. */
  readonly before: Int32Array;
  /** For each bucket of clock time or of work, the first span that can hold it. */
  readonly spanByTime: Int32Array;
  readonly spanByWork: Int32Array;
  /** All the work there is before the horizon. */
  readonly total: number;
  readonly alwaysOpen: boolean;
}

const BUCKET_BITS = 14;

/** In order, without overlaps, and cut to the horizon. */
export function merged(spans: readonly Span[]): Span[] {
  const result: [number, number][] = [];
  for (const span of spans.toSorted((a, b) => a[0] - b[0])) {
    const [from, to] = [Math.max(0, span[0]), Math.min(HORIZON, span[1])];
    const last = result.at(-1);
    if (to <= from) continue;
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else result.push([from, to]);
  }
  return result;
}

function without(open: Span[], closed: Span[]): Span[] {
  const result: Span[] = [];
  let first = 0;
  for (const span of open) {
    let from = span[0];
    while (first < closed.length && closed[first][1] <= from) first++;
    for (let i = first; i < closed.length && closed[i][0] < span[1]; i++) {
      if (closed[i][0] > from) result.push([from, closed[i][0]]);
      from = closed[i][1];
    }
    if (from < span[1]) result.push(from === span[0] ? span : [from, span[1]]);
  }
  return result;
}

function bucketIndex(limit: number, endOfSpan: (span: number) => number): Int32Array {
  const index = new Int32Array((limit >> BUCKET_BITS) + 1);
  for (let bucket = 0, span = 0; bucket < index.length; bucket++) {
    while (endOfSpan(span) < bucket << BUCKET_BITS) span++;
    index[bucket] = span;
  }
  return index;
}

/** Open during any of `open`, unless during any of `closed`. The spans may overlap and come in any order. */
export function makeCalendar(open: readonly Span[], closed: readonly Span[]): Calendar {
  const spans = without(merged(open), merged(closed));
  const opens = new Int32Array(spans.length + 1).fill(NEVER);
  const closes = opens.slice();
  const before = new Int32Array(spans.length + 2).fill(NEVER);
  let total = 0;
  spans.forEach(([from, to], i) => {
    [opens[i], closes[i], before[i]] = [from, to, total];
    total += to - from;
  });
  before[spans.length] = total;
  const spanByTime = bucketIndex(HORIZON, (span) => closes[span]);
  const spanByWork = bucketIndex(total, (span) => before[span + 1]);
  return { opens, closes, before, spanByTime, spanByWork, total, alwaysOpen: total === HORIZON };
}

/** The work done by `time`. */
export function workAt(calendar: Calendar, time: number): number {
  if (time >= HORIZON) return calendar.total;
  if (time <= 0) return 0;
  let span = calendar.spanByTime[time >> BUCKET_BITS];
  while (calendar.closes[span] < time) span++;
  const inside = time - calendar.opens[span];
  return calendar.before[span] + (inside > 0 ? inside : 0);
}

/** The working time from one time to another. 0 if they are the wrong way round. */
export const workBetween = (calendar: Calendar, from: number, to: number): number =>
  Math.max(0, workAt(calendar, to) - workAt(calendar, from));

/** The moment at which the machine takes up its work again after `work`: the last with just that much done. */
export function startAtWork(calendar: Calendar, work: number): number {
  if (work >= calendar.total) return NEVER;
  let span = calendar.spanByWork[work >> BUCKET_BITS];
  while (calendar.before[span + 1] <= work) span++;
  return calendar.opens[span] + work - calendar.before[span];
}

/** The first moment at which `work`, more than none, is done. */
export function endAtWork(calendar: Calendar, work: number): number {
  if (work > calendar.total) return NEVER;
  let span = calendar.spanByWork[work >> BUCKET_BITS];
  while (calendar.before[span + 1] < work) span++;
  return calendar.opens[span] + work - calendar.before[span];
}

/** `time` itself if the machine is open then, or else its next opening. */
export const nextOpen = (calendar: Calendar, time: number): number => startAtWork(calendar, workAt(calendar, time));

/** The open parts of the time from `from` to `to`. */
export function openSpans(calendar: Calendar, from: number, to: number): Span[] {
  const spans: Span[] = [];
  if (from >= HORIZON || to <= from) return spans;
  const limit = Math.min(to, HORIZON);
  for (let span = calendar.spanByTime[Math.max(0, from) >> BUCKET_BITS]; calendar.opens[span] < limit; span++) {
    if (calendar.closes[span] > from)
      spans.push([Math.max(from, calendar.opens[span]), Math.min(to, calendar.closes[span])]);
  }
  return spans;
}
