import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeCsvFolder } from '../service/small-plant';
import { workplace } from './command';

test('import makes a plant file, and later replaces only the tables it is given', async () => {
  const { json, at } = workplace();
  expect(await json('import works --into works.plant')).toMatchObject({
    tables: { orders: { added: 2, changed: 0, removed: 0 } },
    warnings: [],
  });

  writeCsvFolder(at('week'), { orders: 'Order,Item,Quantity\nSO-1,BAR,7\nSO-3,BAR,1' });
  const { tables } = await json('import week/orders.csv --into works.plant');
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
  expect(await run('import week --into works.plant')).toMatchObject({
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
