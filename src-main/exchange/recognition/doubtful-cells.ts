// Cells that can be read, but may not say what their owner thinks.
import { momentOfSerial } from '../../../src-core/plant/cells/moments';
import { quoted } from '../../../src-core/plant/cells/raw-cell';
import type { Problem } from '../../../src-core/plant/problems';
import type { Layout, PlacedColumn } from './layout';
import { numberIn } from './running-totals';
import type { SheetRow } from '../sheet';

const ROUNDED_NUMBER = /^\d[.,]\d+E\+\d\d$/;
/** A date whose day cannot be taken for a month. */
const LATE_IN_MONTH = /^(1[3-9]|[23]\d)[/.-]\d\d?[/.-]\d\d|^\d\d?[/.-](1[3-9]|[23]\d)[/.-]\d\d/;

const firstMatching = (rows: SheetRow[], position: number, pattern: RegExp): SheetRow | undefined =>
  rows.find(({ cells }) => typeof cells[position] === 'string' && pattern.test(cells[position]));

function roundedCodes({ header: column, position }: PlacedColumn, rows: SheetRow[]): Problem[] {
  const row = firstMatching(rows, position, ROUNDED_NUMBER);
  if (!row) return [];
  const message = `${quoted(String(row.cells[position]))} looks like a long code that a spreadsheet has rounded. If so, export it again as text.`;
  return [{ row: row.number, column, message }];
}

/** A spreadsheet of another country swaps day and month where it can, and leaves the other dates as text. */
function swappedDates({ header: column, position }: PlacedColumn, rows: SheetRow[]): Problem[] {
  const text = firstMatching(rows, position, LATE_IN_MONTH);
  if (!text) return [];
  const days = rows.flatMap(({ cells }) => {
    const cell = cells[position];
    const isDate = typeof cell === 'object' && cell && 'format' in cell && cell.format.startsWith('date');
    return isDate ? Number(momentOfSerial(cell.value, false)?.slice(8)) : [];
  });
  if (days.length === 0 || days.some((day) => day > 12)) return [];
  const message = `The dates after the 12th are text, and the others are date cells. A spreadsheet may have swapped day and month in those: check them.`;
  return [{ row: text.number, column, message }];
}

/** A quotation mark that is closed only by another slip, some rows further down. */
function swallowedRows(
  { header: column, position }: PlacedColumn,
  { sheet, columns }: Layout,
  rows: SheetRow[],
): Problem[] {
  const { delimiter } = sheet;
  const holdsRow = (cell: unknown): boolean =>
    typeof cell === 'string' &&
    cell.includes('\n') &&
    cell.split('\n')[1].split(delimiter!).length >= Math.max(2, columns.length);
  const row = delimiter && rows.find(({ cells }) => holdsRow(cells[position]));
  const message =
    'This cell seems to hold the rows that follow it. If so, remove the quotation mark that it opens with.';
  return row ? [{ row: row.number, column, message }] : [];
}

function fractionsForPercent(
  { header: column, position }: PlacedColumn,
  { header }: Layout,
  rows: SheetRow[],
): Problem[] {
  if (/%|percent|pct/i.test(header.texts[position] ?? '')) return [];
  const numbers = rows.flatMap(({ cells }) => numberIn(cells[position]) || []);
  if (numbers.length === 0 || numbers.some((number) => number >= 1)) return [];
  return [
    { column, message: `${numbers[0]} was read as ${numbers[0]}%. If it is a fraction, write it as a percentage.` },
  ];
}

function sharedQuantities({ header: column, position }: PlacedColumn, rows: SheetRow[]): Problem[] {
  const row = rows.find(({ mergedFromAbove }) => mergedFromAbove?.includes(position));
  return row
    ? [
        {
          row: row.number,
          column,
          message: 'This cell is merged with the one above. Each of their rows gets the whole quantity.',
        },
      ]
    : [];
}

export function doubtfulCells(column: PlacedColumn, layout: Layout, rows: SheetRow[]): Problem[] {
  if (column.kind === 'code') return [...roundedCodes(column, rows), ...swallowedRows(column, layout, rows)];
  if (column.kind === 'text') return swallowedRows(column, layout, rows);
  if (column.unit === 'percent') return fractionsForPercent(column, layout, rows);
  if (column.field === 'quantity' && layout.table !== 'bom') return sharedQuantities(column, rows);
  return column.kind === 'moment' ? swappedDates(column, rows) : [];
}
