// Shifts whose hours are one cell, as `08:00-17:00`, get a column for each end.
import { HEADER_SEARCH_ROWS, meaningOf } from '../../../src-core/import/headers';
import { parseTimeOfDay } from '../../../src-core/plant/cells/clocks';
import { cellText, type Sheet, type SheetRow } from '../sheet';
import { columnAdder } from './added-columns';

function endsIn(row: SheetRow | undefined, position: number): string[] {
  const ends = cellText(row?.cells[position]).split(/ ?[-–—~] ?| to /);
  return ends.length === 2 && ends.every((end) => parseTimeOfDay(end) !== undefined) ? ends : [];
}

function lacksOnlyTheEnds({ cells }: SheetRow): boolean {
  const fields = cells.map((cell) => meaningOf('shifts', cellText(cell))?.column.field);
  return fields.includes('calendar') && fields.includes('days') && !fields.includes('from') && !fields.includes('to');
}

export function withShiftEnds(sheet: Sheet): Sheet {
  const at = sheet.rows.slice(0, HEADER_SEARCH_ROWS).findIndex(lacksOnlyTheEnds);
  if (at < 0) return sheet;
  const [header, ...body] = sheet.rows.slice(at);
  const [position, another] = [...header.cells.keys()].filter((each) => endsIn(body[0], each).length > 0);
  // Of two such columns, one may be a break.
  if (position === undefined || another !== undefined) return sheet;
  const widened = columnAdder(sheet.rows);
  const named = widened({ ...header, cells: header.cells.with(position, 'From') }, 'To');
  const rows = body.map((row) => {
    const [from, to] = endsIn(row, position);
    return to ? widened({ ...row, cells: row.cells.with(position, from) }, to) : row;
  });
  return { ...sheet, rows: [...sheet.rows.slice(0, at), named, ...rows] };
}
