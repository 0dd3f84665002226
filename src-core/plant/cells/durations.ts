import { parseNumber, withoutDust, type DecimalMark } from './numbers';
import { quoted, Unreadable } from './raw-cell';

export const MINUTES_A_DAY = 1440;

const UNITS: [names: RegExp, minutes: number][] = [
  [/^(s|secs?|seconds?|초)$/, 1 / 60],
  [/^(m|mins?|minutes?|분)$/, 1],
  [/^(h|hrs?|hours?|시간)$/, 60],
  [/^(d|days?|일)$/, MINUTES_A_DAY],
  [/^(w|wks?|weeks?|주)$/, 7 * MINUTES_A_DAY],
];

export function minutesInUnit(name: string): number | undefined {
  return UNITS.find(([names]) => names.test(name.toLowerCase()))?.[1];
}

const AS_CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$/;
const AS_ISO = /^P(?=.)(\d+D)?(?:T((?:[\d.]+[HMS])+))?$/;
const WITH_UNITS = /^(?:\d[\d.,]* ?\p{L}+\.? ?)+$/u;

/** The minutes in `1:30`, `1.5 h`, `1h 30m` or `PT1H30M`; undefined for a text that names no unit. */
export function parseDuration(text: string, marks: readonly DecimalMark[]): number | Unreadable | undefined {
  const clock = AS_CLOCK.exec(text);
  if (clock) return Number(clock[1]) * 60 + Number(clock[2]) + Number(clock[3]?.replace(',', '.') ?? 0) / 60;

  const spelled = text.replace(AS_ISO, '$1$2').replace(/^(\d+ ?h ?[0-5]\d)$/i, '$1m');
  if (!WITH_UNITS.test(spelled)) return undefined;
  let minutes = 0;
  for (const [, digits, name] of spelled.matchAll(/(\d[\d.,]*) ?(\p{L}+)/gu)) {
    const [amount, unit] = [parseNumber(digits, marks), minutesInUnit(name)];
    if (unit === undefined) return new Unreadable(`${quoted(text)} is not a length of time. Write 90, 1:30 or 1.5 h.`);
    if (amount instanceof Unreadable) return amount;
    minutes += amount * unit;
  }
  return withoutDust(minutes);
}
