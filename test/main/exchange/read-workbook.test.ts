import * as xlsx from '@e965/xlsx';
import excel from 'exceljs';
import { afterEach, expect, test, vi } from 'vitest';
import { read, refusal } from './helpers';

const SMALLEST = {
  machines: [['Machine'], ['SAW']],
  routings: [
    ['Item', 'Step', 'Resource', 'Run min'],
    ['SLAT', 10, 'SAW', 5],
  ],
  orders: [
    ['Order', 'Item', 'Quantity'],
    ['SO-1', 'SLAT', 4],
  ],
};

const formatted = (value, numFmt) => ({ value, numFmt });

async function workbook(sheets, change = (_) => {}) {
  const book = new excel.Workbook();
  for (const [name, rows] of Object.entries({ ...SMALLEST, ...sheets })) {
    const sheet = book.addWorksheet(name);
    rows.forEach((row, r) =>
      row.forEach((cell, c) => Object.assign(sheet.getCell(r + 1, c + 1), cell?.numFmt ? cell : { value: cell })),
    );
  }
  change(book);
  return [{ name: 'plant.xlsx', bytes: Buffer.from(await book.xlsx.writeBuffer()) }];
}

/** The workbook with a text replaced in one of its parts. */
function edited([{ name, bytes }], part, from, to) {
  const zip = xlsx.CFB.read(bytes, { type: 'buffer' });
  const entry = xlsx.CFB.find(zip, part);
  xlsx.CFB.utils.cfb_add(zip, part, Buffer.from(Buffer.from(entry.content).toString().replaceAll(from, to)));
  return [{ name, bytes: xlsx.CFB.write(zip, { type: 'buffer', fileType: 'zip' }) }];
}

const dated = (offset, day = '[$-409]d-mmm-yy;@', dayAndTime = 'm/d/yy h:mm') => ({
  orders: [
    ['Order', 'Item', 'Quantity', 'Due', 'Release'],
    ['SO-1', 'SLAT', 4, formatted(46460 - offset, day), formatted(46460.10416666666 - offset, dayAndTime)],
  ],
});
const DATES = { due: '2027-03-14', release: '2027-03-14 02:30:00' };

afterEach(() => vi.unstubAllEnvs());

test.each(['UTC', 'Asia/Seoul', 'America/New_York'])('dates are exact in %s', async (zone) => {
  vi.stubEnv('TZ', zone);
  expect((await read(await workbook(dated(0)))).orders).toMatchObject([DATES]);
});

test('the 1904 date system gives the same dates', async () => {
  expect((await read(await workbook(dated(1462), (book) => (book.properties.date1904 = true)))).orders).toMatchObject([
    DATES,
  ]);
});

test.each(['xls', 'xlsb', 'ods', 'xlml'])('a workbook saved as %s is read', async (bookType) => {
  vi.stubEnv('TZ', 'America/New_York');
  const [{ bytes }] = await workbook(dated(0, 'm/d/yy', 'm/d/yy" "h:mm'));
  const converted = xlsx.write(xlsx.read(bytes, { cellNF: true }), { type: 'buffer', bookType });
  expect((await read([{ name: `plant.${bookType}`, bytes: converted }])).orders).toMatchObject([DATES]);
});

const timed = (...cells) => ({
  routings: [
    ['Item', 'Step', 'Resource', 'Setup min', 'Run min', 'Wait min'],
    ['SLAT', 10, 'SAW', ...cells],
  ],
});

test('a time cell is a duration, but a unit in a format is not', async () => {
  const sources = await workbook(
    timed(formatted(0.0625, 'h:mm'), formatted(2.5, '[Red]0.0 "mins"'), formatted(1.09375, '[h]:mm')),
  );
  expect((await read(sources)).routings).toMatchObject([{ setupMinutes: 90, runMinutes: 2.5, waitMinutes: 1575 }]);
});

test("Korean Excel's built-in time format is a duration too", async () => {
  const sources = edited(
    await workbook(timed(formatted(0.0625, 'h:mm'))),
    '/xl/styles.xml',
    'numFmtId="20"',
    'numFmtId="32"',
  );
  expect((await read(sources)).routings[0].setupMinutes).toBe(90);
});

test('rich text, formulas and padded numbers give what they show', async () => {
  const rich = { richText: [{ text: 'SL', font: { bold: true } }, { text: 'AT' }] };
  const sources = await workbook({
    orders: [SMALLEST.orders[0], [formatted(12, '0000'), rich, { formula: '2*3', result: 6 }]],
  });
  expect((await read(sources)).orders).toMatchObject([{ order: '0012', item: 'SLAT', quantity: 6 }]);
});

test('a cell merged downwards holds for each of its rows', async () => {
  const routings = [...SMALLEST.routings, [null, 20, 'SAW', 1]];
  const sources = await workbook({ routings }, (book) => book.getWorksheet('routings').mergeCells('A2:A3'));
  expect((await read(sources)).routings).toMatchObject([{ item: 'SLAT' }, { item: 'SLAT', step: 20 }]);
});

test.each([
  [{ formula: 'NA()', result: { error: '#N/A' } }, '#N/A'],
  [{ formula: '2*3' }, 'never saved'],
])('%j is refused, even where a blank would do', async (cell, cause) => {
  expect(await refusal(read(await workbook(timed(cell))))).toEqual([
    expect.stringMatching(`^routings, row 2, column Setup min: .*${cause}`),
  ]);
});

test('an error outside the tables does no harm', async () => {
  const sources = await workbook({
    Scratch: [[{ error: '#REF!' }]],
    machines: [
      ['Machine', 'Load'],
      ['SAW', { error: '#DIV/0!' }],
    ],
  });
  expect((await read(sources)).machines).toHaveLength(1);
});

