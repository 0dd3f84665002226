import { DAY, dayOf, hasTime, momentText, startOf } from '../time';
import { foreignMonth, foreignWeekdays } from './calendar-words';
import { parseTimeOfDay } from './clocks';
import { quoted, Unreadable } from './raw-cell';

export const DATE_ORDERS = ['day first', 'month first', 'year first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** The clean moment that a text means in each order of its parts; left out where it is no date in that order. */
export type MomentReadings = Partial<Record<DateOrder, string>>;

/** The number that a workbook gives to 1970-01-01. */
export const SERIAL_OF_1970 = 25569;
const LAST_SERIAL = 2958465;

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY =
  /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? | ?\((?:[a-z]{3}|[일월화수목금토])\)| [일월화수목금토]요일/i;
const ZONE = /(?<=\d:\d\d(?:[.,]\d+)?) ?(?:Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)$/;
const THREE_PARTS =
  /^(\d{1,4}|[a-z]{3,9})[-/., 년]+(\d\d?|[a-z]{3,9})[-/., 월]+(\d{1,4})[.일]?(?:(?:,? (?:at )?|T)(.+))?$/i;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:[T ]?(\d{4}|\d{6})| (.+))?$/;
/** Spellings of other programs, and what makes them one of the above. */
const RESPELLINGS: [RegExp, string][] = [
  [/^(\d\d?)([a-z]{3})(\d{4}|\d\d)(?:[: ](.+))?$/i, '$1 $2 $3 $4'],
  [/^(\d{4}-\d\d-\d\d)[-_](\d\d[.:]\d\d.*)$/, '$1 $2'],
  [/^(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?),? (.+)$/i, '$2 $1'],
  [/^(\d\d)(\d\d)(\d\d)$/, '$1-$2-$3'],
  [/ of /, ' '],
  [/,? [a-z]*day$| (?:mon|tue|wed|thu|fri|sat|sun|[일월화수목금토])$/i, ''],
];
const NO_YEAR = /^(\d\d?[-/. 월]+(\d\d?|[a-z]{3,9})[.일]?|[a-z]{3,9}[-. ]+\d\d?)$/i;

export const namesTimeZone = (text: string): boolean => ZONE.test(text);

function monthNumber(part: string): number {
  return /^\d/.test(part) ? Number(part) : MONTHS.findIndex((month) => month.startsWith(part.toLowerCase())) + 1;
}

function momentOf(year: string, month: string, day: string, time: number | null): string | undefined {
  if (!/^(\d\d|19\d\d|[2-9]\d{3})$/.test(year) || !/^\d\d?$/.test(day) || /^\d{3}/.test(month)) return undefined;
  const monthIndex = monthNumber(month) - 1;
  const date = new Date(Date.UTC(Number(year.padStart(4, '20')), monthIndex, Number(day)));
  if (date.getUTCMonth() !== monthIndex) return undefined;
  const moment = time === null ? dayOf(date.getTime() / 1000) : momentText(date.getTime() / 1000 + time);
  return isCleanMoment(moment) ? moment : undefined;
}

const isNear = (moment: string, thisYear: number): boolean => Math.abs(Number(moment.slice(0, 4)) - thisYear - 1) <= 3;

/** A year of two digits is only taken for one if it lies near `thisYear`, or nothing else is left. */
function likely(readings: [DateOrder, string][], thisYear: number): [DateOrder, string][] {
  const near = readings.filter(([, moment]) => isNear(moment, thisYear));
  return near.length > 0 ? near : readings;
}

/** `Mo, 15. März 2027`, `15 de marzo de 2027` or `2027年3月15日`, as the spellings above have it. */
function translated(text: string): string {
  return text
    .replace(/^(\d{4})年 ?(\d\d?)月 ?(\d\d?)日/, '$1-$2-$3')
    .replace(/^(\p{L}+)\.?,? (?=\d\d?\D+\w.*\d\d)/u, (all, word) => (foreignWeekdays([word]).length > 0 ? '' : all))
    .replace(/^(\d\d?)(?:er)?[-/. ]+(?:de )?(\p{L}{3,})[-/. ]+(?:de )?(?=\d)/u, (all, day, word) => {
      const month = foreignMonth(word);
      return month === undefined ? all : `${day} ${MONTHS[month]} `;
    });
}

