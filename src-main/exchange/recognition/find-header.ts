// Which rows of a sheet are its header, and what they call each column.
import { HEADER_SEARCH_ROWS, meaningOf } from '../../../src-core/import/headers';
import { minutesInUnit, unitSpelled } from '../../../src-core/plant/cells/durations';
import { quoted, type RawCell } from '../../../src-core/plant/cells/raw-cell';
import type { TableName } from '../../../src-core/plant/tables';
import { isFilled, type Sheet, type SheetRow } from '../sheet';

export interface Header {
  /** One; two if groups stand above it or units below; none if the sheet has no header. */
  rows: SheetRow[];
  /** The number of the fuller of those; 0 if there is none. */
  number: number;
  /** By position. */
  texts: (string | null)[];
  /** The position, among the sheet's rows, of the first below it. */
  bodyStart: number;
  notes: string[];
}

const OTHER_UNIT =
  /^([-–]|kg|g|t|l|mm|cm|pcs?|pieces?|ea|each|units?|no\.?|code|text|date|%|[$€£₩]|usd|eur|krw|개|원|[ymd./-]{6,}|hh:mm)$/i;
/** Not any title that ends in a unit's letter, as "Routings, line H" does. */
const GROUP_OF_TIMES = /^(?:(?:\p{L}+ )?(?:times?|durations?)|\p{L}*시간) ?[([](\p{L}+)[)\]]$/iu;
const STATEMENT = /(?:(?:단위|\bunits?) ?: ?|(?:^|\ball |[-–(,.:] ?)times (?:are )?in )([\p{L}\d,]*[\p{L}\d])/iu;
const BRACKETS = /^[([]|[)\]]$/g;

const textOf = (cell: RawCell | undefined): string | null => (typeof cell === 'string' ? cell : null);
const wordsIn = ({ cells }: SheetRow): number => cells.filter((cell) => /^\D/.test(textOf(cell) ?? '')).length;

function isUnit(text: string): boolean {
  const bare = text.replace(BRACKETS, '').replace(/\/(pcs?|ea|개)$/i, '');
  return unitSpelled(bare) !== undefined || OTHER_UNIT.test(bare);
}

/** The columns that it names count most, and then those whose unit is certain. */
function scoreOf(table: TableName, { texts }: Header): number {
  const meanings = texts.flatMap((text) => (text && meaningOf(table, text)) || []);
  const withoutUnit = meanings.filter(({ unit }) => unit === 'unstated' || unit === 'unknown');
  return new Set(meanings.map(({ column }) => column.field)).size - withoutUnit.length / (meanings.length + 1);
}

const single = ({ rows }: Sheet, index: number): Header => ({
  rows: [rows[index]],
  number: rows[index].number,
  texts: rows[index].cells.map(textOf),
  bodyStart: index + 1,
  notes: [],
});

/** The text above a column. In a CSV file, a merged cell has become one text and blanks. */
function groupAbove({ delimiter }: Sheet, { cells, spans = [] }: SheetRow, position: number): string | null {
  if (delimiter) return textOf(cells.slice(0, position + 1).findLast(isFilled));
  return textOf(cells[spans.find(([left, right]) => left <= position && position <= right)?.[0] ?? position]);
}

function joinedName(table: TableName, top: string, bottom: string): string {
  if (isUnit(bottom) && meaningOf(table, top)) return `${top} (${bottom.replace(BRACKETS, '')})`;
  const unit = GROUP_OF_TIMES.exec(top)?.[1] ?? '';
  const withUnit = minutesInUnit(unit) && meaningOf(table, bottom)?.unit === 'unstated' ? [`${bottom} (${unit})`] : [];
  // Last, "Setup" over "Machine (h)" is a setup time, and not a machine.
  const ofTop = meaningOf(table, top) && /[([]/.test(bottom) ? [`${top} ${bottom.slice(bottom.search(/[([]/))}`] : [];
  const names = [...withUnit, `${top} ${bottom}`, ...(isUnit(top) ? [] : [`${bottom} ${top}`]), ...ofTop, bottom];
  return names.find((name) => meaningOf(table, name)) ?? `${top} ${bottom}`;
}

/** Gives the unit that a line above the header states to the times that name none. */
function withStatedUnit(table: TableName, sheet: Sheet, header: Header): Header {
  const above = sheet.rows
    .slice(0, header.bodyStart)
    .flatMap(({ cells }) => cells.flatMap((cell) => textOf(cell) ?? []));
  const statement = above.find((text) => STATEMENT.test(text));
  if (!statement) return header;
  const unit = STATEMENT.exec(statement)![1];
  if (/^(천|백만|thousand|1,?000)/i.test(unit))
    return { ...header, notes: [`${quoted(statement)} is not applied: numbers are read as they stand.`] };
  const wantsUnit = (text: string | null): boolean => {
    const meaning = text && minutesInUnit(unit) ? meaningOf(table, text) : undefined;
    return meaning?.unit === 'unstated' && meaning.column.kind === 'minutes';
  };
  if (!header.texts.some(wantsUnit)) return header;
  const texts = header.texts.map((text) => (wantsUnit(text) ? `${text} (${unit})` : text));
  return { ...header, texts, notes: [`The times that name no unit were read as ${quoted(statement)} says.`] };
}

function stacked(table: TableName, sheet: Sheet, index: number): Header | undefined {
  const [upper, lower]: (SheetRow | undefined)[] = [sheet.rows[index], sheet.rows[index + 1]];
  if (!upper || lower?.number !== upper.number + 1) return undefined;
  if (wordsIn(lower) < lower.cells.filter(isFilled).length) return undefined;
  const texts = Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, position) => {
    const bottom = textOf(lower.cells[position]);
    if (!bottom) return textOf(upper.cells[position]);
    const top = groupAbove(sheet, upper, position);
    return top && top !== bottom ? joinedName(table, top, bottom) : bottom;
  });
  const { number } = wordsIn(upper) >= wordsIn(lower) ? upper : lower;
  return { rows: [upper, lower], number, texts, bodyStart: index + 2, notes: [] };
}

/** A row of units has none under the first header, which tells it from a first machine that is called "M". */
function isRowOfUnits([upper, lower]: SheetRow[]): boolean {
  const isOwn = (cell: RawCell, position: number): boolean => cell !== null && cell !== upper.cells[position];
  const first = upper.cells.findIndex(isFilled);
  return lower.cells.every((cell, at) => !isOwn(cell, at) || (at > first && isUnit(String(cell))));
}

function indexOfBest(scores: number[]): number {
  return scores.indexOf(Math.max(...scores));
}

/** The first of the top rows that names the most columns, or else has the most words. The sheet must have a row. */
export function findHeader(table: TableName | null, sheet: Sheet, chosenRow?: number): Header {
  if (chosenRow === 0) return { rows: [], number: 0, texts: [], bodyStart: 0, notes: [] };
  const top = sheet.rows.slice(0, HEADER_SEARCH_ROWS);
  let index = top.findIndex((row) => row.number === chosenRow);
  if (index < 0) {
    const scores = top.map((_, at) => (table ? Math.ceil(scoreOf(table, single(sheet, at))) : 0));
    index = indexOfBest(scores.some((score) => score > 0) ? scores : top.map(wordsIn));
  }
  if (!table) return single(sheet, index);
  const below = stacked(table, sheet, index);
  const candidates = [single(sheet, index), stacked(table, sheet, index - 1), below].filter(
    (each) => each !== undefined,
  );
  const best =
    below && isRowOfUnits(below.rows)
      ? below
      : candidates[indexOfBest(candidates.map((header) => scoreOf(table, header)))];
  return withStatedUnit(table, sheet, best);
}
