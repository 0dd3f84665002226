import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import type { Cell, Worksheet } from 'exceljs';
import { isCleanClock } from '../../../src-core/plant/cells/clocks';
import { isCleanMoment, SERIAL_OF_1970 } from '../../../src-core/plant/cells/moments';
import type { CellValue } from '../../../src-core/plant/columns';
import type { CellKind } from '../../../src-core/plant/tables';
import { DAY, hasTime, secondsOfDay, startOf } from '../../../src-core/plant/time';
import type { Grid } from '../../../src-core/reports/grid';
import { textWidth } from '../../../src-core/reports/text-width';
import { safeSheetNames } from './sheet-names';

/** Between these, what has been written gets its turn to be packed. */
const ROWS_AT_A_TIME = 1000;
const WIDTH = { least: 10, most: 100, margin: 4 };
const FILL = { required: 'FFBDD7EE', optional: 'FFEDEDED' };
/** As text, so that a spreadsheet turns neither `0012` into 12 nor `1-2` into a date. */
const TEXT_KINDS: CellKind[] = ['code', 'text', 'weekdays'];

/** Dates and times go in as day numbers: a Date would bring the computer's time zone with it. */
function fill(cell: Cell, value: string | number, kind: CellKind): void {
  const moment = kind === 'moment' && String(value).replace('T', ' ');
  if (typeof value === 'number') cell.value = value;
  else if (moment && isCleanMoment(moment) && moment >= '1900-03') {
    cell.value = startOf(moment) / DAY + SERIAL_OF_1970;
    cell.numFmt = !hasTime(moment)
      ? 'yyyy-mm-dd'
      : startOf(moment) % 60 === 0
        ? 'yyyy-mm-dd hh:mm'
        : 'yyyy-mm-dd hh:mm:ss';
  } else if (kind === 'clock' && isCleanClock(value)) {
    cell.value = secondsOfDay(value) / DAY;
    cell.numFmt = value.length > 5 ? '[hh]:mm:ss' : '[hh]:mm';
  } else {
    // In a workbook, `_x0041_` stands for a character.
    cell.value = value.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  }
}

function widthOf({ columns, rows }: Grid, position: number): number {
  const lengthOf = (value: CellValue): number => textWidth(String(value ?? ''));
  const longest = rows.reduce(
    (most, row) => Math.max(most, lengthOf(row[position])),
    lengthOf(columns[position].header),
  );
  return Math.min(
    WIDTH.most,
    Math.max(WIDTH.least, longest + WIDTH.margin, columns[position].kind === 'moment' ? 18 : 0),
  );
}

function writeHeader(worksheet: Worksheet, grid: Grid): void {
  worksheet.columns = grid.columns.map(({ kind }, position) => {
    const width = widthOf(grid, position);
    const alignment = width === WIDTH.most ? { wrapText: true } : undefined;
    return { width, style: { numFmt: TEXT_KINDS.includes(kind) ? '@' : undefined, alignment } };
  });
  grid.columns.forEach(({ header, help, required }, position) => {
    const cell = worksheet.getCell(1, position + 1);
    fill(cell, header, 'text');
    cell.font = { name: 'Calibri', size: 11, bold: true };
    cell.fill = { type: 'pattern', pattern: 'solid', fgColor: { argb: required ? FILL.required : FILL.optional } };
    if (help)
      cell.dataValidation = {
        type: 'custom',
        formulae: ['TRUE'],
        showInputMessage: true,
        promptTitle: header,
        prompt: help,
      };
  });
  if (grid.rows.length > 1)
    worksheet.autoFilter = { from: 'A1', to: { row: grid.rows.length + 1, column: grid.columns.length } };
}

/** Row by row: held as a whole, a large plan's cells would take gigabytes. */
export async function gridsToWorkbook(grids: Grid[], onProgress?: (share: number) => void): Promise<Uint8Array> {
  const { default: excel } = await import('exceljs');
  const stream = new PassThrough();
  const workbook = new excel.stream.xlsx.WorkbookWriter({ stream, useStyles: true, useSharedStrings: true });
  workbook.creator = workbook.lastModifiedBy = 'Drumline';
  const bytes = buffer(stream);
  const total = grids.reduce((sum, { rows }) => sum + rows.length, 0);
  let written = 0;
  for (const [index, name] of safeSheetNames(grids.map((grid) => grid.name)).entries()) {
    const grid = grids[index];
    const worksheet = workbook.addWorksheet(name, {
      views: [{ state: 'frozen', ySplit: 1 }],
      pageSetup: { orientation: 'landscape', fitToPage: true, fitToHeight: 0, printTitlesRow: '1:1' },
    });
    writeHeader(worksheet, grid);
    // The library looks a style up quickly only if it has seen that very object.
    const styles = grid.columns.map(() => new Map<string, Cell['style']>());
    for (const [at, values] of grid.rows.entries()) {
      const row = worksheet.getRow(at + 2);
      values.forEach((value, position) => {
        if (value === null) return;
        const cell = row.getCell(position + 1);
        fill(cell, value, grid.columns[position].kind);
        if (!styles[position].has(cell.numFmt)) styles[position].set(cell.numFmt, cell.style);
        cell.style = styles[position].get(cell.numFmt)!;
      });
      row.commit();
      if (++written % ROWS_AT_A_TIME > 0) continue;
      onProgress?.(written / total);
      await setImmediate();
    }
    worksheet.commit();
  }
  await workbook.commit();
  return bytes;
}
