import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { createExchanger } from '../../../src-main/exchange/exchanger';
import { tablesOf, TODAY } from '../../core/plant/tables-of';
import { csvFiles, read, readCsv, refusal } from './helpers';

const order = (id, more = {}) => ({ order: id, item: 'SLAT', quantity: 4, ...more });
const BASE = tablesOf({ orders: [order('A', { weight: 5 }), order('B')] });
const into = (files, choices?) => read(csvFiles(files), BASE, choices);

describe('an answer decides what the cells leave open', () => {
  const due = (...texts) => ['Order,Item,Quantity,Due', ...texts.map((text, i) => `${i},SLAT,1,${text}`)].join('\n');

  test.each([
    ['day first', '2027-04-03'],
    ['month first', '2027-03-04'],
  ])('%s', async (dateOrder, date) => {
    expect(await readCsv({ orders: due('03/04/2027') }, { dateOrder })).toMatchObject({
      orders: [{ due: date }],
      warnings: [],
    });
  });

  test('but not against them', async () => {
    expect(await readCsv({ orders: due('03/04/2027', '25/04/2027') }, { dateOrder: 'month first' })).toMatchObject({
      orders: [{ due: '2027-04-03' }, { due: '2027-04-25' }],
      warnings: [expect.stringContaining('cannot be month first')],
    });
  });

  test('the decimal mark', async () => {
    const quantity = async (decimalMark) =>
      (await readCsv({ orders: 'Order;Item;Quantity\nA;SLAT;1.250' }, { decimalMark })).orders[0].quantity;
    expect([await quantity('.'), await quantity(',')]).toEqual([1.25, 1250]);
  });

  test('the encoding', async () => {
    const orders = iconv.encode('Order,Item,Quantity\nЗаказ,SLAT,1', 'windows-1251');
    expect((await readCsv({ orders }, { encoding: 'windows-1251' })).orders[0].order).toBe('Заказ');
  });
});

describe('choices for a sheet', () => {
  const withChoices = (files, choices) => into(files, { mode: 'replace', sheets: { 0: choices } });

  test('columns without a header are mapped, a cell is typed over and a row is left out', async () => {
    const columns = {
      0: { field: 'order' },
      1: { field: 'order', joined: true },
      2: { field: 'item' },
      3: { field: 'quantity' },
    };
    const choices = { table: 'orders', headerRow: 0, columns, cells: { '2:3': '7' }, skippedRows: [3] };
    expect((await withChoices({ x: '47,10,SLAT,1\n47,20,SLAT,#N/A\n48,10,PLANK,1' }, choices)).orders).toMatchObject([
      { order: '47-10', quantity: 1 },
      { order: '47-20', quantity: 7 },
    ]);
  });

  test('a chosen unit wins over the header, and blank keys repeat only if that is chosen', async () => {
    const routings = 'Item,Step,Resource,Run (h)\nSLAT,10,SAW,30\n,20,SAW,60';
    expect((await refusal(withChoices({ routings }, {})))[0]).toContain('blank');
    const choices = { fillDown: true, columns: { 3: { field: 'runMinutes', unit: 's' } } };
    expect((await withChoices({ routings }, choices)).routings).toMatchObject([
      { runMinutes: 0.5 },
      { item: 'SLAT', runMinutes: 1 },
    ]);
  });

  test('receipts of one day add up only if that is chosen', async () => {
    const receipts = 'Item,Date,Quantity\nSLAT,2027-01-05,0.1\nSLAT,2027-01-05,0.2';
    expect((await refusal(withChoices({ receipts }, {})))[0]).toContain('Duplicate');
    expect((await withChoices({ receipts }, { addUp: true })).receipts).toMatchObject([{ quantity: 0.3 }]);
  });
});

