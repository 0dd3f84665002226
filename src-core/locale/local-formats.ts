// Dates and numbers for the eye, on the screens and on paper. Files and JSON never use these.
// Moments are the plant's wall clock in seconds since 1970, so every format reads them as UTC.
import { DAY, HOUR } from '../plant/time';

type Format = (value: number) => string;

// Whatever the locale, the years and the digits are those that the planner types into the tables.
const DIGITS = { numberingSystem: 'latn' } as const;
const CALENDAR = { ...DIGITS, calendar: 'gregory', timeZone: 'UTC' } as const;

const DATE = { day: 'numeric', month: 'short' } as const;
const COMMA_AFTER_WEEKDAY = /(?<=^\D+),(?= )/;

/** Making a format is slow, and a command that prints no date should not wait for it. */
function whenNeeded(make: () => { format: Format }): Format {
  let made: ReturnType<typeof make> | undefined;
  return (value) => (made ??= make()).format(value);
}

/** Without a locale, the computer's. The examples are British. */
export function localFormats(locale?: string) {
  const numberFormat = (options: Intl.NumberFormatOptions): Format =>
    whenNeeded(() => new Intl.NumberFormat(locale, { ...options, ...DIGITS }));

  function dateFormat(options: Intl.DateTimeFormatOptions): Format {
    const format = whenNeeded(() => new Intl.DateTimeFormat(locale, { ...options, ...CALENDAR }));
    return (moment) => format(moment * 1000);
  }

  /** Dates stand in sentences and lists that have commas of their own. */
  function withWeekday(options: Intl.DateTimeFormatOptions): Format {
    const format = dateFormat({ ...options, weekday: 'short' });
    return (moment) => format(moment).replace(COMMA_AFTER_WEEKDAY, '');
  }

  const clock = dateFormat({ timeStyle: 'short' });
  const clockTo24 = dateFormat({ hour: '2-digit', minute: '2-digit', hourCycle: 'h24' });
  const endClock: Format = (moment) =>
    moment % DAY === 0 && clock(23 * HOUR).includes('23') ? clockTo24(moment) : clock(moment);

  return {
    numberFormat,
    dateFormat,
    /** `1,234.567` */
    quantity: numberFormat({ maximumFractionDigits: 3 }),
    /** `4 Jan` */
    date: dateFormat(DATE),
    /** `4 Jan 2027` */
    fullDate: dateFormat({ ...DATE, year: 'numeric' }),
    /** `Mon 4 Jan` */
    day: withWeekday(DATE),
    /** `Mon 4 Jan 2027` */
    fullDay: withWeekday({ ...DATE, year: 'numeric' }),
    /** `Monday, 4 January 2027` */
    longDay: dateFormat({ dateStyle: 'full' }),
    /** `08:00` */
    clock,
    /** As `clock`, but a 24-hour clock ends its day at `24:00`. */
    endClock,
    /** `16:00–24:00` */
    clockSpan: (from: number, to: number): string => `${clock(from)}–${endClock(to)}`,
  };
}

export type LocalFormats = ReturnType<typeof localFormats>;
