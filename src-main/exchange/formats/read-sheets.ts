// Any file as sheets. Its content says what it is, since exports often have the wrong extension.
import { posix } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Encoding } from '../../../src-core/import/choices';
import { LIMITS, MEGABYTE, refuseIfTooLarge } from '../../../src-core/plant/limits';
import { InputError, type Problem } from '../../../src-core/plant/problems';
import { DAY, HOUR, MINUTE } from '../../../src-core/plant/time';
import { decodeText } from './decode-text';
import { readCsv } from './read-csv';
import { stemOf, type Sheet } from '../sheet';
import { withParents } from '../shapes/indented-bom';
import { withShiftEnds } from '../shapes/shift-hours';
import { splitSheet } from '../shapes/split-sheet';
import { filesToRead, isTextTable, type SourceFile } from '../sources';
import { zipOf, zipParts, type ZipPart } from '../zip';

const DAMAGED = 'The workbook is damaged, or is not a workbook. Open it in a spreadsheet and save it again as .xlsx.';
const ENCRYPTED = 'The workbook has a password. Save a copy without one.';
const NO_TABLE = 'This web page or XML file holds no table. Open it in a spreadsheet and save it as .xlsx.';
const SIGNATURES = { zip: '504b0304', xls: 'd0cf11e0' };
const MARKUP = /^\s*<(\?xml|!doctype|html|table|meta|head|style|body|div)/i;

export interface Reading {
  encoding?: Encoding;
  /** From 0 to 1. */
  onProgress?(share: number): void;
}

const refusal = (file: string, message: string): InputError => new InputError([{ file, message }]);

async function otherWorkbook(file: string, content: Buffer | string): Promise<Sheet[]> {
  return (await import('./read-other-workbook')).readOtherWorkbook(file, content);
}

async function zippedCsvFiles(file: string, parts: ZipPart[], reading: Reading): Promise<Sheet[]> {
  const named = parts.map((part) => ({ ...part, name: posix.basename(part.name) }));
  const chosen = filesToRead(named).filter(({ name }) => isTextTable(name));
  if (chosen.length === 0) throw refusal(file, 'This zip file is no workbook, and holds no CSV files.');
  refuseIfTooLarge(chosen);
  const sheets: Sheet[] = [];
  for (const { name, read } of chosen) sheets.push(...(await readText(name, await buffer(read()), reading)));
  return sheets;
}

/** The library drops the fractions of an OpenDocument time's seconds, but not those of a number. Undefined: there are none. */
function withExactTimes(xml: string): string | undefined {
  const asDays = (_: string, hours: string, minutes: string, seconds: string): string =>
    `office:value-type="float" office:value="${(Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds)) / DAY}"`;
  const mended = xml.replace(/office:value-type="time" office:time-value="PT(\d+)H(\d+)M(\d+\.\d+)S"/g, asDays);
  return mended === xml ? undefined : mended;
}

async function readZip(file: string, bytes: Buffer, reading: Reading): Promise<Sheet[]> {
  const parts = await zipParts(bytes);
  if (parts.reduce((total, part) => total + part.size, 0) > LIMITS.unpackedBytes)
    throw refusal(file, `Too large: unpacked, a workbook may hold at most ${LIMITS.unpackedBytes / MEGABYTE} MB.`);
  const [{ outlineOf }, { readXlsx }] = await Promise.all([import('./xlsx-parts'), import('./read-xlsx')]);
  const outline = await outlineOf(parts);
  if (outline?.sheets.length === 0) throw refusal(file, DAMAGED);
  if (outline) return readXlsx(file, outline, reading.onProgress ?? (() => {}));
  if (!parts.some(({ name }) => name === 'content.xml' || name === 'xl/workbook.bin'))
    return zippedCsvFiles(file, parts, reading);
  // The library checks neither sizes nor checksums.
  const unpacked: SourceFile[] = [];
  for (const { name, read } of parts) if (!name.endsWith('/')) unpacked.push({ name, bytes: await buffer(read()) });
  const content = unpacked.find(({ name }) => name === 'content.xml');
  const mended = content && withExactTimes(Buffer.from(content.bytes).toString());
  if (!mended) return otherWorkbook(file, bytes);
  content.bytes = Buffer.from(mended);
  return otherWorkbook(file, Buffer.from(await zipOf(unpacked)));
}

async function readText(file: string, bytes: Buffer, { encoding, onProgress }: Reading): Promise<Sheet[]> {
  const decoded = await decodeText(bytes, encoding);
  const head = decoded?.text.slice(0, 1000) ?? bytes.toString('latin1', 0, 1000);
  if (head.startsWith('%PDF') || head.replace(/[\s -\uffff]/g, '').length > 2 + head.length / 20)
    throw refusal(file, 'This is neither a workbook nor a CSV file.');
  if (!decoded) {
    const message = 'Its encoding is not known, or is a mix of several. Choose the encoding, or save it as CSV UTF-8.';
    throw new InputError([{ file, message, question: 'encoding' }]);
  }
  const isMarkup = MARKUP.test(head);
  if (isMarkup && !/<\/(\w+:)?table\b/i.test(decoded.text)) throw refusal(file, NO_TABLE);
  const sheets = isMarkup ? await otherWorkbook(file, decoded.text.trim()) : [readCsv(file, decoded.text, onProgress)];
  return sheets.map((sheet) => ({ ...sheet, assumedEncoding: decoded.assumed }));
}

async function readFile({ name: file, bytes: view }: SourceFile, reading: Reading): Promise<Sheet[]> {
  const bytes = Buffer.from(view.buffer, view.byteOffset, view.byteLength);
  const signature = bytes.toString('hex', 0, 4);
  if (bytes.length === 0 && /\.(xls[xmb]?|ods)$/i.test(file)) throw refusal(file, 'The file is empty.');
  try {
    if (signature === SIGNATURES.zip) return await readZip(file, bytes, reading);
    return await (signature === SIGNATURES.xls ? otherWorkbook(file, bytes) : readText(file, bytes, reading));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw refusal(file, /password|encrypt/i.test(String(error)) ? ENCRYPTED : DAMAGED);
  }
}

function unreadSheet(file: string, problems: Problem[]): Sheet {
  return { file, name: stemOf(file), rows: [], delimiter: ',', serialOffset: 0, problems, warnings: [] };
}

/** A file that cannot be read becomes a sheet with problems and no rows, so that the others are still looked at. */
export async function readSheets(sources: SourceFile[], { encoding, onProgress }: Reading = {}): Promise<Sheet[]> {
  refuseIfTooLarge(sources.map(({ name, bytes }) => ({ name, size: bytes.length })));
  const total = sources.reduce((sum, { bytes }) => sum + bytes.length, 1);
  const sheets: Sheet[] = [];
  let done = 0;
  for (const source of sources) {
    const reading = {
      encoding,
      onProgress: (share: number) => onProgress?.((done + share * source.bytes.length) / total),
    };
    try {
      sheets.push(...(await readFile(source, reading)));
    } catch (error) {
      sheets.push(unreadSheet(source.name, (error as InputError).problems));
    }
    done += source.bytes.length;
  }
  return sheets.flatMap(splitSheet).map(withParents).map(withShiftEnds);
}
