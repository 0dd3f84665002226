// Where a table's columns are in a sheet.
import { minutesInColumn, type SourceColumn } from '../../src-core/plant/cells/parse-cell';
import { quoted, type RawCell } from '../../src-core/plant/cells/raw-cell';
import { fieldsOf, type Field } from '../../src-core/plant/columns';
import { didYouMean, nearMatch } from '../../src-core/plant/near-match';
import type { Problem } from '../../src-core/plant/problems';
import type { TableName } from '../../src-core/plant/tables';
import { HEADER_SEARCH_ROWS, meaningOf, type HeaderMeaning } from './headers';
import type { Sheet } from './sheet';

export interface PlacedColumn extends Field, SourceColumn {
  /** Among the cells of a row, from 0. */
  position: number;
}

export interface Layout {
  table: TableName;
  sheet: Sheet;
  /** The header's position among the sheet's rows. */
  headerIndex: number;
  columns: PlacedColumn[];
  problems: Problem[];
  warnings: Problem[];
}

type Header = HeaderMeaning & { position: number; text: string };

function headersIn(table: TableName, cells: RawCell[]): Header[] {
  return cells.flatMap((text, position) => {
    const meaning = typeof text === 'string' && meaningOf(table, text);
    return meaning ? { ...meaning, position, text } : [];
  });
}

/** `A` for 0, as a spreadsheet names its columns. */
export function columnLetters(position: number): string {
  return (
    (position >= 26 ? columnLetters(Math.floor(position / 26) - 1) : '') + String.fromCharCode(65 + (position % 26))
  );
}

function place(layout: Layout, rivals: Header[], row: number): void {
  const [{ column, position, text, unit, rank }, second] = rivals.toSorted((a, b) => a.rank - b.rank);
  const at = { row, column: column.header };
  if (second?.rank === rank) {
    const both = `${columnLetters(position)} and ${columnLetters(second.position)}`;
    layout.problems.push({ ...at, message: `Columns ${both} both have this meaning. Delete or rename one.` });
  }
  const ownUnit = minutesInColumn(column) === 1 ? 'minutes' : 'days';
  const units = minutesInColumn(column) ? ', or give its unit as (s), (min), (h) or (days)' : '';
  const advice = `Name the column "${column.header}"${units}.`;
  if (unit === 'unknown')
    layout.problems.push({ ...at, message: `The unit of ${quoted(text)} is not known. ${advice}` });
  if (unit === 'unstated')
    layout.warnings.push({ ...at, message: `${quoted(text)} names no unit, and was read as ${ownUnit}. ${advice}` });
  layout.columns.push({ ...column, position, headerUnit: typeof unit === 'number' ? unit : undefined });
}

function noteTheRest(layout: Layout, { number: row, cells }: Sheet['rows'][number]): void {
  const missing = fieldsOf(layout.table).filter(
    ({ field }) => !layout.columns.some((placed) => placed.field === field),
  );
  const unused = cells.filter(
    (cell, position): cell is string =>
      typeof cell === 'string' && !layout.columns.some((placed) => placed.position === position),
  );
  for (const { header } of missing.filter((column) => column.required)) {
    const slip = nearMatch(header, unused);
    const hint = slip ? `If ${quoted(slip)} is that column, rename it.` : `Add it, or rename the column that holds it.`;
    layout.problems.push({ row, column: header, message: `The header has no "${header}" column. ${hint}` });
  }
  const headers = missing.map((column) => column.header);
  for (const text of unused) {
    layout.warnings.push({ row, message: `The column ${quoted(text)} is not used.${didYouMean(text, headers)}` });
  }
  if (layout.table === 'orders' && unused.length > 0 && headers.includes('Due')) {
    const message =
      'There is no "Due" column, so no order can be late. If an unused column holds the dates, rename it.';
    layout.warnings.push({ row, message });
  }
}

/** Takes for the header the first of the top rows that names the most columns. The sheet must have a row. */
export function findLayout(table: TableName, sheet: Sheet): Layout {
  const candidates = sheet.rows
    .slice(0, HEADER_SEARCH_ROWS)
    .map(({ cells }) => Map.groupBy(headersIn(table, cells), (header) => header.column.field));
  const most = Math.max(...candidates.map((headers) => headers.size));
  const headerIndex = candidates.findIndex((headers) => headers.size === most);
  const layout: Layout = { table, sheet, headerIndex, columns: [], problems: [], warnings: [] };
  for (const rivals of candidates[headerIndex].values()) place(layout, rivals, sheet.rows[headerIndex].number);
  noteTheRest(layout, sheet.rows[headerIndex]);
  return layout;
}
