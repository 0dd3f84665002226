// What is typed is read as an imported cell is, but the planner's locale settles what a file leaves in doubt.
import { DATE_ORDERS, momentReadings, type DateOrder } from '../plant/cells/moments';
import { DECIMAL_MARKS, numberReadings, type DecimalMark } from '../plant/cells/numbers';
import { parseCell, type Conventions } from '../plant/cells/parse-cell';
import { quoted, textCell, Unreadable } from '../plant/cells/raw-cell';
import type { CellValue } from '../plant/columns';
import type { Column } from '../plant/tables';

/** How the planner writes numbers and dates. */
export interface Notation {
  decimalMark: DecimalMark;
  dateOrder: DateOrder;
  /** The English for each word of a date, in lower case. It is blank for a filler such as `de`. */
  dateWords: ReadonlyMap<string, string>;
  thisYear: number;
}

/** Ways to read a text in place of the notation's. */
export type Ways = Partial<Pick<Conventions, 'decimalMarks' | 'dateOrders'>>;

export const EVERY_WAY: Ways = { decimalMarks: DECIMAL_MARKS, dateOrders: DATE_ORDERS };

export const isNumeric = ({ kind }: Pick<Column, 'kind'>): boolean => ['number', 'integer', 'minutes'].includes(kind);

/** The text that reads as the value again. A date stays `2027-01-04`, which no spreadsheet can mistake. */
export const textOf = (value: CellValue | undefined, mark: DecimalMark): string =>
  typeof value === 'number' ? String(value).replace('.', mark) : (value ?? '');

export const DATE_WORD = /([\p{L}\p{M}]+)\.?/gu;
const SHORT_YEAR = /^(\d\d?[-/. ]+\d\d?[-/. ]+)(\d\d)(?!\d)/;

function readMoment(text: string, column: Column, notation: Notation, conventions: Conventions) {
  const read = (spelled: string) => parseCell(textCell(spelled), column, conventions);
  const english = read(
    text.replace(DATE_WORD, (all, word: string) => notation.dateWords.get(word.toLowerCase()) ?? all),
  );
  const value = english instanceof Unreadable || english === null ? read(text) : english;
  if (typeof value !== 'string' || notation.dateOrder === 'year first' || !SHORT_YEAR.test(text)) return value;
  // An import takes whichever part is a year close to this one, even against the locale's order.
  const inFull = read(text.replace(SHORT_YEAR, (_, rest: string, year: string) => `${rest}20${year}`));
  return typeof inFull === 'string' && inFull !== value
    ? new Unreadable(`${quoted(text)} could be ${inFull} or ${value}. Write its year with four digits.`)
    : value;
}

export function readText(text: string, column: Column, notation: Notation, ways?: Ways): CellValue | Unreadable {
  const { decimalMark, dateOrder, thisYear } = notation;
  const conventions = { decimalMarks: [decimalMark], dateOrders: [dateOrder], thisYear, serialOffset: 0, ...ways };
  return column.kind === 'moment'
    ? readMoment(text.trim(), column, notation, conventions)
    : parseCell(textCell(text), column, conventions);
}

/**
 * For the cells of one paste: why a cell cannot be left to the locale. A block that has `2.5` in a locale that
 * writes `2,5` comes from elsewhere, so its `1.250` is in doubt. So is `04/03/2027` beside a date of another order.
 */
export function doubtsAmong(
  cells: [column: Column, text: string][],
  notation: Notation,
): (column: Column, text: string) => Unreadable | undefined {
  const isForeign = (isOfKind: (column: Column) => boolean, readingsOf: (text: string) => object, way: string) =>
    [...new Set(cells.flatMap(([column, text]) => (isOfKind(column) ? text : [])))]
      .map((text) => Object.keys(readingsOf(text)))
      .some((ways) => ways.length > 0 && !ways.includes(way));
  const dateReadings = (text: string) => momentReadings(text, notation.thisYear);
  const ways: Ways = {
    ...(isForeign(isNumeric, numberReadings, notation.decimalMark) && { decimalMarks: DECIMAL_MARKS }),
    ...(isForeign(({ kind }) => kind === 'moment', dateReadings, notation.dateOrder) && { dateOrders: DATE_ORDERS }),
  };
  if (!ways.decimalMarks && !ways.dateOrders) return () => undefined;
  return (column, text) => {
    const value = readText(text, column, notation, ways);
    return value instanceof Unreadable && value.question ? value : undefined;
  };
}