test('a workbook that is cut short is refused', async () => {
  const [{ name, bytes }] = await workbook({});
  expect(await refusal(read([{ name, bytes: bytes.subarray(0, 2000) }]))).toEqual([
    expect.stringContaining('plant.xlsx: The workbook is damaged'),
  ]);
});

test('a workbook that would unpack past the limit is refused unopened', async () => {
  const [{ name, bytes }] = await workbook({});
  bytes.writeUInt32LE(251 * 2 ** 20, bytes.lastIndexOf('PK\x01\x02') + 24);
  expect(await refusal(read([{ name, bytes }]))).toEqual([expect.stringContaining('at most 250 MB')]);
});

test('a workbook whose content has changed since it was packed is refused', async () => {
  const [{ name, bytes }] = await workbook({});
  const stored = xlsx.CFB.write(xlsx.CFB.read(bytes, { type: 'buffer' }), { type: 'buffer', fileType: 'zip' });
  expect((await read([{ name, bytes: stored }])).orders[0].quantity).toBe(4);
  stored.write('<v>9</v>', stored.lastIndexOf('<v>4</v>'));
  expect(await refusal(read([{ name, bytes: stored }]))).toEqual([expect.stringContaining('damaged')]);
});

test('a part that is larger than the workbook says is refused', async () => {
  const [{ name, bytes }] = await workbook({});
  bytes.writeUInt32LE(10, bytes.lastIndexOf('xl/worksheets/sheet1.xml') - 22);
  expect(await refusal(read([{ name, bytes }]))).toEqual([expect.stringContaining('damaged')]);
});

/** The smallest workbook, with the XML of its orders' row as some program writes it. */
async function withRow(cells, wrap = String) {
  const sources = edited(
    await workbook(dated(0)),
    '/xl/worksheets/sheet3.xml',
    /<row r="2".*<\/row>/g,
    `<row>${cells}</row>`,
  );
  return edited(sources, '/xl/worksheets/sheet3.xml', /<sheetData>.*<\/sheetData>/g, wrap);
}
const inline = (xml) => `<c t="inlineStr"><is>${xml}</is></c>`;
const SLAT = inline('<t>SLAT</t>');

test('cells without references, prefixes, escapes and pronunciation guides', async () => {
  const order = inline('<r><t>&#45225;&amp;</t></r><r><t>_x0041_&#x1F527;</t></r><rPh><t>guide</t></rPh>');
  const prefixed = (xml) => xml.replace(/<(\/?)(?=\w)/g, '<$1x:');
  const sources = await withRow(
    `${order}${SLAT}<c><v>4</v></c><c t="d" s="1"><v>2027-03-14T00:00:00</v></c>`,
    prefixed,
  );
  expect((await read(sources)).orders).toMatchObject([{ order: '납&A🔧', quantity: 4, due: '2027-03-14' }]);
});

test('a formula that gives no text is blank, and the 0 of a program that cannot calculate is refused', async () => {
  const row = (quantity) => withRow(`${SLAT}${SLAT}${quantity}<c t="str"><f>""</f><v></v></c>`);
  expect((await read(await row('<c><f>1-1</f><v>0</v></c>'))).orders).toMatchObject([{ quantity: 0, due: null }]);
  const unsaved = await withRow(`${SLAT}${SLAT}<c><f>2*3</f><v>0</v></c>`);
  expect(await refusal(read(edited(unsaved, '/xl/workbook.xml', '<calcPr', '<calcPr fullCalcOnLoad="1"')))).toEqual([
    expect.stringContaining('never saved'),
  ]);
});

test('a heading merged across the table is left out', async () => {
  const orders = [SMALLEST.orders[0], ['January'], SMALLEST.orders[1]];
  const sources = await workbook({ orders }, (book) => book.getWorksheet('orders').mergeCells('A2:C2'));
  expect(await read(sources)).toMatchObject({
    orders: [{ order: 'SO-1' }],
    warnings: [expect.stringContaining('January')],
  });
});

test('dates that a spreadsheet of another country has half read get a warning', async () => {
  const orders = [dated(0).orders[0], ['A', 'SLAT', 1, formatted(46450, 'm/d/yy')], ['B', 'SLAT', 1, '25/04/2027']];
  expect((await read(await workbook({ orders }))).warnings).toEqual([expect.stringContaining('swapped')]);
});

test('a sheet of too many cells is refused', async () => {
  const far = '<row><c r="XFD1"><v>1</v></c></row>'.repeat(700);
  expect(await refusal(read(await withRow('', (xml) => xml.replace('<row></row>', far))))).toEqual([
    expect.stringContaining('limit of 10,000,000 cells'),
  ]);
});

test("a word in a number's format belongs to a code, and is the unit of a time", async () => {
  const orders = [SMALLEST.orders[0], [formatted(4711, '"SO-"0'), 'SLAT', formatted(4, '0" pcs"')]];
  expect(await read(await workbook({ orders, ...timed(formatted(1.5, '0.0" h"')) }))).toMatchObject({
    orders: [{ order: 'SO-4711', quantity: 4 }],
    routings: [{ setupMinutes: 90 }],
  });
});

test('a typed 1:30 is ambiguous under a header of seconds', async () => {
  const routings = [
    ['Item', 'Step', 'Resource', 'Cycle (s)'],
    ['SLAT', 10, 'SAW', formatted(0.0625, 'h:mm')],
  ];
  expect(await refusal(read(await workbook({ routings })))).toEqual([expect.stringContaining('minutes and seconds')]);
});

test('hidden rows are read, with a warning', async () => {
  const sources = await workbook({}, (book) => (book.getWorksheet('orders').getRow(2).hidden = true));
  expect(await read(sources)).toMatchObject({ orders: { length: 1 }, warnings: [expect.stringContaining('Hidden')] });
});
