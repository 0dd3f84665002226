import { tidy, toDigits } from '../../common/quantities';
import type { CellValue } from '../columns';
import type { CellKind, Column } from '../tables';
import { DAY } from '../time';
import { clockText, parseTimeOfDay, withoutNextDay } from './clocks';
import { minutesInUnit, MINUTES_A_DAY, parseDuration } from './durations';
import { momentOfSerial, parseMoment, type DateOrder } from './moments';
import { parseNumber, type DecimalMark } from './numbers';
import { quoted, Unreadable, type RawCell } from './raw-cell';
import { parseWeekdays } from './weekdays';

/** What a sheet's ambiguous cells may mean. */
export interface Conventions {
  decimalMarks: readonly DecimalMark[];
  dateOrders: readonly DateOrder[];
  thisYear: number;
  /** What to add to a bare day number to count it from 1899-12-30. */
  serialOffset: number;
}

/** A column as one sheet has it. */
export interface SourceColumn extends Column {
  /** The minutes in the unit of time that its header names. */
  readonly headerUnit?: number;
  /** Its numbers count the pieces that are made in that time. */
  readonly isRate?: boolean;
  /** Its `1:30` is a minute and a half. */
  readonly isClock?: boolean;
  /** A person has headed it with seconds, and may have typed minutes and seconds into it. */
  readonly saysSeconds?: boolean;
}

type Filled = Exclude<RawCell, Unreadable | null>;
type Parser = (cell: Filled, column: SourceColumn, conventions: Conventions) => CellValue | Unreadable;

const PLAIN_NUMBER = /^\d{1,15}(\.\d\d?)?$/;
/** Not `n/a` or `NaN`: those say that a value is wanting, and a blank run time would count as none. */
const NO_VALUE = /^([-–—]|null|\\N)$/i;
/** How SAP, MySQL, SQL Server and .NET write a blank date. */
const NO_DATE = /^(0000-00-00|00[./]00[./]0000|00000000|(1753|0001)-01-01)([ T]00:00:00(\.0+)?)?$/;
/** 1982 to 2119: a smaller or larger number in a column of dates is more likely a mistake. */
const LIKELY_SERIALS = [30_000, 80_000];

/** Whether a text is what people and databases write for a blank number or date. */
export const meansNoValue = (text: string): boolean => NO_VALUE.test(text) || NO_DATE.test(text);

/** The minutes in the unit of a column of lengths of time. */
export function minutesInColumn(column: Column): number | undefined {
  if (column.kind === 'minutes') return 1;
  if (column.unit === 'hours') return 60;
  return column.unit === 'days' ? MINUTES_A_DAY : undefined;
}

/** The unit of a column of lengths of time. */
export const timeUnitOf = ({ unit }: Column): string => (unit === 'days' || unit === 'hours' ? unit : 'minutes');

/** A cell as text. */
export function shown(cell: Filled): string {
  if (typeof cell === 'string') return cell;
  if (typeof cell === 'number') return String(Number.isInteger(cell) ? cell : toDigits(cell, 15));
  if (cell.format === 'padded') return cell.shown;
  if (cell.format === 'percent') return `${tidy(cell.value * 100)}%`;
  if (cell.format === 'time') return clockText(Math.round(cell.value * DAY) % DAY);
  return momentOfSerial(cell.value, cell.format === 'date-time') ?? String(cell.value);
}

const isDateOrTime = (cell: Filled): boolean =>
  typeof cell === 'object' && !['padded', 'percent'].includes(cell.format);

const dateInstead = (cell: Filled, wanted: string): Unreadable =>
  new Unreadable(`The cell holds a date or time (${shown(cell)}), not ${wanted}. Change its format and type it again.`);

const NO_RATE = new Unreadable('At a rate of 0 nothing would ever be made. Write the rate, or leave it blank.');

const hoursOrMinutes = (text: string): Unreadable =>
  new Unreadable(`${quoted(text)} could be hours and minutes, or minutes and seconds. Write it in seconds.`);

const code: Parser = (cell) => (isDateOrTime(cell) ? dateInstead(cell, 'a code') : shown(cell));

