// Workbooks that are not .xlsx: .xls, .xlsb, .ods, and the web pages and XML that ERP systems save as ".xls".
import * as xlsx from '@e965/xlsx';
import { errorCell, textCell, type RawCell } from '../../../src-core/plant/cells/raw-cell';
import { NOT_CALCULATED, numberReader, type NumberReader } from './number-formats';
import type { Sheet, SheetRow } from '../sheet';
import { CellBudget, DAYS_FROM_1900_TO_1904, worksheetOf } from './worksheet';

const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

/** The built-in formats of East Asian Excel, such as `1시 30분`, come with no pattern: only their text tells what they are. */
function patternShownBy(text: string = ''): string {
  return (text.includes('/') ? 'm/d/yy ' : '') + (text.includes(':') ? 'h:mm' : '');
}

function cellReader(serialOffset: number): (cell?: xlsx.CellObject) => RawCell {
  const readers = new Map<string, NumberReader>();
  return (cell) => {
    if (!cell) return null;
    if (cell.t === 'e') return errorCell(ERRORS[cell.v as number] ?? cell.w ?? 'value');
    if (cell.t === 'z' || cell.v === undefined) return cell.f ? NOT_CALCULATED : null;
    if (cell.t !== 'n') return textCell(cell.t === 'b' ? String(cell.v).toUpperCase() : String(cell.v));
    const pattern = String(cell.z ?? patternShownBy(cell.w));
    if (!readers.has(pattern)) readers.set(pattern, numberReader(pattern, serialOffset, xlsx.SSF.format));
    return readers.get(pattern)!(cell.v as number);
  };
}

/** The library prints a dozen remarks on number formats for every file that LibreOffice saves. */
function quietly<Value>(run: () => Value): Value {
  const { error } = console;
  console.error = () => {};
  try {
    return run();
  } finally {
    console.error = error;
  }
}

/** `content` is text for a web page or XML. A web page's cells stay text, or the library would guess at its dates. */
export function readOtherWorkbook(file: string, content: Buffer | string): Sheet[] {
  const type = typeof content === 'string' ? 'string' : 'buffer';
  const workbook = quietly(() => xlsx.read(content, { type, dense: true, cellNF: true, cellHTML: false, raw: true }));
  const serialOffset = workbook.Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0;
  const [read, budget] = [cellReader(serialOffset), new CellBudget(file)];
  return workbook.SheetNames.map((name, at) => {
    const worksheet = workbook.Sheets[name];
    // The library leaves out a sheet that it cannot parse.
    if (!worksheet) throw new Error('A sheet is missing.');
    const rows: SheetRow[] = [];
    const data: (xlsx.CellObject[] | undefined)[] = worksheet['!data'] ?? [];
    data.forEach((row = [], index) => budget.add(rows, index + 1, Array.from(row, read), name));
    const merges = (worksheet['!merges'] ?? []).map(({ s, e }) => ({
      top: s.r + 1,
      bottom: e.r + 1,
      left: s.c,
      right: e.c,
    }));
    return worksheetOf({ file, name, serialOffset }, rows, merges, {
      isHidden: !!workbook.Workbook?.Sheets?.[at]?.Hidden,
    });
  });
}
