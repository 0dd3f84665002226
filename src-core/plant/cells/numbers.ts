import { quoted, Unreadable } from './raw-cell';

export const DECIMAL_MARKS = ['.', ','] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What a text means with each decimal mark; left out where it is no number with that mark. */
export type NumberReadings = Partial<Record<DecimalMark, number>>;

const WITH_POINT =
  /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, '’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d+)?|,\d+)(?:e[+-]?\d+)?$/i;
const CURRENCY = /^(?:[$€£¥₩]|USD|EUR|GBP|KRW) ?| ?(?:[$€£¥₩원]|USD|EUR|GBP|KRW)$/;
const PIECES = / ?(?:pcs?\.?|pieces?|ea\.?|each|units?|sets?|nos\.?|stk?\.?|stück|uds?\.?|pzs?\.?|pces?|[개個个件])$/i;

function bare(text: string): string {
  const plain = text.normalize('NFKC').replace(/^'/, '').replace('−', '-');
  const negative = /^\((.+)\)$|^(.+)-$|^-(.+)$/.exec(plain);
  const digits = (negative ? (negative[1] ?? negative[2] ?? negative[3]) : plain).replace(CURRENCY, '');
  return (negative ? '-' : '') + digits.replace(PIECES, '');
}

export function numberReadings(text: string): NumberReadings {
  const digits = bare(text);
  const readings: NumberReadings = {};
  if (WITH_POINT.test(digits)) readings['.'] = Number(digits.replace(/[, '’]/g, ''));
  if (WITH_COMMA.test(digits)) readings[','] = Number(digits.replace(/[. '’]/g, '').replace(',', '.'));
  return readings;
}

/** `marks` are the decimal marks that its file may use: a text such as `1,250` needs there to be just one. */
export function parseNumber(text: string, marks: readonly DecimalMark[]): number | Unreadable {
  const { '.': point, ',': comma } = numberReadings(text);
  if (point === undefined || comma === undefined || point === comma) {
    return point ?? comma ?? new Unreadable(`${quoted(text)} is not a number.`);
  }
  if (marks.length === 1) return marks[0] === '.' ? point : comma;
  const [small, large] = [Math.min(point, comma), Math.max(point, comma)];
  return new Unreadable(
    `${quoted(text)} could be ${large} or ${small}. Choose the decimal mark, or write ${large} with no separator or ${small.toFixed(4)} with four decimals.`,
    'decimalMark',
  );
}