const number: Parser = (cell, column, { decimalMarks }) => {
  const unit = minutesInColumn(column);
  const scaled = (value: number): number | Unreadable => {
    if (!unit || !column.headerUnit) return value;
    if (column.isRate) return value === 0 ? NO_RATE : tidy(column.headerUnit / value);
    return column.headerUnit === unit ? value : tidy((value * column.headerUnit) / unit);
  };
  if (typeof cell === 'number') return scaled(cell);
  if (typeof cell === 'string') {
    if (PLAIN_NUMBER.test(cell)) return scaled(Number(cell));
    if (meansNoValue(cell)) return null;
    const sign = column.unit === 'percent' ? / ?%$/ : column.header === 'Step' ? /^op[-. ]*(?=\d)/i : '';
    const value = parseNumber(cell.replace(sign, ''), decimalMarks);
    if (typeof value === 'number') return scaled(value);
    if (column.headerUnit === 1 / 60 && /^\d+:\d\d$/.test(cell)) {
      return column.isClock
        ? scaled(Number(cell.split(':')[0]) * 60 + Number(cell.split(':')[1]))
        : hoursOrMinutes(cell);
    }
    const minutes = (unit && parseDuration(cell, decimalMarks)) ?? value;
    return typeof minutes === 'number' ? minutes / unit! : minutes;
  }
  if (cell.format === 'padded') {
    // As in the format `0.0 "h"`.
    const shownUnit = unit && minutesInUnit(/\p{L}+$/u.exec(cell.shown.trim())?.[0] ?? '');
    return shownUnit ? tidy((cell.value * shownUnit) / unit) : scaled(cell.value);
  }
  // A spreadsheet takes a typed 1:30 for hours and minutes, whatever the header says.
  if (cell.format === 'time' && column.saysSeconds && cell.value > 1 / 24 && Math.round(cell.value * DAY) % 60 === 0)
    return hoursOrMinutes(shown(cell));
  if (cell.format === 'percent') return column.unit === 'percent' ? tidy(cell.value * 100) : scaled(cell.value);
  // To the millisecond: a fraction of a day is seldom exact.
  if (cell.format === 'time' && unit) return Math.round(cell.value * DAY * 1000) / (60_000 * unit);
  return dateInstead(cell, 'a number');
};

const moment: Parser = (cell, _, { dateOrders, thisYear, serialOffset }) => {
  const text = shown(cell);
  if (typeof cell === 'object' && (cell.format === 'date' || cell.format === 'date-time')) {
    const date = momentOfSerial(cell.value, cell.format === 'date-time');
    return date ?? new Unreadable(`The cell's date is not between 1900 and 9999. Type it again, or clear it.`);
  }
  if (meansNoValue(text)) return null;
  const serial = /^\d{5}([.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : 0;
  if (serial > LIKELY_SERIALS[0] && serial < LIKELY_SERIALS[1]) {
    return momentOfSerial(serial + serialOffset, !Number.isInteger(serial))!;
  }
  return parseMoment(text, dateOrders, thisYear);
};

function secondsIntoDay(cell: Filled): number | undefined {
  const ofDays = (days: number): number => Math.round(days * DAY) % DAY || (days > 0.5 ? DAY : 0);
  if (typeof cell === 'number' && !Number.isInteger(cell)) return cell > 0 && cell < 1 ? ofDays(cell) : undefined;
  if (typeof cell === 'object' && (cell.format === 'time' || cell.format === 'date-time')) {
    return cell.value < 0 ? undefined : ofDays(cell.value);
  }
  const text = shown(cell);
  if (!/^0[.,]\d+$/.test(text)) return parseTimeOfDay(withoutNextDay(text));
  // A time that has lost its format is a fraction of a day. But 0.25 could also be 00:25.
  return text.length === 4 ? undefined : ofDays(Number(text.replace(',', '.')));
}

const clock: Parser = (cell) => {
  const seconds = secondsIntoDay(cell);
  if (seconds !== undefined) return clockText(seconds);
  return new Unreadable(`${quoted(shown(cell))} is not a time of day. Write it as 08:30.`);
};

const weekdays: Parser = (cell) =>
  parseWeekdays(shown(cell)) ??
  new Unreadable(`${quoted(shown(cell))} names no days of the week. Write Sat, Mon-Fri or Mon+Wed.`);

const PARSERS: Record<CellKind, Parser> = {
  code,
  text: shown,
  number,
  integer: number,
  minutes: number,
  moment,
  clock,
  weekdays,
};

/** The clean value of a cell. Whether the column allows that value is for validation to say. */
export function parseCell(cell: RawCell, column: SourceColumn, conventions: Conventions): CellValue | Unreadable {
  return cell === null || cell instanceof Unreadable ? cell : PARSERS[column.kind](cell, column, conventions);
}
