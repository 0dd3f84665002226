import excel from 'exceljs';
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
    ['a total in another language', 'Разом,,9'],
    ["SAP's total", '*,,9'],
    ['the heading of a group', 'Customer: Borg'],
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

describe('other ways to write it', () => {
  const valuesOf = (rows, ...fields) => rows.map((row) => fields.map((field) => row[field]).join(' '));

  test('German names, numbers, months and days', async () => {
    const plant = await readCsv({
      ...{ machines: null, routings: null, orders: null },
      Maschinen: 'Maschine;Kalender\nSäge;Früh',
      Schichten: 'Kalender;Tage;Von;Bis\nFrüh;Mo-Do;6 Uhr;14.30 Uhr',
      Arbeitsplaene: 'Artikel;Vorgang;Arbeitsplatz;Rüstzeit (Std);Stückzeit (Sek)\nLatte;10;Säge;0,5;90',
      Aufträge: 'Auftrag;Artikel;Menge;Liefertermin\n1;Latte;1.200 Stk;Mo, 15. März 2027\nSumme;;1.200;',
    });
    expect([
      valuesOf(plant.shifts, 'days', 'from', 'to'),
      valuesOf(plant.routings, 'setupMinutes', 'runMinutes'),
      valuesOf(plant.orders, 'quantity', 'due'),
    ]).toEqual([['Mon-Thu 06:00 14:30'], ['30 1.5'], ['1200 2027-03-15']]);
  });

  test.each(['3 févr. 2027', '03-Feb-27', '3 de febrero de 2027', '3 lutego 2027', '2027年2月3日'])(
    '%s',
    async (due) => {
      expect((await readCsv({ orders: `Order,Item,Quantity,Due\nA,SLAT,1,${due}` })).orders[0].due).toBe('2027-02-03');
    },
  );

  test('a word that is two months or two days is refused', async () => {
    const files = {
      orders: 'Order,Item,Quantity,Due\nA,SLAT,1,3 jui 2027',
      shifts: 'Calendar,Days,From,To\nA,Do,6,14',
    };
    expect(await refusal(readCsv(files))).toHaveLength(2);
  });

  test('short forms of headers, of which Std is no unit', async () => {
    const plant = await readCsv({
      routings: 'ITEM_CD,OPER_SEQ,WORK_CTR_CD,RUN_HRS,Setup Std\nSLAT,10,SAW,0.1,3',
      orders: "Order Nbr,Part #,Qty Req'd,Due Dt\nA,SLAT,4,2027-01-20",
    });
    expect([plant.routings, plant.orders]).toMatchObject([
      [{ step: 10, runMinutes: 6, setupMinutes: null }],
      [{ order: 'A', quantity: 4, due: '2027-01-20' }],
    ]);
  });

  test('a declared name wins over a short form and over a translation', async () => {
    const { machines } = await readCsv({ machines: 'Asset,Mach,Machine\n1,2,SAW' });
    expect(codes(machines, 'machine')).toEqual(['SAW']);
  });

  test('a column gives the unit of each row, and a row without one is refused', async () => {
    const routings = 'Item,Step,Resource,Setup,Run time,Time unit\nSLAT,10,SAW,0.5,0.1,H\nSLAT,20,SAW,30,45,S';
    expect(valuesOf((await readCsv({ routings })).routings, 'setupMinutes', 'runMinutes')).toEqual([
      '30 6',
      '0.5 0.75',
    ]);
    expect(await refusal(readCsv({ routings: `${routings}\nSLAT,30,SAW,0,1,` }))).toEqual([
      expect.stringMatching(/row 4, column Run min.*no unit/),
    ]);
  });

  test('a ditto mark repeats the cell above', async () => {
    const { routings } = await readCsv({ routings: 'Item,Step,Resource,Run min\nSLAT,10,SAW,5\n〃,20,"""",ditto' });
    expect(valuesOf(routings, 'item', 'resource', 'runMinutes')).toEqual(['SLAT SAW 5', 'SLAT SAW 5']);
  });

  test('points in a file with commas do not settle a point between semicolons', async () => {
    const files = {
      routings: 'Item,Step,Resource,Run min\nSLAT,10,SAW,0.5',
      orders: 'Order;Item;Quantity\nA;SLAT;86.400',
    };
    expect(await refusal(readCsv(files))).toEqual([expect.stringContaining('could be 86400 or 86.4')]);
  });

  test('a list of work centers is the machines, and a stock list has its stock under Qty', async () => {
    const plant = await readCsv({ machines: null, 'Work centers': 'Work center\nSAW', Stock: 'Part,Qty\nSLAT,7' });
    expect([plant.machines, plant.items]).toMatchObject([[{ machine: 'SAW' }], [{ stock: 7 }]]);
  });

  test('an indented BOM, with an assembly that is used twice', async () => {
    const bom = 'Level,Part no,Qty\n0,BED,1\n.1,SLAT,8\n..2,OAK,0.5\n.1,BOLT,4\n0,COT,1\n.1,SLAT,3\n..2,OAK,0.5';
    expect(valuesOf((await readCsv({ bom })).bom, 'parent', 'component', 'quantity')).toEqual([
      'BED SLAT 8',
      'SLAT OAK 0.5',
      'BED BOLT 4',
      'COT SLAT 3',
    ]);
  });

  test('the hours of a shift in one cell', async () => {
    const { shifts } = await readCsv({ shifts: 'Calendar,Days,Hours\nDay,Mon-Fri,08:00-17:00' });
    expect(valuesOf(shifts, 'from', 'to')).toEqual(['08:00 17:00']);
  });

  test.each([
    ['below', 'Machine\nSAW\n\nTools\nTool,Count\nJig,2'],
    ['beside', 'Machines,,Tools\nMachine,,Tool,Count\nSAW,,Jig,2'],
  ])('a table %s another in one sheet is its own', async (_, machines) => {
    const plant = await readCsv({ machines });
    expect([codes(plant.machines, 'machine'), valuesOf(plant.aids, 'aid', 'count')]).toEqual([['SAW'], ['Jig 2']]);
  });

  test('a block of facts above the header, and a header on every page, leave one table', async () => {
    const orders = `Customer,Due date\nBorg,2027-01-20\n\n${ORDERS}\n\nOrder,Item,Quantity\nSO-3,SLAT,1`;
    expect(codes((await readCsv({ orders })).orders, 'order')).toEqual(['SO-1', 'SO-2', 'SO-3']);
  });

  test.each([
    ['orders', 'Item,2027-01-04,2027-01-11\nSLAT,4,5', 'a column for each date'],
    ['routings', 'Part,Op 1,Time 1,Op 2,Time 2\nSLAT,SAW,5,SAW,3', 'columns for each step'],
    ['changeovers', 'From,A,B\nA,0,30\nB,45,0', 'matrix'],
  ])('%s laid out in columns are refused with what to do', async (table, text, advice) => {
    expect((await refusal(readCsv({ [table]: text })))[0]).toContain(advice);
  });
});

