// Whether `1,250` and `03/04/2027` can be read is decided by the cells around them.
import type { Spelling } from '../../../src-core/import/choices';
import {
  DATE_ORDERS,
  momentReadings,
  type DateOrder,
  type MomentReadings,
} from '../../../src-core/plant/cells/moments';
import {
  DECIMAL_MARKS,
  numberReadings,
  type DecimalMark,
  type NumberReadings,
} from '../../../src-core/plant/cells/numbers';
import type { Conventions } from '../../../src-core/plant/cells/parse-cell';
import type { Problem } from '../../../src-core/plant/problems';
import type { CellKind } from '../../../src-core/plant/tables';
import type { Layout } from './layout';
import { usualDecimalMark } from '../sheet';

const MARKS = [...DECIMAL_MARKS];
const YEAR_LAST = /^\D*\d\d?[-/. :]|^\d{6}$/;
const WHOLE_DATE = /^\d\d?([-/.])\d\d?\1\d{4}\b/;
/** Two decimals, which a code or a revision seldom has. */
const MONEY = /^[\d., ]*\d[.,]\d\d$/;
const HINTING_ROWS = 1000;
const STATED_ORDERS: Record<DateOrder, RegExp> = {
  'day first': /dd\W?mm\W?yy/i,
  'month first': /mm\W?dd\W?yy/i,
  'year first': /yy\W?mm\W?dd/i,
};
const DOTTED = /^\D*\d\d?\. ?\d\d?\./;

/** The ways of writing that all of a sheet's cells allow: every way if they tell nothing, none if they disagree. */
export interface Evidence {
  marks: DecimalMark[];
  orders: DateOrder[];
  /** A number whose point may part its thousands, and one whose comma may. */
  doubtfulPoint?: string;
  doubtfulComma?: string;
  doubtfulDates: string[];
  /** Its dates have dots, as they do where a point parts thousands. */
  hasDottedDates: boolean;
  usualMark?: DecimalMark;
}

function textsAt({ sheet, header }: Layout, positions: number[], pattern: RegExp, mostRows = Infinity): string[] {
  const texts = new Set<string>();
  for (const position of positions) {
    for (let index = header.bodyStart; index < Math.min(sheet.rows.length, mostRows); index++) {
      const cell = sheet.rows[index].cells[position];
      if (typeof cell === 'string' && pattern.test(cell)) texts.add(cell);
    }
  }
  return [...texts];
}

function positionsOf({ table, columns }: Layout, kinds: CellKind[]): number[] {
  return columns
    .filter(({ kind, field }) => kinds.includes(table === 'settings' && field === 'value' ? 'moment' : kind))
    .map(({ position }) => position);
}

function allowedBy<Way extends string>(ways: readonly Way[], readings: Partial<Record<Way, unknown>>[]): Way[] {
  const readable = readings.filter((reading) => Object.keys(reading).length > 0);
  return ways.filter((way) => readable.every((reading) => way in reading));
}

/** Each hint in turn narrows the ways, while there are several and it agrees with some. */
function narrowed<Way>(own: Way[], ...hints: Way[][]): Way[] {
  return hints.reduce((ways, hint) => {
    const agreed = ways.filter((way) => hint.includes(way));
    return agreed.length > 0 ? agreed : ways;
  }, own);
}

export function gatherEvidence(layout: Layout, thisYear: number): Evidence {
  const numberOf = (text: string): NumberReadings => numberReadings(text.replace(/ ?[%\p{L}]+$/u, ''));
  const dateOf = (text: string): MomentReadings => momentReadings(text, thisYear);
  const numbers = textsAt(layout, positionsOf(layout, ['number', 'integer', 'minutes']), /[.,]/);
  const dates = textsAt(layout, positionsOf(layout, ['moment']), YEAR_LAST);
  const [amounts, readings] = [numbers.map(numberOf), dates.map(dateOf)];
  const doubtfulDates = dates.filter((_, i) => new Set(Object.values(readings[i])).size > 1);

  // Where the table's own cells leave it open, a price or a date in an unused column may settle it.
  const unused = [...layout.header.texts.keys()].filter(
    (at) => !layout.columns.some(({ position }) => position === at),
  );
  const headings = positionsOf(layout, ['moment']).map((position) => layout.header.texts[position] ?? '');
  return {
    marks: narrowed(
      allowedBy(MARKS, amounts),
      allowedBy(MARKS, textsAt(layout, unused, MONEY, HINTING_ROWS).map(numberOf)),
    ),
    orders: narrowed(
      allowedBy(DATE_ORDERS, readings),
      DATE_ORDERS.filter((order) => headings.some((heading) => STATED_ORDERS[order].test(heading))),
      allowedBy(DATE_ORDERS, textsAt(layout, unused, WHOLE_DATE, HINTING_ROWS).map(dateOf)),
    ),
    doubtfulPoint: numbers.find((_, i) => amounts[i]['.']! < amounts[i][',']!),
    doubtfulComma: numbers.find((_, i) => amounts[i]['.']! > amounts[i][',']!),
    doubtfulDates,
    hasDottedDates: dates.some((text) => /^\d\d?\.\d\d?\.\d{4}/.test(text)),
    usualMark: usualDecimalMark(layout.sheet),
  };
}

