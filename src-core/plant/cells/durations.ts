import { tidy } from '../../common/quantities';
import { parseNumber, type DecimalMark } from './numbers';
import { quoted, Unreadable } from './raw-cell';

export const MINUTES_A_DAY = 1440;

export interface TimeUnit {
  label: string;
  /** The minutes in one of it. For a rate: in which that many pieces are made. */
  minutes: number;
  /** It says how long a piece takes, so it suits only a run time. */
  perPiece?: true;
  isRate?: true;
  /** `1:30` is a minute and a half. */
  isClock?: true;
  spellings: RegExp;
}

const PIECES = '(pcs?|pieces?|parts?|units?|ea|qty|개)';

/** What a column of lengths of time may count. */
const TIME_UNITS = {
  s: { label: 'seconds', minutes: 1 / 60, spellings: /^(s|secs?|seconds?|초)$/ },
  min: { label: 'minutes', minutes: 1, spellings: /^(m|mins?|minutes?|분|hh?:mm(:ss)?)$/ },
  h: { label: 'hours', minutes: 60, spellings: /^(h|hrs?|hours?|시간)$/ },
  d: { label: 'days', minutes: MINUTES_A_DAY, spellings: /^(d|days?|일)$/ },
  w: { label: 'weeks', minutes: 7 * MINUTES_A_DAY, spellings: /^(w|wks?|weeks?|주)$/ },
  'mm:ss': { label: 'minutes and seconds', minutes: 1 / 60, isClock: true, spellings: /^mm?:ss$/ },
  'min/100': { label: 'minutes per 100', minutes: 0.01, perPiece: true, spellings: /^(min\w*|분)\/100( ?pcs|개)?$/ },
  'h/100': { label: 'hours per 100', minutes: 0.6, perPiece: true, spellings: /^(h\w*|시간)\/100( ?pcs|개)?$/ },
  'h/1000': { label: 'hours per 1,000', minutes: 0.06, perPiece: true, spellings: /^h\w*\/1,?000( ?pcs)?$/ },
  'pcs/min': {
    label: 'pieces per minute',
    minutes: 1,
    perPiece: true,
    isRate: true,
    spellings: new RegExp(`^${PIECES}/(min|minute|분)$`),
  },
  'pcs/h': {
    label: 'pieces per hour',
    minutes: 60,
    perPiece: true,
    isRate: true,
    spellings: new RegExp(`^(uph|pph|시간당 ?생산량|${PIECES}/(h|hr|hour|시간))$`),
  },
} as const satisfies Record<string, TimeUnit>;

export type UnitName = keyof typeof TIME_UNITS;
export const UNIT_NAMES = Object.keys(TIME_UNITS) as UnitName[];
export const unitOf = (name: UnitName): TimeUnit => TIME_UNITS[name];

export function unitSpelled(text: string): UnitName | undefined {
  const plain = text.toLowerCase().replace(/ ?\/ ?| per /, '/');
  return UNIT_NAMES.find((name) => TIME_UNITS[name].spellings.test(plain));
}

const FOREIGN_UNITS: [RegExp, UnitName][] = [
  [/^(sek|sekunden|secondes?|seg|segundos?)$/i, 's'],
  [/^(minuten|minutos?)$/i, 'min'],
  [/^(std|stunden?|heures?|horas?)$/i, 'h'],
  [/^(tage?|jours?|d[ií]as?)$/i, 'd'],
];

/** Not for every header: in an English one, "Std" is a standard. */
export const inEnglishUnits = (text: string): string =>
  text.replace(/\p{L}+/gu, (word) => FOREIGN_UNITS.find(([spellings]) => spellings.test(word))?.[1] ?? word);

/** Of a plain length of time, and not of a rate. */
export function minutesInUnit(text: string): number | undefined {
  const name = unitSpelled(text);
  return name && !unitOf(name).perPiece ? unitOf(name).minutes : undefined;
}

/** Days before a clock are how Python, .NET and SQL write a long duration. */
const AS_CLOCK =
  /^(?:(\d+)(?: ?(?:d|days?),? ?| |\.(?=\d\d:\d\d:)))?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?: ?(?:h|hrs?))?$/i;
const AS_ISO = /^P(?=.)(\d+[DW])?(?:T((?:[\d.]+[HMS])+))?$/;
const WITH_UNITS = /^(?:\d[\d.,]* ?\p{L}+\.? ?)+$/u;
const FRACTIONS: Record<string, string> = { '¼': '.2500', '½': '.5', '¾': '.7500' };

/** The minutes in `1:30`, `1.5 h`, `1h 30m` or `PT1H30M`; undefined for a text that names no unit. */
export function parseDuration(text: string, marks: readonly DecimalMark[]): number | Unreadable | undefined {
  const clock = AS_CLOCK.exec(text);
  if (clock) {
    const [days, hours, minutes, seconds] = clock.slice(1).map((part = '0') => Number(part.replace(',', '.')));
    return days * MINUTES_A_DAY + hours * 60 + minutes + seconds / 60;
  }

  const spelled = text
    .replace(AS_ISO, '$1$2')
    .replace(/ ?([¼½¾])/, (_, fraction: string) => FRACTIONS[fraction])
    .replace(/^[.,]/, '0$&')
    .replace(/(?<=\p{L})(,? and|,) /gu, ' ')
    .replace(/^(\d+ ?h ?[0-5]\d)$/i, '$1m');
  if (!WITH_UNITS.test(spelled)) return undefined;
  let minutes = 0;
  for (const [, digits, name] of spelled.matchAll(/(\d[\d.,]*) ?(\p{L}+)/gu)) {
    const [amount, unit] = [parseNumber(digits, marks), minutesInUnit(inEnglishUnits(name))];
    if (unit === undefined)
      return new Unreadable(
        `${quoted(text)} is not a length of time. Write a number, or one such as 1:30, 1.5 h or 2 days.`,
      );
    if (amount instanceof Unreadable) return amount;
    minutes += amount * unit;
  }
  return tidy(minutes);
}
