import type { PlantTables } from '../plant/tables';
import { DAY, HOUR, secondsOfDay, stamp, startOf, weekdayNumbers } from '../plant/time';

/** In seconds from the start of the day on which it begins. */
export interface Shift {
  from: number;
  to: number;
}

// Two rows of a calendar are one shift with a break if they are this close, and together no longer than this.
const LONGEST_BREAK = 2 * HOUR;
const LONGEST_SHIFT = 11 * HOUR;

/** A `to` at or before `from` is on the next day. */
export function shiftBetween(from: string, to: string): Shift {
  const [begins, ends] = [secondsOfDay(from), secondsOfDay(to)];
  return { from: begins, to: ends <= begins ? ends + DAY : ends };
}

/** As `22:00-06:00`. */
export const shiftName = ({ from, to }: Shift): string =>
  [from, to].map((time) => (time === DAY ? '24:00' : stamp(time).slice(11, 16))).join('-');

function acrossBreaks(parts: Shift[]): Shift[] {
  const shifts: Shift[] = [];
  for (const { from, to } of parts.toSorted((a, b) => a.from - b.from)) {
    const last = shifts.at(-1);
    if (last && from > last.to && from - last.to <= LONGEST_BREAK && to - last.from <= LONGEST_SHIFT) last.to = to;
    else shifts.push({ from, to });
  }
  return shifts;
}

/** The shifts that begin on `day` on any machine's calendar, the earliest first. */
export function shiftsOn({ shifts, machines }: Pick<PlantTables, 'shifts' | 'machines'>, day: string): Shift[] {
  const used = new Set(machines.map(({ calendar }) => calendar));
  const worksOn = (time: number) =>
    shifts.filter(({ days }) => weekdayNumbers(days).includes(new Date(time * 1000).getUTCDay()));
  // A night shift's break may fall after midnight, so the days on both sides count too.
  const parts = [-DAY, 0, DAY].flatMap((offset) =>
    worksOn(startOf(day) + offset).map(({ calendar, from, to }) => {
      const part = shiftBetween(from, to);
      return { calendar, from: part.from + offset, to: part.to + offset };
    }),
  );
  const all = [...Map.groupBy(parts, ({ calendar }) => calendar)]
    .flatMap(([calendar, own]) => (used.has(calendar) ? acrossBreaks(own) : []))
    .filter(({ from }) => from >= 0 && from < DAY);
  return [...new Map(all.map((shift) => [shiftName(shift), shift])).values()].sort(
    (a, b) => a.from - b.from || a.to - b.to,
  );
}
