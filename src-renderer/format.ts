// Moments are the plant's wall clock in seconds since 1970, so every format reads them as UTC.
import type { CellValue } from '../src-core/plant/columns';
import type { Column } from '../src-core/plant/tables';
import { DAY, hasTime, HOUR, MINUTE, stamp, startOf, WEEKDAYS } from '../src-core/plant/time';

const quantities = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 3 });
const tenths = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 1 });

export function dateFormat(options: Intl.DateTimeFormatOptions): (moment: number) => string {
  const format = new Intl.DateTimeFormat('en-GB', { ...options, timeZone: 'UTC' });
  return (moment) => format.format(moment * 1000);
}

export const formatDate = dateFormat({ day: 'numeric', month: 'short' });
export const formatYear = dateFormat({ year: 'numeric' });
export const formatWeekday = (moment: number): string => WEEKDAYS[new Date(moment * 1000).getUTCDay()];
export const formatDay = (moment: number): string => `${formatWeekday(moment)} ${formatDate(moment)}`;
export const formatFullDay = (moment: number): string => `${formatDay(moment)} ${formatYear(moment)}`;
export const formatClock = (moment: number): string => stamp(moment).slice(11, 16);
export const formatMoment = (moment: number): string => `${formatDay(moment)} ${formatClock(moment)}`;

/** A due date at midnight is the end of the day before, which is the day that the planner wrote. */
export const formatDue = (moment: number): string =>
  moment % DAY === 0 ? formatDay(moment - 1) : formatMoment(moment);

export function formatPeriod(from: number, to: number): string {
  const sameDay = Math.floor(from / DAY) === Math.floor(to / DAY);
  return `${formatMoment(from)} – ${sameDay ? formatClock(to) : formatMoment(to)}`;
}

export const formatQuantity = (quantity: number): string => quantities.format(quantity);
export const formatRounded = (value: number): string => tenths.format(value < 100 ? value : Math.round(value));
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
  return parts.flatMap(([count, unit]) => (count ? `${count} ${unit}` : [])).join(' ');
}

/** For sums of time, where a day would be mistaken for a working day. */
export const formatHours = (minutes: number): string =>
  minutes > 0 && minutes < 60 ? `${formatRounded(minutes)} min` : `${formatRounded(minutes / 60)} h`;

/** A cell of a table. A month goes by its name, so that a swap with the day would show. */
export function formatCell(value: CellValue, { kind }: Column): string {
  if (typeof value === 'number') return formatQuantity(value);
  if (value === null || kind !== 'moment') return value ?? '';
  const moment = startOf(value);
  return `${formatDate(moment)} ${formatYear(moment)}${hasTime(value) ? ` ${formatClock(moment)}` : ''}`;
}
