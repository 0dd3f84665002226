import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx';
import type { RawCell } from '../../src-core/plant/cells/raw-cell';
import { InputError } from '../../src-core/plant/problems';
import type { Sheet } from './sheet';
import { MEGABYTE, type SourceFile } from './sources';
import { cellReader } from './workbook-cells';
import { zipDirectory } from './zip-directory';

export const MAX_UNPACKED_BYTES = 250 * MEGABYTE;
const DAYS_FROM_1900_TO_1904 = 1462;
const DAMAGED = 'The workbook is damaged, or is not a workbook. Open it in a spreadsheet and save it again as .xlsx.';
const ENCRYPTED = 'The workbook has a password. Save a copy without one.';

const headOf = ({ bytes }: SourceFile): string => Buffer.from(bytes.subarray(0, 4)).toString('hex');
const isZip = (source: SourceFile): boolean => headOf(source) === '504b0304';

/** By its content, since exports often have the wrong extension. */
export const isWorkbook = (source: SourceFile): boolean => isZip(source) || headOf(source) === 'd0cf11e0';

function rowsOf(worksheet: WorkSheet, read: (cell?: CellObject) => RawCell): Sheet['rows'] {
  const data: (CellObject[] | undefined)[] = worksheet['!data'] ?? [];
  // A cell merged downwards speaks for each of its rows, as an item does for its steps.
  for (const { s: first, e: last } of worksheet['!merges'] ?? []) {
    const cell = data[first.r]?.[first.c];
    for (let r = first.r + 1; cell && r <= Math.min(last.r, data.length - 1); r++) {
      const row = data[r];
      if (row?.some((other) => read(other) !== null)) row[first.c] = cell;
    }
  }
  const rows: Sheet['rows'] = [];
  data.forEach((row = [], index) => {
    const cells = Array.from(row, read);
    if (cells.some((cell) => cell !== null)) rows.push({ number: index + 1, cells });
  });
  return rows;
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

export async function readWorkbook(source: SourceFile): Promise<Sheet[]> {
  const refusal = (message: string): InputError => new InputError([{ file: source.name, message }]);
  const buffer = Buffer.from(source.bytes.buffer, source.bytes.byteOffset, source.bytes.byteLength);
  const entries = isZip(source) ? zipDirectory(buffer) : [];
  if (isZip(source) && entries.length === 0) throw refusal(DAMAGED);
  if (entries.reduce((total, entry) => total + entry.unpackedSize, 0) > MAX_UNPACKED_BYTES) {
    throw refusal(`Too large: unpacked, a workbook may hold at most ${MAX_UNPACKED_BYTES / MEGABYTE} MB.`);
  }

  const xlsx = await import('@e965/xlsx');
  // Only as a stub does an uncalculated formula show. OpenDocument files pad with millions of empty cells, so not there.
  const sheetStubs = entries.some((entry) => entry.name.startsWith('xl/'));
  let workbook: WorkBook;
  try {
    workbook = quietly(() => xlsx.read(buffer, { dense: true, cellNF: true, cellHTML: false, sheetStubs }));
  } catch (error) {
    throw refusal(/password|encrypt/i.test(String(error)) ? ENCRYPTED : DAMAGED);
  }

  const serialOffset = workbook.Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0;
  const read = cellReader(serialOffset, xlsx.SSF.format);
  return workbook.SheetNames.map((name) => {
    // The library leaves out a sheet that it cannot parse.
    if (!workbook.Sheets[name]) throw refusal(DAMAGED);
    const rows = rowsOf(workbook.Sheets[name], read);
    return { file: source.name, name, rows, delimiter: null, serialOffset, problems: [], warnings: [] };
  });
}
