import { mkdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { meaningOf } from '../../../src-core/import/headers';
import { fieldsOf } from '../../../src-core/plant/columns';
import { TABLE_NAMES } from '../../../src-core/plant/tables';
import { loadSources } from '../../../src-main/exchange/read-plant';
import { tablesOf } from '../../core/plant/tables-of';
import { readCsv, refusal } from './helpers';
import { temporaryFolder } from '../service/small-plant';

test('a clean plant is read with no warning', async () => {
  expect(await readCsv()).toEqual({ ...tablesOf(), warnings: [] });
});

describe('problems', () => {
  test("all are listed once, with the source's row numbers", async () => {
    const orders = 'Open orders\n\nOrder,Item,Quantity\nSO-1,SLAT,four\n\nSO-2,SALT,-1\nSO-1,SLAT,#N/A';
    expect(await refusal(readCsv({ orders }))).toEqual([
      'orders, row 4, column Quantity: "four" is not a number.',
      expect.stringMatching(/^orders, row 6, column Quantity: -1 is negative/),
      expect.stringMatching(/^orders, row 6, column Item: Unknown item "SALT"/),
      expect.stringMatching(/^orders, row 7, column Quantity: .*#N\/A/),
      expect.stringMatching(/^orders, row 7, column Order: Duplicate of row 4/),
    ]);
  });

  test('one that is in every row does not hide another', async () => {
    const orders = [
      'Order,Item,Quantity',
      ...Array.from({ length: 500 }, (_, i) => `${i},SLAT,x`),
      'last,PLANK,1',
    ].join('\n');
    expect((await refusal(readCsv({ orders }))).slice(199)).toEqual([
      expect.stringContaining('PLANK'),
      'And 301 more like these.',
    ]);
  });

  test.each([
    [{ orders: null }, /^orders: The table is missing/],
    [{ orders: 'Order,Item,Quantty\nSO-1,SLAT,4' }, /no "Quantity" column. If "Quantty" is that column/],
    [{ orders: 'Order,Item,Qty,QTY\nSO-1,SLAT,4,5' }, /Columns C and D both/],
    [{ routings: 'Item,Step,Resource,Run (m/min)\nSLAT,10,SAW,5' }, /unit of "Run \(m\/min\)" is not known/],
    [{ routings: 'Item,Step,Resource,Run min (per 100)\nSLAT,10,SAW,5' }, /unit of .* is not known/],
    [{ Orders: 'Order,Item,Quantity\nSO-1,SLAT,5' }, /Duplicate of row 2 of "orders.csv"/],
    [{ settings: 'Setting,Value\nPlan start,soon' }, /^settings, row 2, column Value: "soon" is not a date/],
    [{ orders: 'Order,Item,Quantity\nSO-1,SLAT,4\nSO-2,,\nSO-3,SLAT,1' }, /^orders, row 3, column Item: It is blank/],
  ])('%j is refused', async (files, message) => expect((await refusal(readCsv(files)))[0]).toMatch(message));
});

describe('headers', () => {
  test('every declared name means its own column', () => {
    for (const table of TABLE_NAMES) {
      for (const { field, header, aliases = [] } of fieldsOf(table)) {
        for (const name of [header, ...aliases])
          expect(meaningOf(table, name)?.column.field, `${table} ${name}`).toBe(field);
      }
    }
  });

  test('a unit in the header is applied', async () => {
    const plant = await readCsv({
      routings: 'Item,Step,Resource,Setup (h),Cycle time [s/pc],wait_hours\nSLAT,10,SAW,0.1,45,2',
      items: 'Item,Lead time (weeks)\nSLAT,2',
    });
    expect(plant).toMatchObject({
      routings: [{ setupMinutes: 6, runMinutes: 0.75, waitMinutes: 120 }],
      items: [{ leadDays: 14 }],
      warnings: [],
    });
  });

  test('a time with no unit is minutes, with a warning', async () => {
    const plant = await readCsv({ routings: 'Item,Step,Resource,Setup time,Run min\nSLAT,10,SAW,20,1' });
    expect(plant).toMatchObject({
      routings: [{ setupMinutes: 20 }],
      warnings: [expect.stringContaining('read as minutes')],
    });
  });

  test('our own name wins over an alias, and unused columns are named', async () => {
    const plant = await readCsv({ orders: 'Order,Material,Item,Quantity,Wieght,Due\nSO-1,Oak,SLAT,4,2,2027-01-08' });
    expect(plant.warnings).toEqual([
      expect.stringContaining('and not "Material"'),
      expect.stringContaining('Did you mean "Weight"'),
    ]);
  });
});

test('totals, notes and repeated headers are left out, each with a warning', async () => {
  const plant = await readCsv({
    orders: 'Order,Item,Quantity\nSO-1,SLAT,4\nOrder,Item,Quantity\nSO-2,SLAT,5\nTotal,,9\n\nPrinted on Monday',
  });
  expect(plant.orders).toHaveLength(2);
  expect(plant.warnings).toEqual([3, 5, 7].map((row) => expect.stringContaining(`row ${row}: The row was left out`)));
});

test('an item may be called Total, with a warning', async () => {
  const plant = await readCsv({ items: 'Item,Family,Stock\nSLAT,Wood,1\nTotal,Oil,2' });
  expect(plant).toMatchObject({
    items: [{}, { item: 'Total' }],
    warnings: [expect.stringContaining('read as a code')],
  });
});

describe('which file is which table', () => {
  const ORDERS = 'Order,Item,Quantity\nSO-9,SLAT,1';

  test.each(['Sales Orders', '수주', '03 orders (March)', 'ZSD_0412'])('%s is the orders', async (name) => {
    expect((await readCsv({ orders: null, [name]: ORDERS })).orders[0].order).toBe('SO-9');
  });

  test.each([
    ['orders old', ORDERS],
    ['Demand', ORDERS],
    ['Shipped', 'Item,Date,Quantity\nSLAT,2027-01-04,3'],
  ])('%s beside the orders is left out, with a warning', async (name, text) => {
    expect(await readCsv({ [name]: text })).toEqual({
      ...tablesOf(),
      warnings: [expect.stringContaining(`${name}.csv: The file was left out`)],
    });
  });

  test('a plant with inflow needs no orders', async () => {
    expect((await readCsv({ orders: null, inflow: 'Resource,Item,From\nSAW,SLAT,2027-01-04' })).inflow).toHaveLength(1);
  });
});

describe('loading', () => {
  test('a folder gives its CSV files, without hidden ones', async () => {
    const folder = temporaryFolder();
    for (const name of ['orders.CSV', 'items.tsv', '._orders.csv', 'notes.md']) writeFileSync(join(folder, name), 'x');
    expect((await loadSources([folder])).map((file) => file.name)).toEqual(['items.tsv', 'orders.CSV']);
  });

  test('what cannot be loaded is named', async () => {
    const folder = temporaryFolder();
    mkdirSync(join(folder, 'empty'));
    writeFileSync(join(folder, 'huge.csv'), '');
    truncateSync(join(folder, 'huge.csv'), 51 * 2 ** 20);
    expect(await refusal(loadSources([join(folder, 'none.xlsx')]))).toEqual([
      expect.stringContaining('none.xlsx: There is no such file'),
    ]);
    expect(await refusal(loadSources([join(folder, 'empty')]))).toEqual([expect.stringContaining('no CSV files')]);
    expect(await refusal(loadSources([folder]))).toEqual([expect.stringContaining('huge.csv: Too large')]);
  });
});

test('orders whose dates are under an unknown header get a warning that none can be late', async () => {
  const { warnings } = await readCsv({ orders: 'Order,Item,Quantity,Wanted\nSO-1,SLAT,1,2027-01-08' });
  expect(warnings).toEqual([
    expect.stringContaining('"Wanted" is not used'),
    expect.stringContaining('no order can be late'),
  ]);
});