describe('choices for what a sheet lacks', () => {
  test('steps and orders are numbered, machines come from the routings, and closed orders are left out', async () => {
    const files = {
      machines: null,
      routings: 'Item,Operation,Machine,Run min\nSLAT,Cut,SAW,5\nSLAT,Sand,BELT,2\nLEG,Cut,SAW,1',
      orders: 'Item,Quantity,Status\nSLAT,1,Open\nSLAT,2,Closed\nLEG,3,Partly shipped',
    };
    const sheets = { 0: { numberRows: true }, 1: { numberRows: true, skipClosed: true } };
    const { machines, routings, orders } = await readCsv(files, { without: ['machines'], sheets });
    expect(codes(machines, 'machine')).toEqual(['SAW', 'BELT']);
    expect(codes(routings, 'step')).toEqual([10, 20, 10]);
    expect([codes(orders, 'order'), codes(orders, 'quantity')]).toEqual([
      ['1', '2'],
      [1, 3],
    ]);
  });

  test('the stock of several stores adds up, and a plant may begin with no orders', async () => {
    const files = { orders: null, items: 'Item,Lead days\nSLAT,2', Stock: 'Item,On hand\nSLAT,5\nSLAT,6' };
    const plant = await readCsv(files, { without: ['orders'], sheets: { 3: { addUp: true } } });
    expect(plant).toMatchObject({ orders: [], items: [{ leadDays: 2, stock: 11 }] });
  });
});

test('a hidden sheet and a struck-out row are read, each with a warning', async () => {
  const workbook = new excel.Workbook();
  const sheet = workbook.addWorksheet('orders', { state: 'hidden' });
  sheet.addRows(ORDERS.split('\n').map((line) => line.split(',')));
  sheet.getRow(3).font = { strike: true };
  const bytes = Buffer.from(await workbook.xlsx.writeBuffer());
  const { warnings } = await read([{ name: 'a.xlsx', bytes }], tablesOf(), { mode: 'replace' });
  expect(warnings).toEqual([expect.stringContaining('sheet is hidden'), expect.stringMatching(/row 3: Struck-out/)]);
});
