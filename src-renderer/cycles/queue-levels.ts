import { openSpans, workAt } from '../../src-core/plant/calendar';
import type { Advised } from './views';

export type Level = [time: number, waiting: number, trigger: number];

/** With more breaks than this between two readings, each would be thinner than a pixel. */
const MOST_BREAKS = 30;

/** Of a queue that only grows, about this many readings are enough to draw it. */
const GROWING_POINTS = 24;

function isTelling([, waiting, trigger]: Level, index: number, levels: Level[]): boolean {
  const [before, after] = [levels[index - 1], levels[index + 1]];
  if (!before || !after || index % Math.ceil(levels.length / GROWING_POINTS) === 0) return true;
  const grows = before[1] > 0 && before[1] <= waiting && waiting <= after[1];
  return !grows || before[2] !== trigger || after[2] !== trigger;
}

/** One queue over time. It stands still while the machine is closed. */
export function levelsOf({ station: { calendar }, advice: { readings } }: Advised, queue: number): Level[] {
  const levels = readings
    .map(({ time, waiting, triggers }): Level => [time, waiting[queue], Math.max(0, triggers[queue])])
    .filter(isTelling);
  if (calendar.alwaysOpen) return levels;
  return levels.flatMap((level, index) => {
    const [[from, before, trigger], [to, after]] = [level, levels[index + 1] ?? level];
    const [spans, begun] = [openSpans(calendar, from, to), workAt(calendar, from)];
    if (spans.length > MOST_BREAKS) return [level];
    const slope = (after - before) / (workAt(calendar, to) - begun);
    const edges = spans.flat().filter((time) => time > from && time < to);
    return [level, ...edges.map((time): Level => [time, before + slope * (workAt(calendar, time) - begun), trigger])];
  });
}
