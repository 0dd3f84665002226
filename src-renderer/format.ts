// Dates and numbers in the computer's locale. They are for the eye only: never parse, compare or save one.
import { localFormats } from '../src-core/locale/local-formats';
import type { CellValue } from '../src-core/plant/columns';
import type { Column } from '../src-core/plant/tables';
import { DAY, hasTime, HOUR, MINUTE, startOf } from '../src-core/plant/time';

export const {
  numberFormat,
  dateFormat,
  quantity: formatQuantity,
  date: formatDate,
  fullDate: formatFullDate,
  day: formatDay,
  fullDay: formatFullDay,
  clock: formatClock,
  clockSpan: formatClockSpan,
} = localFormats();

const tenths = numberFormat({ maximumFractionDigits: 1 });
const percents = [0, 1].map((maximumFractionDigits) => numberFormat({ style: 'percent', maximumFractionDigits }));

export const formatYear = dateFormat({ year: 'numeric' });
/** The shifts table does not take this name: its days are the English `WEEKDAYS`. */
export const formatWeekday = dateFormat({ weekday: 'short' });
export const formatMoment = (moment: number): string => `${formatDay(moment)} ${formatClock(moment)}`;

/** A due date at midnight is the end of the day before, which is the day that the planner wrote. */
export const formatDue = (moment: number): string =>
  moment % DAY === 0 ? formatDay(moment - 1) : formatMoment(moment);

export function formatPeriod(from: number, to: number): string {
  const sameDay = Math.floor(from / DAY) === Math.floor(to / DAY);
  return `${formatMoment(from)} – ${sameDay ? formatClock(to) : formatMoment(to)}`;
}

export const formatRounded = (value: number): string => tenths(value < 100 ? value : Math.round(value));
/** `50%` for 0.5. */
export const formatPercent = (share: number, decimals: 0 | 1 = 0): string => percents[decimals](share);
export const counted = (count: number, noun: string): string =>
  `${formatQuantity(count)} ${noun}${count === 1 ? '' : 's'}`;

/** In its two largest units, as `2 d 5 h`. */
export function formatDuration(seconds: number): string {
  if (seconds < MINUTE) return seconds === 0 ? '0 min' : `${Math.ceil(seconds)} s`;
  const minutes = Math.round(seconds / MINUTE);
  const hours = Math.round(seconds / HOUR);
  const parts: [number, string][] =
    minutes < DAY / MINUTE
      ? [
          [Math.floor(minutes / 60), 'h'],
          [minutes % 60, 'min'],
        ]
      : [
          [Math.floor(hours / 24), 'd'],
          [hours % 24, 'h'],
        ];
  return parts.flatMap(([count, unit]) => (count ? `${formatQuantity(count)} ${unit}` : [])).join(' ');
}

/** For sums of time, where a day would be mistaken for a working day. */
export const formatHours = (minutes: number): string =>
  minutes > 0 && minutes < 60 ? `${formatRounded(minutes)} min` : `${formatRounded(minutes / 60)} h`;

/** A cell of a table. A month goes by its name, so that a swap with the day would show. */
export function formatCell(value: CellValue, { kind }: Column): string {
  if (typeof value === 'number') return formatQuantity(value);
  if (value === null || kind !== 'moment') return value ?? '';
  const moment = startOf(value);
  return `${formatFullDate(moment)}${hasTime(value) ? ` ${formatClock(moment)}` : ''}`;
}
