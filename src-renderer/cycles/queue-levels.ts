import { openSpans, workAt } from '../../src-core/plant/calendar';
import type { Advised } from './views';

export type Level = [time: number, waiting: number, trigger: number];

/** With more breaks than this between two readings, each would be thinner than a pixel. */
const MOST_BREAKS = 30;

/** One queue over time. It stands still while the machine is closed. */
export function levelsOf({ station: { calendar }, advice: { readings } }: Advised, queue: number): Level[] {
  const levels = readings.map(({ time, waiting, triggers }): Level => [
    time,
    waiting[queue],
    Math.max(0, triggers[queue]),
  ]);
  return levels.flatMap((level, index) => {
    const [[from, before, trigger], [to, after]] = [level, levels[index + 1] ?? level];
    const [spans, begun] = [openSpans(calendar, from, to), workAt(calendar, from)];
    if (spans.length > MOST_BREAKS || calendar.alwaysOpen) return [level];
    const slope = (after - before) / (workAt(calendar, to) - begun);
    const edges = spans.flat().filter((time) => time > from && time < to);
    return [level, ...edges.map((time): Level => [time, before + slope * (workAt(calendar, time) - begun), trigger])];
  });
}
