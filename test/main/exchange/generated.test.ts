import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import excel from 'exceljs';
import { expect, test } from 'vitest';
import { tablesManual } from '../../../scripts/tables-manual';
import { templateGrids } from '../../../src-main/exchange/writing/table-help';
import { gridsToWorkbook } from '../../../src-main/exchange/writing/write-workbook';
import { read, refusal, RESOURCES } from './helpers';

const STALE = 'Run: node scripts/generate.js';
const template = readFileSync(join(RESOURCES, 'template.xlsx'));
const load = (bytes) => new excel.Workbook().xlsx.load(bytes);

test('the template is up to date', async () => {
  const sheetsOf = async (bytes) => (await load(bytes)).worksheets.map((sheet) => sheet.model);
  expect(await sheetsOf(template), STALE).toEqual(await sheetsOf(await gridsToWorkbook(templateGrids())));
});

test('the manual of the tables is up to date', async () => {
  expect(readFileSync(join(RESOURCES, '../docs/tables.md'), 'utf8').replaceAll('\r', ''), STALE).toBe(
    await tablesManual(),
  );
});

test('the blank template says what to fill in', async () => {
  expect(await refusal(read([{ name: 'template.xlsx', bytes: template }]))).toEqual([
    expect.stringMatching(/^machines: The table has no rows/),
    expect.stringMatching(/^routings: The table has no rows/),
  ]);
});

test('the template, filled in, is read with no warning', async () => {
  const book = await load(template);
  book.getWorksheet('machines').addRow(['SAW']);
  book.getWorksheet('routings').addRow(['SLAT', 10, 'SAW', 15, 2]);
  book.getWorksheet('orders').addRow(['SO-1', 'SLAT', 4]);
  const plant = await read([{ name: 'mine.xlsx', bytes: new Uint8Array(await book.xlsx.writeBuffer()) }]);
  expect(plant).toMatchObject({ routings: [{ setupMinutes: 15, runMinutes: 2 }], warnings: [] });
});
