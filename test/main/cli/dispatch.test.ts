import { readFileSync } from 'node:fs';
import excel from 'exceljs';
import { expect, test } from 'vitest';
import { scanBarcodes } from '../../support/scan-barcode';
import { writeCsvFolder } from '../service/small-plant';
import { workplace } from './command';

test("it lists a machine's work, and says how it was planned", async () => {
  const { json, run } = workplace();
  expect(await json('dispatch works --machine SAW')).toMatchObject({
    day: '2027-01-04',
    plan: { method: 'edd', saved: false },
    machines: [
      {
        machine: 'SAW',
        rows: [
          { order: 'SO-2', nextMachine: 'DRILL' },
          { order: 'SO-1', start: '2027-01-04T08:30:00' },
        ],
      },
    ],
  });
  const { stdout, stderr } = await run('dispatch works');
  expect(stdout).toMatch(/^09:30 +10:00 .*SO-1 +BAR +20 +6/m);
  expect(stderr).toContain('planned with edd');
  expect((await run('dispatch works --day 2027-01-05')).stdout).toBe('No work is planned on 2027-01-05.\n');
});

test('it uses the saved plan until the tables change or a method is named', async () => {
  const { json, at } = workplace();
  await json('import works --into works.plant');
  await json('schedule works.plant --method fifo --save');
  expect((await json('dispatch works.plant')).plan).toEqual({ method: 'fifo', saved: true });
  expect((await json('dispatch works.plant --method spt')).plan).toEqual({ method: 'spt', saved: false });

  writeCsvFolder(at('week'), { orders: 'Order,Item,Quantity\nSO-3,BAR,1' });
  await json('import week --into works.plant');
  expect((await json('dispatch works.plant')).plan).toEqual({ method: 'edd', saved: false });
});

test('it writes a page to print, or a workbook with real dates', async () => {
  const { json, at } = workplace();
  await json('dispatch works --out lists.html');
  expect(readFileSync(at('lists.html'), 'utf8')).toMatch(/<!doctype html>.*SAW.*SO-2.*DRILL/is);

  await json('dispatch works --out lists.xlsx');
  const sheet = (await new excel.Workbook().xlsx.readFile(at('lists.xlsx'))).getWorksheet('2027-01-04');
  const column = (header) => sheet.getColumn(sheet.getRow(1).values.indexOf(header)).values.slice(2);
  expect(column('Machine')).toEqual(['SAW', 'SAW', 'DRILL', 'DRILL']);
  expect(column('Start')[1]).toEqual(new Date('2027-01-04T08:30Z'));
});

test('it lists a work center’s shift, with barcodes and missing material', async () => {
  const { json, run, at } = workplace();
  writeCsvFolder(at('cell'), {
    settings: 'Setting,Value\nPlan start,2027-01-04',
    shifts: 'Calendar,Days,From,To\nTwo,Mon-Fri,14:00,22:00\nTwo,Mon-Fri,22:00,06:00',
    machines: 'Machine,Work center,Calendar\nL1,Turning,Two\nL2,Turning,Two\nSaw,,',
    bom: 'Parent,Component,Quantity\nPin,Rod,2',
    routings: 'Item,Step,Resource,Run min\nPin,10,Turning,600',
    orders: 'Order,Item,Quantity\nA,Pin,1\n수주-7,Pin,1',
  });
  const night = await json('dispatch cell --work-center Turning --shift 22:00 --by work-center --out night.html');
  const missing = [{ item: 'Rod', quantity: 2, waitsFor: 'purchase', late: false }];
  expect(night).toMatchObject({
    shifts: ['14:00-22:00', '22:00-06:00'],
    machines: [
      { machine: 'L1', shift: '22:00-06:00', to: '2027-01-05T06:00:00', rows: [{ carriedOver: true, missing }] },
      { machine: 'L2' },
    ],
  });
  const html = readFileSync(at('night.html'), 'utf8');
  expect(html.match(/<h2>.*?<\/h2>/g)).toEqual(['<h2>Turning</h2>']);
  expect(scanBarcodes(html)).toEqual(night.machines.map(({ rows }) => rows[0].barcode));

  const [shift, center] = await Promise.all([
    run('dispatch cell --shift 06:00'),
    run('dispatch cell --work-center Nope'),
  ]);
  expect(shift.stderr).toContain('No shift begins at 06:00 on 2027-01-04. That day has 14:00-22:00, 22:00-06:00.');
  expect(center.stderr).toContain('no work center "Nope"');
  expect([shift.code, center.code]).toEqual([2, 2]);
});