describe('into an existing plant', () => {
  const NEWS = 'Order,Item,Quantity\nC,SLAT,1\nA,SLAT,9';

  test('a single sheet adds and updates by key, and says what stays', async () => {
    expect(await into({ Sheet1: NEWS })).toMatchObject({
      orders: [order('A', { quantity: 9, weight: 5 }), order('B'), order('C', { quantity: 1 })],
      warnings: [expect.stringContaining('read as orders'), expect.stringContaining('1 of the plant')],
    });
  });

  test('a whole plant also removes, but keeps the columns that it lacks', async () => {
    const files = { machines: 'Machine\nSAW', routings: 'Item,Step,Resource,Run min\nSLAT,10,SAW,5', orders: NEWS };
    expect(await into(files)).toMatchObject({
      orders: [{ order: 'C' }, { order: 'A', weight: 5 }],
      warnings: [expect.stringContaining('no column "Weight"')],
    });
    expect((await into(files, { modes: { orders: 'update' } })).orders).toHaveLength(3);
  });

  test('a template with orders alone leaves the rest as it is', async () => {
    const base = { ...BASE, settings: [{ setting: 'Plan start', value: '2027-01-04' }] };
    const blanks = { settings: 'Setting,Value\nPlan start,', machines: 'Machine', routings: 'Item,Step,Resource' };
    expect(await read(csvFiles({ ...blanks, orders: NEWS }), base)).toMatchObject({
      ...base,
      orders: { length: 3 },
      warnings: [expect.stringMatching(/^orders: 1 of/)],
    });
  });

  test('a blank cell clears a value', async () => {
    expect((await into({ orders: 'Order,Weight\nA,' })).orders[0]).toMatchObject({ quantity: 4, weight: null });
  });

  test('a new row needs the columns that an update can do without', async () => {
    expect(await refusal(into({ orders: 'Order,Quantity\nA,1\nZ,1' }))).toEqual([
      expect.stringContaining('no "Item" column'),
    ]);
  });

  test('a key that the sheet repeats is refused', async () => {
    expect(await refusal(into({ orders: 'Order,Quantity,Item\nA,1,SLAT\nA,2,SLAT' }))).toEqual([
      expect.stringMatching(/row 3.*Duplicate of row 2/),
    ]);
  });

  test('the whole is validated', async () => {
    expect(await refusal(into({ machines: 'Machine\nDRILL' }, { mode: 'replace' }))).toEqual([
      expect.stringMatching(/^routings, .*"SAW".*the plant's own/),
    ]);
  });

  test('files with no table are refused', async () => {
    expect((await refusal(into({ notes: 'Call back' })))[0]).toContain('No table was found');
  });
});

describe('a mapping', () => {
  async function examined(files, choices, mappings = []) {
    const exchanger = createExchanger(() => {});
    await exchanger.setSources(csvFiles(files));
    await exchanger.setTarget({ today: TODAY, base: BASE, mappings });
    return { draft: await exchanger.examine(choices), result: exchanger.result };
  }
  async function learnt() {
    const columns = { 0: { field: 'order' }, 1: { field: 'item' }, 2: { field: 'quantity' }, 3: { field: 'due' } };
    const choices = {
      dateOrder: 'day first',
      modes: { orders: 'replace' },
      sheets: { 0: { table: 'orders', columns } },
    };
    const { result } = await examined({ ZSD_0104: 'Beleg,Teil,Menge,Termin,Wert\nX,SLAT,1,03/04/2027,9' }, choices);
    return (await result()).mappings;
  }
  const LATER = 'Export of Tuesday\nTeil,Beleg,Termin,Menge,Wert,Neu\nSLAT,Y,05/04/2027,2,9,x';

  test('serves the next export, whose columns may have moved', async () => {
    const { draft, result } = await examined({ ZSD_0105: LATER }, {}, await learnt());
    expect(draft.sheets[0].recognition).toBe('remembered');
    expect((await result()).tables.orders).toMatchObject([
      { order: 'A' },
      { order: 'B' },
      { order: 'Y', quantity: 2, due: '2027-04-05' },
    ]);
  });

  test('removes rows as before, and says so, unless that would be most of them', async () => {
    const { draft } = await examined({ ZSD_0105: `${LATER}\nSLAT,A,,1,9,x` }, {}, await learnt());
    expect(draft.tables[0].counts).toEqual({ added: 1, changed: 1, removed: 1 });
    expect(draft.warnings).toContainEqual(expect.objectContaining({ message: expect.stringContaining('are removed') }));
  });

  test('under another name, gives no leave to remove rows or to assume the order of dates', async () => {
    const { draft } = await examined({ rush: LATER }, {}, await learnt());
    expect(draft).toMatchObject({
      tables: [{ mode: 'update' }],
      problems: [{ question: 'dateOrder', text: '05/04/2027' }],
    });
  });

  test('can be set aside', async () => {
    const { draft } = await examined({ ZSD_0105: LATER }, { sheets: { 0: { afresh: true } } }, await learnt());
    expect(draft.sheets[0].table).toBe(null);
  });
});