/** `isAssumed`: no cell shows the mark, and it goes by how such files usually are. */
function decimalMarks(
  own: Evidence,
  all: Evidence[],
  chosen?: DecimalMark,
): { marks: DecimalMark[]; isAssumed?: boolean } {
  if (chosen && own.marks.length !== 1) return { marks: [chosen] };
  if (own.marks.length < 2) return own;
  const usual = own.usualMark;
  // As we write them ourselves.
  if (usual === '.' && !own.doubtfulComma && !own.hasDottedDates) return { marks: ['.'] };
  // A file with commas between its cells says nothing about one with semicolons.
  const alike = all.filter(({ usualMark }) => !usual || (usualMark ?? usual) === usual);
  const shared = MARKS.filter((mark) => alike.every(({ marks }) => marks.includes(mark)));
  if (usual === ',' && !own.doubtfulPoint) return { marks: [','], isAssumed: shared.includes('.') };
  if (shared.length < 2) return { marks: shared };
  const isPoint = !own.hasDottedDates && (usual === '.' || (!usual && !own.doubtfulComma));
  return isPoint ? { marks: ['.'], isAssumed: true } : { marks: MARKS };
}

function dateOrders(own: Evidence, all: Evidence[], chosen?: DateOrder): { orders: DateOrder[]; because?: string } {
  if (chosen && (own.orders.length === 0 || own.orders.includes(chosen))) return { orders: [chosen] };
  if (chosen && own.orders.length === 1 && own.doubtfulDates.length > 0)
    return { orders: own.orders, because: `since the sheet's other dates cannot be ${chosen}` };
  if (own.orders.length < 2 || own.doubtfulDates.length === 0) return { orders: own.orders };
  const shared = own.orders.filter((order) => all.every(({ orders }) => orders.includes(order)));
  if (shared.length === 1) return { orders: shared, because: 'as the dates of the other tables are' };
  if (!own.orders.includes('year first') && own.doubtfulDates.every((text) => DOTTED.test(text)))
    return { orders: ['day first'], because: 'as dates with dots are' };
  return { orders: own.orders };
}

/** A sheet's own cells decide; where they do not, its owner, and then the cells of all the sheets of the import. */
export function conventionsOf(
  layout: Layout,
  own: Evidence,
  all: Evidence[],
  thisYear: number,
  chosen: Spelling,
): { conventions: Conventions; warnings: Problem[] } {
  const { orders, because } = dateOrders(own, all, chosen.dateOrder);
  const { marks, isAssumed } = decimalMarks(own, all, chosen.decimalMark);
  const warnings: Problem[] = [];
  if (because)
    warnings.push({
      message: `Dates such as "${own.doubtfulDates[0]}" were read ${orders[0]}, ${because}.`,
      question: 'dateOrder',
    });
  const doubtful = isAssumed && (own.doubtfulComma ?? own.doubtfulPoint);
  if (doubtful) {
    const message = `No number here shows which mark is the decimal one. "${doubtful}" was read with a decimal ${marks[0] === '.' ? 'point' : 'comma'}.`;
    warnings.push({ message, question: 'decimalMark' });
  }
  return {
    conventions: { decimalMarks: marks, dateOrders: orders, thisYear, serialOffset: layout.sheet.serialOffset },
    warnings,
  };
}
