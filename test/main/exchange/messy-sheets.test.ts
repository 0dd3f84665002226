import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { tablesOf } from '../../core/plant/tables-of';
import { read, readCsv, refusal } from './helpers';

const codes = (rows, field) => rows.map((row) => row[field]);
const ORDERS = 'Order,Item,Quantity\nSO-1,SLAT,4\nSO-2,SLAT,5';

describe('rows that are not data', () => {
  test.each([
    ['a total', 'Total,,9'],
    ['a total with dashes', 'TOTAL,-,9'],
    ['a total in another column', ',합계,9'],
    ['a total with no label', ',,9'],
    ['a subtotal', 'SLAT Total,,9'],
    ['a note', 'Note: call Kim,,'],
    ['a sentence', 'Dates are still to be confirmed'],
    ['a count of rows', '(2 rows affected)'],
    ['a line', '-----,----,----'],
    ['a signature', '\nChecked by:,Kim'],
  ])('%s below the orders is left out, with a warning', async (_, row) => {
    const plant = await readCsv({ orders: `${ORDERS}\n${row}` });
    expect([codes(plant.orders, 'order'), plant.warnings]).toEqual([
      ['SO-1', 'SO-2'],
      [expect.stringContaining('left out')],
    ]);
  });

  test.each([',,7', 'SO-3,,9', ',SLAT,9', 'SO-3'])('%s is an order with something missing', async (row) => {
    expect((await refusal(readCsv({ orders: `${ORDERS}\n${row}` })))[0]).toMatch(/row 4.*blank/);
  });

  test('subtotals between groups, and a title on every page', async () => {
    const page = (rows) => `Open orders\nOrder,Item,Quantity\n${rows}`;
    const orders = `${page('A,SLAT,1\nB,SLAT,2\n,,3')}\n${page('C,SLAT,4\nD,SLAT,5\n,,9')}\nGrand total,,12`;
    expect(codes((await readCsv({ orders })).orders, 'order')).toEqual(['A', 'B', 'C', 'D']);
  });

  test('where a code alone makes a row, a total or a note is still no machine or item', async () => {
    const plant = await readCsv({
      machines: 'Machine,Hours\nSAW,8\nDRILL,16\nTotal,24\n\nThe drill is sold in May.\nAsk Kim about it.',
      items: 'Item,Stock\nSLAT,1\nOAK,2\n합계,3',
    });
    expect([codes(plant.machines, 'machine'), codes(plant.items, 'item')]).toEqual([
      ['SAW', 'DRILL'],
      ['SLAT', 'OAK'],
    ]);
  });

  test('a customer may be called Total', async () => {
    const plant = await readCsv({ orders: 'Customer,Order,Item,Quantity\nAcme,A,SLAT,4\nTotal,B,SLAT,5' });
    expect(codes(plant.orders, 'customer')).toEqual(['Acme', 'Total']);
  });

  test('a code fence around a file is no machine', async () => {
    expect(codes((await readCsv({ machines: '```csv\nMachine\nSAW\n```' })).machines, 'machine')).toEqual(['SAW']);
  });
});

describe('headers', () => {
  const timesOf = async (header, row) => {
    const [{ setupMinutes, runMinutes }] = (await readCsv({ routings: `${header}\nSLAT,10,SAW,${row}` })).routings;
    return [setupMinutes, runMinutes];
  };

  test.each([
    ['units below', 'Item,Step,Resource,Setup,Run\n,-,,h,s', '0.5,30'],
    ['a group above', ',,,Times (s),\nItem,Step,Resource,Setup,Cycle', '1800,30'],
    ['names cut in two', 'Item,Step,Work,Setup,Run\nno,no,center,hours,seconds', '0.5,30'],
    ['Korean', '품번,공정순서,설비,준비(시간),사이클타임(초)', '0.5,30'],
    ['two languages', '품목 / Item,공정 Step,설비 / Machine,준비시간(분) / Setup,Run min', '30,0.5'],
    ['a rate', 'Item,Step,Resource,Setup min,UPH', '30,120'],
    ['a rate in brackets', 'Item,Step,Resource,Setup min,Output (pcs per hour)', '30,120'],
    ['hours per hundred', 'Item,Step,Resource,Setup min,Run (min/100)', '30,50'],
  ])('%s', async (_, header, row) => expect(await timesOf(header, row)).toEqual([30, 0.5]));

  test('a first machine called M is no row of units', async () => {
    const plant = await readCsv({ machines: 'Machine,Work center\nM,S\nSAW,S' });
    expect(codes(plant.machines, 'machine')).toEqual(['M', 'SAW']);
  });

  test.each(['Qty (k)', 'Qty (1000s)', 'Qty / box'])('%s is not taken for the quantity', async (header) => {
    expect((await refusal(readCsv({ orders: `Order,Item,${header}\nSO-1,SLAT,4` })))[0]).toContain('Quantity');
  });
});

