import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import excel from 'exceljs';
import { expect, test } from 'vitest';
import { writeCsvFolder } from '../service/small-plant';
import { workplace } from './command';

test('import makes a plant file, and later updates only the tables it is given', async () => {
  const { json, at } = workplace();
  expect(await json('import works --into works.plant')).toMatchObject({
    tables: { orders: { added: 2, changed: 0, removed: 0 } },
    warnings: [],
  });

  writeCsvFolder(at('week'), { orders: 'Order,Item,Quantity\nSO-1,BAR,7\nSO-3,BAR,1' });
  expect((await json('import week --into works.plant --dry-run')).tables.orders).toEqual({
    added: 1,
    changed: 1,
    removed: 0,
  });
  const { tables } = await json('import week/orders.csv --into works.plant --mode replace');
  expect([tables.orders, tables.machines]).toEqual([
    { added: 1, changed: 1, removed: 1 },
    { added: 0, changed: 0, removed: 0 },
  ]);
  expect((await json('schedule works.plant --method edd')).orders.map(({ order }) => order)).toEqual(['SO-1', 'SO-3']);
});

test('a refused import leaves the plant file as it was', async () => {
  const { json, run, at } = workplace();
  await json('import works --into works.plant');
  const before = readFileSync(at('works.plant'));
  writeCsvFolder(at('week'), { machines: 'Machine\nSAW' });
  expect(await run('import week --into works.plant --mode replace')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('DRILL'),
  });
  expect(readFileSync(at('works.plant')).equals(before)).toBe(true);
});

test('a plant comes back unchanged through a workbook and a folder', async () => {
  const { json, run, at } = workplace();
  await json('import works --into works.plant');
  expect(await json('export works.plant --out works.xlsx')).toEqual({ files: ['works.xlsx'] });
  const { files } = await json('export works.xlsx --out copy');
  expect(files).toContain(join('copy', 'orders.csv'));
  expect(files.filter((file) => !existsSync(at(file)))).toEqual([]);
  expect((await run('import copy --into works.plant')).stdout).toBe('Nothing has changed in works.plant.\n');
});

test('ambiguous dates are refused with the flag that decides them', async () => {
  const { json, run, at } = workplace();
  writeCsvFolder(at('works'), { orders: 'Order,Item,Quantity,Due\nSO-1,BAR,6,03/01/2027' });
  expect(await run('schedule works')).toMatchObject({ code: 2, stderr: expect.stringContaining('--dates day-first') });
  const lateOrders = async (order) => (await json(`schedule works --method edd --dates ${order}`)).kpis.lateOrders;
  expect([await lateOrders('day-first'), await lateOrders('month-first')]).toEqual([1, 0]);
});

test('the schedule and its lists export with real dates, and with codes as text', async () => {
  const { json, at } = workplace();
  writeCsvFolder(at('works'), {
    orders: 'Order,Item,Quantity,Due\n=A1,BAR,6,2027-01-03',
    bom: 'Parent,Component,Quantity\nBAR,<b>,2',
  });
  await json('schedule works --method edd --out plan.xlsx');
  const sheets = (await new excel.Workbook().xlsx.readFile(at('plan.xlsx'))).worksheets;
  const at8 = new Date('2027-01-04T08:00Z');
  expect(sheets.map((sheet) => [sheet.name, ...sheet.getRow(2).values.slice(1)])).toEqual([
    [
      'Schedule',
      'SAW',
      'SAW',
      expect.any(String),
      '=A1',
      'BAR',
      10,
      6,
      undefined,
      at8,
      at8,
      new Date('2027-01-04T09:00Z'),
      0,
      60,
    ],
    ['Order dates', '=A1', undefined, 'BAR', 6, new Date('2027-01-03'), new Date('2027-01-04T09:30Z'), 9.5],
    ['Purchases', '<b>', 12, at8, at8, '=A1'],
  ]);
  await json('export works --list purchases --out buy.csv');
  expect(readFileSync(at('buy.csv'), 'utf8').split('\r\n')[1]).toBe(
    "<b>,12,2027-01-04 08:00:00,2027-01-04 08:00:00,'=A1",
  );
});
