import { DAY, HOUR, MINUTE, startOf } from '../../src-core/plant/time';
import { dateFormat, formatClock, formatFullDay, formatWeekday, formatYear } from '../format';

/** One division of the axis, in wall-clock seconds since 1970. */
export interface Tick {
  from: number;
  to: number;
  label: string;
}

interface Unit {
  /** Roughly, for months and years. */
  seconds: number;
  floor(moment: number): number;
  label(moment: number): string;
}

const A_MONDAY = 4 * DAY;

function fixed(seconds: number, label: Unit['label']): Unit {
  return { seconds, label, floor: (moment) => A_MONDAY + Math.floor((moment - A_MONDAY) / seconds) * seconds };
}

function months(count: number, label: Unit['label']): Unit {
  function floor(moment: number): number {
    const date = new Date(moment * 1000);
    return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() - (date.getUTCMonth() % count)) / 1000;
  }
  return { seconds: count * 31 * DAY, floor, label };
}

function years(count: number, label: Unit['label']): Unit {
  const floor = (moment: number): number =>
    Date.UTC(count * Math.floor(new Date(moment * 1000).getUTCFullYear() / count), 0) / 1000;
  return { seconds: count * 366 * DAY, floor, label };
}

const dayOfMonth = (moment: number): string => `${new Date(moment * 1000).getUTCDate()}`;
const monthName = dateFormat({ month: 'short' });
const fullDay = fixed(DAY, formatFullDay);
const fullMonth = months(1, dateFormat({ month: 'long', year: 'numeric' }));
const year = years(1, formatYear);
const dayOfWeek = (moment: number): string => `${formatWeekday(moment)} ${dayOfMonth(moment)}`;

/** From fine to coarse, each with the least pixels for a division. */
const LEVELS: { minor: Unit; major: Unit; pixels: number }[] = [
  ...[MINUTE, 5 * MINUTE, 15 * MINUTE, 30 * MINUTE, HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR].map((seconds) => ({
    minor: fixed(seconds, formatClock),
    major: fullDay,
    pixels: seconds === 12 * HOUR ? 58 : 44,
  })),
  { minor: fixed(DAY, dayOfWeek), major: fullMonth, pixels: 50 },
  { minor: fixed(DAY, dayOfMonth), major: fullMonth, pixels: 21 },
  { minor: fixed(7 * DAY, dayOfWeek), major: fullMonth, pixels: 52 },
  { minor: months(1, monthName), major: year, pixels: 36 },
  { minor: months(3, monthName), major: year, pixels: 36 },
  { minor: year, major: years(10, () => ''), pixels: 36 },
  { minor: years(10, formatYear), major: years(100, () => ''), pixels: 36 },
  { minor: years(100, formatYear), major: years(100, () => ''), pixels: 0 },
];

/** Its month, day and hour have two digits on any clock, so its labels are about the longest. */
const LONG_MOMENT = startOf('2027-11-22 22:00:00');

function ticksOf(unit: Unit, from: number, to: number): Tick[] {
  const ticks: Tick[] = [];
  for (let moment = unit.floor(from); moment < to;) {
    const next = unit.floor(moment + unit.seconds);
    ticks.push({ from: moment, to: next, label: unit.label(moment) });
    moment = next;
  }
  return ticks;
}

/** The axis's two tiers: the finest whose labels fit at `scale` seconds to a pixel. `roomFor` gives a label's pixels. */
export function timeTicks(
  from: number,
  to: number,
  scale: number,
  roomFor: (label: string) => number,
): { major: Tick[]; minor: Tick[] } {
  const { major, minor } =
    LEVELS.find(({ minor: { seconds, label }, pixels }) => {
      const room = seconds / scale;
      return room >= pixels && room >= roomFor(label(LONG_MOMENT));
    }) ?? LEVELS.at(-1)!;
  return { major: ticksOf(major, from, to), minor: ticksOf(minor, from, to) };
}
