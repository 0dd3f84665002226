import { describe, expect, test } from 'vitest';
import { readCsv, refusal } from './helpers';

describe('of two columns with one meaning', () => {
  test.each([
    [
      'a step that never changes',
      { routings: 'Material,Sequence,Operation,Work center,Run min\nSLAT,0,0010,SAW,3\nSLAT,0,0020,SAW,4' },
      { routings: [{ step: 10 }, { step: 20 }] },
    ],
    [
      'the name of a step',
      { routings: 'Item,Op,Seq,Resource,Run min\nSLAT,Cut,OP10,SAW,3' },
      { routings: [{ step: 10 }] },
    ],
    ["a BOM's line", { bom: 'Material,Item,Component,Quantity\nSLAT,0010,OAK,5' }, { bom: [{ parent: 'SLAT' }] }],
    ["an order's line", { orders: 'Sales document,Item,Material,Qty\n47,10,SLAT,5' }, { orders: [{ item: 'SLAT' }] }],
    [
      'the day of ordering',
      { receipts: 'Item,Date,Due date,Qty\nSLAT,2027-01-01,2027-01-09,5' },
      { receipts: [{ date: '2027-01-09' }] },
    ],
    [
      'an empty one',
      { orders: 'Order,Item,Qty,Delivery date,Required date\nA,SLAT,1,,2027-01-09' },
      { orders: [{ due: '2027-01-09' }] },
    ],
  ])('%s loses, with a warning', async (_, files, tables) => {
    const plant = await readCsv(files);
    expect(plant).toMatchObject(tables);
    expect(plant.warnings.join()).toMatch(/and not|is not used/);
  });

  test('a count of the rows is no step, even if all rows have the same', async () => {
    const routings = '순번,품번,공정번호,설비,Run min\n1,SLAT,10,SAW,3\n2,SLAT,10,DRILL,4';
    expect((await readCsv({ machines: 'Machine\nSAW\nDRILL', routings })).routings).toMatchObject([
      { step: 10 },
      { step: 10 },
    ]);
  });

  test('codes may be 1, 2 and 3', async () => {
    const plant = await readCsv({
      machines: 'Machine no,Name\n1,Saw\n2,Drill',
      items: 'Item,Item name,Material\n1,Slat,Oak\n2,Leg,Ash',
      routings: 'Item,Step,Resource,Run min\n1,10,2,5',
      orders: 'Order,Item,Quantity\n1,1,4',
    });
    expect([plant.machines[1].machine, plant.items[1].item]).toEqual(['2', '2']);
  });

  test('a work center stands in for a blank machine', async () => {
    const routings = 'Item,Step,Work center,Machine,Run min\nSLAT,10,CUT,SAW,1\nSLAT,20,CUT,,1';
    expect((await readCsv({ machines: 'Machine,Work center\nSAW,CUT', routings })).routings).toMatchObject([
      { resource: 'SAW' },
      { resource: 'CUT' },
    ]);
  });

  test.each([
    'Machine,Start date,Start time,End date,End time\nSAW,2027-01-05,22:00,2027-01-06,2:30',
    'Machine,Date,Start time,End time\nSAW,2027-01-05,10:00 PM,2:30',
  ])('a date and a time are one moment: %j', async (downtime) => {
    expect(await readCsv({ downtime })).toMatchObject({
      downtime: [{ from: '2027-01-05 22:00:00', to: '2027-01-06 02:30:00' }],
      warnings: [],
    });
  });
});

describe('a line above the header', () => {
  const under = (title) => readCsv({ routings: `${title}\n품번,공정순서,설비,준비시간,가공시간\nSLAT,10,SAW,30,6` });

  test.each([
    '한빛정밀(주)',
    'Routings Rev. D',
    '공정표 2027년 1월 4일',
    'Shop routings (8 hours)',
    'Lead times in days',
  ])('%s gives no unit', async (title) => {
    expect((await under(title)).routings).toMatchObject([{ setupMinutes: 30, runMinutes: 6 }]);
  });

  test.each([',,,,(단위: 초)', 'All times in seconds'])('%s gives all the times theirs', async (title) => {
    expect(await under(title)).toMatchObject({
      routings: [{ setupMinutes: 0.5, runMinutes: 0.1 }],
      warnings: [expect.stringContaining('says')],
    });
  });
});

describe('a point before three digits, between tabs', () => {
  const read = (more, cell) => readCsv({ orders: `Order\tItem\tQty\t${more}\nA\tSLAT\t1.000\t${cell}` });

  test('parts thousands if a price has a decimal comma', async () =>
    expect((await read('Price', '4,50')).orders[0].quantity).toBe(1000));
  test('is refused beside dates with dots', async () =>
    expect((await refusal(read('Due', '25.01.2027')))[0]).toContain('could be 1000 or 1'));
  test('is otherwise the decimal mark, with a warning', async () => {
    expect(await read('Due', '2027-01-25')).toMatchObject({
      orders: [{ quantity: 1 }],
      warnings: [expect.stringContaining('decimal point')],
    });
  });
});

test('a header may state the order of its dates, or that its times are minutes and seconds', async () => {
  expect(
    await readCsv({
      orders: 'Order,Item,Qty,Due (dd/mm/yyyy)\nA,SLAT,1,03/04/2027',
      routings: 'Item,Step,Resource,Cycle time (mm:ss)\nSLAT,10,SAW,1:30',
    }),
  ).toMatchObject({ orders: [{ due: '2027-04-03' }], routings: [{ runMinutes: 1.5 }] });
});

test('a weight in kilograms is not the importance of an order, nor a subtotal an order', async () => {
  const orders = 'Order,Item,Qty,Weight (kg)\nA,SLAT,1,350\nB,SLAT,2,700\nSLAT Total,SLAT,3,1050';
  expect((await readCsv({ orders })).orders).toMatchObject([{ weight: null }, { weight: null }]);
});

test.each([
  [{ shifts: 'Calendar,Days,From,To\nD,Mon,8:00,5:00', machines: 'Machine,Calendar\nSAW,D' }, '24-hour clock'],
  [{ shifts: 'Calendar,Days,From,To\nD,Mon,8:00,17:00' }, 'around the clock'],
  [{ downtime: 'Where,From,To\nSAW,2027-01-05,2027-01-05' }, 'every machine is closed'],
  [{ orders: 'Order,Item,Qty,Status\nA,SLAT,1,Closed' }, 'closed and cancelled orders'],
  [{ orders: 'Order,Item,Qty,Due\nA,SLAT,1,1900-01-01' }, 'ten years ago'],
  [{ orders: 'Order,Item,Qty,Customer\nA,SLAT,1,"Acme\nB,SLAT,2,Bob\nC,SLAT,3,Pipe 3"' }, 'rows that follow'],
  [{ bom: 'Parent,Component,Qty,Scrap rate\nSLAT,OAK,1,0.05' }, 'as a percentage'],
])('%j gets a warning', async (files, words) => {
  expect((await readCsv(files)).warnings).toContainEqual(expect.stringContaining(words));
});