export function momentReadings(text: string, thisYear: number): MomentReadings {
  const readings = readingsOf(text, thisYear);
  return Object.keys(readings).length > 0 ? readings : readingsOf(translated(text), thisYear);
}

function readingsOf(text: string, thisYear: number): MomentReadings {
  const bare = text
    .normalize('NFKC')
    .replace(/^'|(?<=\d)(st|nd|rd|th)\b/g, '')
    .replace(WEEKDAY, '')
    .replace(ZONE, '')
    .replace(/\s+/g, ' ');
  const plain = RESPELLINGS.reduce((spelled, [from, to]) => spelled.replace(from, to), bare).trim();
  const match = THREE_PARTS.exec(plain) ?? COMPACT.exec(plain);
  if (!match) return {};
  const [, a, b, c, timeText = match[5]] = match;
  const time = timeText ? parseTimeOfDay(timeText) : null;
  if (time === undefined) return {};

  const namedMonth = /[a-z]/i.test(a + b);
  const yearFirst = a.length === 4 || plain.includes('년');
  const sure = /^\d/.test(a)
    ? yearFirst
      ? momentOf(a, b, c, time)
      : momentOf(c, b, a, time)
    : momentOf(c, a, b, time);
  if (namedMonth || yearFirst) return sure ? Object.fromEntries(DATE_ORDERS.map((order) => [order, sure])) : {};

  // Any code has six digits, so those are a date only near this year.
  const moments = [sure, momentOf(c, a, b, time), momentOf(a, b, c, time)].map((moment) =>
    moment && /^\d{6}$/.test(bare) && !isNear(moment, thisYear) ? undefined : moment,
  );
  const readings = DATE_ORDERS.flatMap((order, i): [DateOrder, string][] => (moments[i] ? [[order, moments[i]]] : []));
  return Object.fromEntries(likely(readings, thisYear));
}

/** `orders` are those that its file may use: a text such as `03/04/2027` needs them to agree. */
export function parseMoment(text: string, orders: readonly DateOrder[], thisYear: number): string | Unreadable {
  if (text.length === 10 && isCleanMoment(text)) return text;
  const readings = momentReadings(text, thisYear);
  const all = [...new Set(Object.values(readings))];
  if (all.length === 0) {
    const cause = NO_YEAR.test(text) ? 'is not a date with a year' : 'is not a date';
    return new Unreadable(`${quoted(text)} ${cause}. Write it as 2027-01-04 or 2027-01-04 08:00.`);
  }
  const allowed = [...new Set(orders.flatMap((order) => readings[order] ?? []))];
  if (all.length === 1 || allowed.length === 1) return allowed[0] ?? all[0];
  const choices = Object.entries(readings).map(([order, moment]) => `${moment.slice(0, 10)} (${order})`);
  return new Unreadable(
    `${quoted(text)} is ambiguous: it could be ${choices.join(' or ')}. Choose the order of dates, or write the one you mean in that form.`,
    'dateOrder',
  );
}

/** The moment of a workbook's day number, to the nearest second. */
export function momentOfSerial(serial: number, withTime: boolean): string | undefined {
  // Workbooks count a 29 February 1900 that never was, so they are a day out before it.
  if (!(serial > 60 && serial < LAST_SERIAL + 1)) return undefined;
  const seconds = Math.round((serial - SERIAL_OF_1970) * DAY);
  return withTime ? momentText(seconds) : dayOf(seconds);
}

export function isCleanMoment(text: string): boolean {
  if (!/^(19|[2-9]\d)\d\d-\d\d-\d\d( \d\d:\d\d(:\d\d)?)?$/.test(text)) return false;
  const seconds = startOf(text);
  return !Number.isNaN(seconds) && (hasTime(text) ? momentText(seconds).startsWith(text) : dayOf(seconds) === text);
}
