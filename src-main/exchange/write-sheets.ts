import type { Cell, Worksheet } from 'exceljs';
import { isCleanClock } from '../../src-core/plant/cells/clocks';
import { isCleanMoment, SERIAL_OF_1970 } from '../../src-core/plant/cells/moments';
import type { CellValue } from '../../src-core/plant/columns';
import type { CellKind } from '../../src-core/plant/tables';
import { DAY, hasTime, secondsOfDay, startOf } from '../../src-core/plant/time';
import { safeSheetNames } from './sheet-names';

export interface OutputColumn {
  header: string;
  kind: CellKind;
  /** Shown when its header is selected. */
  help?: string;
  /** Marks its header. */
  required?: boolean;
}

export interface OutputSheet {
  name: string;
  columns: OutputColumn[];
  rows: CellValue[][];
}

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

function widthOf({ columns, rows }: OutputSheet, position: number): number {
  // A Korean or Chinese character is as wide as two Latin ones.
  const lengthOf = (value: CellValue): number => String(value ?? '').replace(/[\u2e80-\ud7af]/g, '..').length;
  const longest = rows.reduce(
    (most, row) => Math.max(most, lengthOf(row[position])),
    lengthOf(columns[position].header),
  );
  return Math.min(
    WIDTH.most,
    Math.max(WIDTH.least, longest + WIDTH.margin, columns[position].kind === 'moment' ? 18 : 0),
  );
}

function fillSheet(worksheet: Worksheet, sheet: OutputSheet): void {
  worksheet.columns = sheet.columns.map(({ header, kind }, position) => {
    const width = widthOf(sheet, position);
    const alignment = width === WIDTH.most ? { wrapText: true } : undefined;
    return { header, width, style: { numFmt: TEXT_KINDS.includes(kind) ? '@' : undefined, alignment } };
  });
  sheet.columns.forEach(({ header, help, required }, position) => {
    const cell = worksheet.getCell(1, position + 1);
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
  sheet.rows.forEach((values, index) => {
    const row = worksheet.getRow(index + 2);
    values.forEach((value, position) => {
      if (value !== null) fill(row.getCell(position + 1), value, sheet.columns[position].kind);
    });
  });
}

export async function sheetsToWorkbook(sheets: OutputSheet[]): Promise<Uint8Array> {
  const { default: excel } = await import('exceljs');
  const workbook = new excel.Workbook();
  workbook.creator = workbook.lastModifiedBy = 'Drumline';
  // Excel refuses a workbook with no sheet.
  if (sheets.length === 0) workbook.addWorksheet('Sheet');
  safeSheetNames(sheets.map((sheet) => sheet.name)).forEach((name, index) => {
    const worksheet = workbook.addWorksheet(name, {
      views: [{ state: 'frozen', ySplit: 1 }],
      pageSetup: { orientation: 'landscape', fitToPage: true, fitToHeight: 0, printTitlesRow: '1:1' },
    });
    fillSheet(worksheet, sheets[index]);
  });
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}
