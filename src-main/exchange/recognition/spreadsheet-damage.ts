// Signs that a spreadsheet changed cells when it opened an export. What it lost cannot be got back here.
import { momentOfSerial } from '../../../src-core/plant/cells/moments';
import { quoted } from '../../../src-core/plant/cells/raw-cell';
import type { Problem } from '../../../src-core/plant/problems';
import type { PlacedColumn } from './layout';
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

export function spreadsheetDamage(column: PlacedColumn, rows: SheetRow[]): Problem[] {
  if (column.kind === 'code') return roundedCodes(column, rows);
  return column.kind === 'moment' ? swappedDates(column, rows) : [];
}
