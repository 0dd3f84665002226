import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readCsv, refusal } from './helpers';

const ORDERS = 'Order,Item,Quantity,Customer\nSO-1,SLAT,4,Größe & Ärger\nSO-2,SLAT,6,';
const column = (rows, field) => rows.map((row) => row[field]);

describe('the same table', () => {
  test.each([
    ['with a byte-order mark before a quotation mark', `\ufeff${ORDERS.replace('Order', '"Order"')}`],
    ['in UTF-16', iconv.encode(ORDERS, 'utf-16le', { addBOM: true })],
    ['in big-endian UTF-16 with no mark', iconv.encode(ORDERS, 'utf-16be')],
    ['in Windows-1252', iconv.encode(ORDERS, 'windows-1252')],
    ['with semicolons', ORDERS.replaceAll(',', ';')],
    ['with tabs', ORDERS.replaceAll(',', '\t')],
    ['with a stated delimiter', `sep=|\r\n${ORDERS.replaceAll(',', '|')}`],
    ['with mixed line ends', ORDERS.replace('\n', '\r\n').replace('\nSO-2', '\rSO-2')],
    ['with spaces after commas', ORDERS.replaceAll(',', ', ')],
    ['with spaces before quotation marks', ORDERS.replace(',Größe & Ärger', ', "Größe & Ärger"')],
    ['under a title', `Open orders, by date\nPrinted on Monday\n\n${ORDERS}`],
    ['with empty rows', ORDERS.replaceAll('\n', '\n,,,\n\n')],
    ['with other headers', ORDERS.replace(/.*/, 'ORDER #,part_number,Qty (pcs),고객')],
  ])('%s', async (_, orders) => {
    expect((await readCsv({ orders })).orders).toEqual((await readCsv({ orders: ORDERS })).orders);
  });
});

test('CP949 is read, with a word that it was assumed', async () => {
  const { orders, warnings } = await readCsv({ orders: iconv.encode('주문번호,품목,수량\n똠얌-1,SLAT,3', 'cp949') });
  expect(orders).toMatchObject([{ order: '똠얌-1', quantity: 3 }]);
  expect(warnings).toEqual([expect.stringContaining('CP949')]);
});

test.each([
  ['Cyrillic', iconv.encode(ORDERS.replace('Größe & Ärger', 'Завод'), 'windows-1251'), /encoding is not known/],
  [
    'UTF-8 with a stray byte',
    Buffer.concat([Buffer.from(`${ORDERS}é é é`), Buffer.from([0xe9])]),
    /encoding is not known/,
  ],
  [
    'a picture',
    Buffer.from('89504e470d0a1a0a0000000d494844520000000100000001080600', 'hex'),
    /neither a workbook nor a CSV file/,
  ],
  ['a web page', '<html><table><tr><td>Order', /web page/],
  ['an open quotation mark', 'Order,Item,Quantity\nSO-1,"SLAT,4\nSO-2,SLAT,5', /^orders, row 2: .*quotation mark/],
  ['a comma that splits a cell', 'Order,Item,Quantity\nSO-1,SLAT,1,200', /^orders, row 2: The row has more cells/],
  ['too many lines', '\n'.repeat(1_000_001), /limit of 500,000 rows/],
  ['too many bytes', Buffer.alloc(50 * 2 ** 20), /^orders.csv: Too large.*50 MB/],
])('%s is refused', async (_, orders, message) => {
  expect(await refusal(readCsv({ orders }))).toEqual([expect.stringMatching(message)]);
});

test('="0012" is the code 0012', async () => {
  expect((await readCsv({ orders: 'Order,Item,Quantity\n="0012",SLAT,4' })).orders[0].order).toBe('0012');
});

describe('a mark before three digits', () => {
  const orders = (delimiter, ...quantities) =>
    [['Order', 'Item', 'Quantity'], ...quantities.map((text, i) => [i, 'SLAT', `"${text}"`])]
      .map((row) => row.join(delimiter))
      .join('\n');

  test.each([
    [',', ['1.250'], 1.25],
    [',', ['1,250'], 1250],
    [';', ['1,250'], 1.25],
    [';', ['1.250', '2,5'], 1250],
    [';', ['1.250', '2.5'], 1.25],
    [',', ['1,250', '2,5'], 1.25],
    ['\t', ['1,250', '2.5'], 1250],
  ])('between %j, %j begins with %s', async (delimiter, texts, first) => {
    expect((await readCsv({ orders: orders(delimiter, ...texts) })).orders[0].quantity).toBe(first);
  });

  test.each([
    [';', ['1.250']],
    ['\t', ['1,250']],
    [',', ['1,250', '2,5', '2.5']],
  ])('between %j, %j is ambiguous', async (delimiter, texts) => {
    expect(await refusal(readCsv({ orders: orders(delimiter, ...texts) }))).toEqual([
      expect.stringContaining('could be 1250 or 1.25'),
    ]);
  });
});

describe('day or month first', () => {
  const orders = (...dues) => ['Order,Item,Quantity,Due', ...dues.map((due, i) => `${i},SLAT,1,${due}`)].join('\n');

  test('another date of the table decides', async () => {
    expect(column((await readCsv({ orders: orders('03/04/2027', '13/04/2027') })).orders, 'due')).toEqual([
      '2027-04-03',
      '2027-04-13',
    ]);
    expect(column((await readCsv({ orders: orders('03/04/2027', '04/13/2027') })).orders, 'due')).toEqual([
      '2027-03-04',
      '2027-04-13',
    ]);
  });

  test('another table decides, and a warning says so', async () => {
    const plant = await readCsv({ settings: 'Setting,Value\nplan_start,1/4/2027 6:00', orders: orders('1/15/2027') });
    expect(plant.settings).toEqual([{ setting: 'Plan start', value: '2027-01-04 06:00:00' }]);
    expect(plant.warnings).toEqual([expect.stringMatching(/^settings: .*month first/)]);
  });

  test('dots mean day first, and a warning says so', async () => {
    const plant = await readCsv({ orders: orders('03.04.2027') });
    expect([plant.orders[0].due, plant.warnings]).toEqual(['2027-04-03', [expect.stringContaining('day first')]]);
  });

  test.each([[['03/04/2027']], [['03/04/2027', '13/04/2027', '04/13/2027']]])('%j is never guessed', async (dues) => {
    expect(await refusal(readCsv({ orders: orders(...dues) }))).toEqual([
      expect.stringMatching(/^orders, row 2, column Due: .*ambiguous/),
    ]);
  });
});
