import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import excel from 'exceljs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tableGrids } from '../../../src-core/reports/table-grids';
import { readPlant } from '../../../src-main/exchange/read-plant';
import { safeSheetNames } from '../../../src-main/exchange/writing/sheet-names';
import { writeAtomically, writeFolderAtomically } from '../../../src-main/exchange/write-atomically';
import { gridsToFile, gridToCsv } from '../../../src-main/exchange/writing/write-grids';
import { gridsToWorkbook } from '../../../src-main/exchange/writing/write-workbook';
import { tablesOf, TODAY } from '../../core/plant/tables-of';
import { anyPlant } from './any-plant';
import { refusal } from './helpers';
import { temporaryFolder } from '../service/small-plant';

const plantToCsv = (tables) => tableGrids(tables).map(gridToCsv);
const asFile = (format) => async (tables) => [await gridsToFile('plant', tableGrids(tables), format)];

test.each([
  ['CSV files', 150, plantToCsv],
  ['a zip of CSV files', 10, asFile('csv')],
  ['a workbook', 40, asFile('xlsx')],
])('export to %s and import give the same plant', async (_, numRuns, exported) => {
  const same = async (tables) => {
    expect((await readPlant(await exported(tables), { today: TODAY })).tables).toEqual(tables);
  };
  await fc.assert(fc.asyncProperty(anyPlant, same), { seed: 1, numRuns, endOnFailure: true });
});

test('no cell of a CSV file begins like a formula', () => {
  const files = plantToCsv(tablesOf({ orders: [{ order: '=A1', item: 'SLAT', quantity: 4 }] }));
  expect(Buffer.from(files.find((file) => file.name === 'orders.csv').bytes).toString()).toContain("\r\n'=A1,SLAT,4,");
});

test('a sheet has real dates, text for codes, a frozen header and widths', async () => {
  const columns = [
    { header: 'Order', kind: 'code' },
    { header: 'Start', kind: 'moment' },
  ];
  const bytes = await gridsToWorkbook([{ name: 'Saw 1/2', columns, rows: [['=A1', '2027-01-04T08:30:00']] }]);
  const sheet = (await new excel.Workbook().xlsx.load(bytes)).getWorksheet('Saw 1-2');
  expect(sheet.getCell('A2')).toMatchObject({ type: excel.ValueType.String, value: '=A1', numFmt: '@' });
  expect(sheet.getCell('B2')).toMatchObject({ value: new Date('2027-01-04T08:30Z'), numFmt: 'yyyy-mm-dd hh:mm' });
  expect(sheet.views).toMatchObject([{ state: 'frozen', ySplit: 1 }]);
  expect(sheet.getColumn(2).width).toBeGreaterThan('2027-01-04 08:30'.length);
});

test('sheet names are safe and unique', () => {
  const long = 'M'.repeat(40);
  expect(safeSheetNames(['Saw', 'SAW', "'a[1]?'", '', 'History', long, long])).toEqual([
    'Saw',
    'SAW (2)',
    'a-1--',
    'Sheet',
    'History (2)',
    'M'.repeat(31),
    `${'M'.repeat(27)} (2)`,
  ]);
});

describe('writing files', () => {
  test('a file is replaced, and nothing else is left', async () => {
    const folder = temporaryFolder();
    for (const text of ['old', 'new']) await writeAtomically(join(folder, 'a.txt'), Buffer.from(text));
    expect([readdirSync(folder), readFileSync(join(folder, 'a.txt'), 'utf8')]).toEqual([['a.txt'], 'new']);
  });

  test('if one file of a folder cannot be written, none is', async () => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'a.csv'), 'old');
    mkdirSync(join(folder, 'b.csv'));
    const files = ['a.csv', 'b.csv'].map((name) => ({ name, bytes: Buffer.from('new') }));
    expect(await refusal(writeFolderAtomically(folder, files))).toEqual([
      expect.stringContaining('b.csv: This is not a file'),
    ]);
    expect([readdirSync(folder), readFileSync(join(folder, 'a.csv'), 'utf8')]).toEqual([['a.csv', 'b.csv'], 'old']);
  });

  test('a missing folder and a read-only file are named', async () => {
    const path = join(temporaryFolder(), 'a.txt');
    expect(await refusal(writeAtomically(join(path, 'b.txt'), Buffer.from('')))).toEqual([
      expect.stringContaining('b.txt: There is no such'),
    ]);
    writeFileSync(path, 'old');
    chmodSync(path, 0o444);
    expect(await refusal(writeAtomically(path, Buffer.from('')))).toEqual([expect.stringContaining('read-only')]);
  });
});
