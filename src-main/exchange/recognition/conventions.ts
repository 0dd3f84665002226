// Whether `1,250` and `03/04/2027` can be read is decided by the cells around them.
import type { Spelling } from '../../../src-core/import/choices';
import { DATE_ORDERS, momentReadings, type DateOrder } from '../../../src-core/plant/cells/moments';
import { DECIMAL_MARKS, numberReadings, type DecimalMark } from '../../../src-core/plant/cells/numbers';
import type { Conventions } from '../../../src-core/plant/cells/parse-cell';
import type { CellKind } from '../../../src-core/plant/tables';
import type { Layout } from './layout';
import { usualDecimalMark } from '../sheet';

const MARKS = [...DECIMAL_MARKS];
const YEAR_LAST = /^\D*\d\d?[-/. :]|^\d{6}$/;
const DOTTED = /^\D*\d\d?\. ?\d\d?\./;

/** The ways of writing that all of a sheet's cells allow: every way if they tell nothing, none if they disagree. */
export interface Evidence {
  marks: DecimalMark[];
  orders: DateOrder[];
  /** Some number has a point that may part its thousands. */
  doubtfulPoint: boolean;
  /** Some number has a comma that may part its thousands. */
  doubtfulComma: boolean;
  doubtfulDates: string[];
}

function textsOf({ table, sheet, header, columns }: Layout, kinds: CellKind[], pattern: RegExp): string[] {
  const texts = new Set<string>();
  for (const { kind, field, position } of columns) {
    if (!kinds.includes(table === 'settings' && field === 'value' ? 'moment' : kind)) continue;
    for (let index = header.bodyStart; index < sheet.rows.length; index++) {
      const cell = sheet.rows[index].cells[position];
      if (typeof cell === 'string' && pattern.test(cell)) texts.add(cell);
    }
  }
  return [...texts];
}

function allowedBy<Way extends string>(ways: readonly Way[], readings: Partial<Record<Way, unknown>>[]): Way[] {
  const readable = readings.filter((reading) => Object.keys(reading).length > 0);
  return ways.filter((way) => readable.every((reading) => way in reading));
}

export function gatherEvidence(layout: Layout, thisYear: number): Evidence {
  const numbers = textsOf(layout, ['number', 'integer', 'minutes'], /[.,]/).map((text) =>
    numberReadings(text.replace(/ ?[%\p{L}]+$/u, '')),
  );
  const dates = textsOf(layout, ['moment'], YEAR_LAST);
  const readings = dates.map((text) => momentReadings(text, thisYear));
  return {
    marks: allowedBy(MARKS, numbers),
    orders: allowedBy(DATE_ORDERS, readings),
    doubtfulPoint: numbers.some((number) => number['.']! < number[',']!),
    doubtfulComma: numbers.some((number) => number['.']! > number[',']!),
    doubtfulDates: dates.filter((_, i) => new Set(Object.values(readings[i])).size > 1),
  };
}

function decimalMarks(layout: Layout, own: Evidence, all: Evidence[], chosen?: DecimalMark): DecimalMark[] {
  if (chosen && own.marks.length !== 1) return [chosen];
  if (own.marks.length < 2) return own.marks;
  const usual = usualDecimalMark(layout.sheet);
  // A point is our own decimal mark, unless semicolons or another sheet hint at a country that parts thousands with it.
  if (usual === '.' && !own.doubtfulComma) return ['.'];
  if (usual === ',' && !own.doubtfulPoint) return [','];
  const shared = MARKS.filter((mark) => all.every(({ marks }) => marks.includes(mark)));
  if (shared.length < 2) return shared;
  return usual === '.' || (!usual && !own.doubtfulComma) ? ['.'] : MARKS;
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
): { conventions: Conventions; warning?: string } {
  const { orders, because } = dateOrders(own, all, chosen.dateOrder);
  return {
    conventions: {
      decimalMarks: decimalMarks(layout, own, all, chosen.decimalMark),
      dateOrders: orders,
      thisYear,
      serialOffset: layout.sheet.serialOffset,
    },
    warning: because && `Dates such as "${own.doubtfulDates[0]}" were read ${orders[0]}, ${because}.`,
  };
}