describe('several sheets for one table', () => {
  test('months of orders follow each other, and an old copy is left out', async () => {
    const sheet = (order) => `Order,Item,Quantity\n${order},SLAT,1`;
    const plant = await readCsv({
      orders: null,
      'orders jan': sheet('A'),
      'orders feb': sheet('B'),
      orders_old: sheet('C'),
    });
    expect(codes(plant.orders, 'order')).toEqual(['A', 'B']);
  });

  test('holidays add to downtime, and a stock list to the items', async () => {
    const plant = await readCsv({
      downtime: 'Resource,From\nSAW,2027-01-05',
      Holidays: 'Date\n2027-01-06',
      items: 'Item,Lead days\nSLAT,2\nOAK,5',
      Stock: 'Part,On hand\nOAK,7',
    });
    expect(codes(plant.downtime, 'from')).toEqual(['2027-01-05', '2027-01-06']);
    expect(plant.items).toMatchObject([{ stock: null }, { item: 'OAK', leadDays: 5, stock: 7 }]);
  });
});

test('a missing column or an unreadable file hides no problem of another', async () => {
  const problems = await refusal(
    readCsv({ machines: 'Colour\nred', aids: Buffer.alloc(99, 1), orders: 'Order,Item,Quantity\nA,SLAT,x\nA,PLANK,1' }),
  );
  expect(problems).toEqual([
    expect.stringMatching(/^aids.csv: This is neither/),
    expect.stringMatching(/^machines, row 1.*no "Machine" column/),
    expect.stringMatching(/^orders, row 2.*not a number/),
    expect.stringMatching(/^orders, row 3.*Duplicate/),
    expect.stringMatching(/^orders, row 3.*PLANK/),
  ]);
});

test('a problem names the file and the column as their owner does', async () => {
  expect(await refusal(readCsv({ orders: null, 수주: '수주번호,품목,수량\nA,SLAT,많이' }))).toEqual([
    'orders (수주.csv), row 2, column Quantity ("수량"): "많이" is not a number.',
  ]);
});

test('a code that a spreadsheet has rounded gets a warning', async () => {
  const { warnings } = await readCsv({ orders: 'Order,Item,Quantity\n4.50001E+11,SLAT,1' });
  expect(warnings).toEqual([expect.stringContaining('rounded')]);
});

test('a web page saved as .xls is read, with no guess at its codes or dates', async () => {
  const row = (cells) =>
    `<tr>${cells
      .split(',')
      .map((cell) => `<td>${cell}</td>`)
      .join('')}</tr>`;
  const page = (due) => `<html><table>${row('주문번호,품목,수량,납기')}${row(`0012,SLAT,4,${due}`)}</table></html>`;
  const base = tablesOf();
  const imported = (due) =>
    read([{ name: 'orders.xls', bytes: iconv.encode(page(due), 'cp949') }], base, { mode: 'replace' });
  expect((await imported('2027-03-04')).orders).toMatchObject([{ order: '0012', quantity: 4, due: '2027-03-04' }]);
  expect(await refusal(imported('03/04/2027'))).toEqual([expect.stringContaining('ambiguous')]);
});
