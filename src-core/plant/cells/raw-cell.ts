import { LIMITS, withCommas } from '../limits';
import type { Question } from '../problems';

/** A workbook's number whose format says more than its value. */
export type FormattedNumber =
  /** Days since 1899-12-30, whichever date system the workbook has. */
  | { format: 'date' | 'date-time'; value: number }
  /** A time of day or a duration, in days. */
  | { format: 'time'; value: number }
  | { format: 'percent'; value: number }
  /** Shown with leading zeros, or with a word before or after it. */
  | { format: 'padded'; value: number; shown: string };

/** A cell as its file holds it. Text is trimmed, and blank is null. */
export type RawCell = string | number | FormattedNumber | Unreadable | null;

/** Why a cell has no value. Returned and not thrown, since a file may have one in every row. */
export class Unreadable {
  readonly reason: string;
  readonly question?: Question;

  constructor(reason: string, question?: Question) {
    this.reason = reason;
    this.question = question;
  }
}

export const errorCell = (shown: string): Unreadable =>
  new Unreadable(`The cell shows the error ${shown}. Fix its formula, or type the value.`);

const ERROR_TEXT =
  /^(#(N\/A|NV|(REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC|ERROR|WERT|BEZUG|ZAHL)!|NAME\?)|#{4,}|Err:5\d\d)$/;
const UNUSUAL = /[^ -~]/;
// eslint-disable-next-line no-control-regex
const INVISIBLE = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;

/** Text without what its owner cannot see, so that two codes that look the same are the same. */
export function tidy(text: string): string {
  if (!UNUSUAL.test(text)) return text.trim();
  const visible = text.replace(INVISIBLE, '').replace(/[\u00a0\u2007\u2009\u202f\u3000]/g, ' ');
  return visible.replace(/\r\n?/g, '\n').normalize('NFC').trim();
}

const TOO_LONG = new Unreadable(`The cell is longer than the limit of ${withCommas(LIMITS.textLength)} characters.`);

export function textCell(text: string): RawCell {
  const clean = text && tidy(text);
  if (clean === '') return null;
  if (clean.length > LIMITS.textLength) return TOO_LONG;
  return (clean[0] === '#' || clean[3] === ':') && ERROR_TEXT.test(clean) ? errorCell(clean) : clean;
}

/** Text as a message quotes it. */
export const quoted = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
