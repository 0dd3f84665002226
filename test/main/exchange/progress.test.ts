import { describe, expect, it } from 'vitest';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { scheduleGrids } from '../../../src-core/reports/plan-grids';
import { tableGrids } from '../../../src-core/reports/table-grids';
import { gridToCsv } from '../../../src-main/exchange/writing/write-grids';
import { planOf, reporting, smallShop, stockIn } from '../../core/progress/small-shop';
import { TODAY } from '../../support/tables';
import { csvFiles, read, readCsv, refusal } from './helpers';

const SAWN = { job: 'A/1', step: 10, finished: `${TODAY} 09:00:00` };
const base = reporting(smallShop(), SAWN);
const importing = (files, choices?) => read(csvFiles(files), base, choices);
const MILLING = {
  job: 'A/1',
  step: 20,
  machine: 'Mill',
  started: `${TODAY} 09:30:00`,
  done: 4,
  scrap: 1,
  finished: null,
};

describe('importing progress', () => {
  it.each([
    ['progress', 'Job,Step,Machine,Started,Done,Scrap\nA/1,20,Mill,2027-01-04 09:30,4,1'],
    ['생산실적 0104', '작업지시번호,공정,설비,시작일시,양품수량,불량수량\nA/1,20,Mill,2027-01-04 09:30,4,1'],
    [
      'MES_4711',
      'WO no,Part,Op,Equipment,Start date,Start time,Good qty,Rejects\nA/1,Shaft,20,Mill,2027-01-04,09:30,4,1',
    ],
  ])('adds the rows of %s, and keeps the others even when told to replace', async (name, text) => {
    const { progress, routings } = await importing({ [name]: text }, { mode: 'replace' });
    expect(progress).toEqual([...base.progress, MILLING]);
    expect(routings).toEqual(base.routings);
  });

  it('does not let a row of zeros take a report back', async () => {
    const { progress, warnings } = await importing({ progress: 'Job,Step,Done,Finished\nA/1,10,0,\nA/9,10,3,' });
    expect(progress[0]).toEqual(base.progress[0]);
    expect(warnings).toEqual([expect.stringMatching(/^progress, row 3, column Job: No job "A\/9" has been issued/)]);
  });

  it('reads a filled-in dispatch list without its planned times', async () => {
    const list =
      'Machine,Job,Step,Quantity,Setup start,Start,End,Done\nMill,A/1,20,10,,2027-01-04 09:30,2027-01-04 11:30,4';
    expect((await importing({ dispatch: list })).progress[1]).toMatchObject({ started: null, done: 4, finished: null });
  });

  it('names the place of a bad cell', async () => {
    const problems = await refusal(importing({ progress: 'Job,Step,Done\nA/1,20,lots' }));
    expect(problems).toEqual([expect.stringMatching(/^progress, row 2, column Done: "lots"/)]);
  });
});

describe('other files', () => {
  it.each(['Pins', 'Issued', 'Progress'])('leaves out an unrelated sheet called %s', async (name) => {
    const plant = await readCsv({ [name]: 'Job,Step,Done,Note\nPaint the hall,first,yes,ask Facilities' });
    expect([plant.issued, plant.pins, plant.progress]).toEqual([[], [], []]);
    expect(plant.warnings).toEqual([expect.stringContaining('left out')]);
  });

  it.each(['Issued', 'export'])('reads Job, Item and Quantity in %s as orders', async (name) => {
    const { orders, issued } = await importing({ [name]: 'Job,Item,Quantity\nB,Pump,3' });
    expect(orders.map((row) => row.order)).toEqual(['A', 'B']);
    expect(issued).toEqual(base.issued);
  });

  it('does not take an exported schedule for progress', async () => {
    const { bytes } = gridToCsv(scheduleGrids(buildPlant(base, TODAY), planOf(base))[0]);
    const { progress } = await importing({ progress: Buffer.from(bytes), orders: 'Order,Due\nA,2027-02-01' });
    expect(progress).toEqual(base.progress);
  });

  it('keeps the work under way when a whole plant has no rows for it', async () => {
    const after = await read(tableGrids({ ...base, issued: [], progress: [] }).map(gridToCsv), base);
    expect([after.issued, after.progress]).toEqual([base.issued, base.progress]);
    expect(stockIn(after).Bar).toBe(10);
  });
});

describe('importing Stock while reports are not booked', () => {
  it('takes it as a count that holds them, and books the items that it lacks', async () => {
    const finished = reporting(base, { job: 'A/1', step: 20, done: 10 });
    const after = await read(csvFiles({ stock: 'Item,Stock\nBar,9' }), finished);
    expect(stockIn(after)).toEqual({ Bar: 9, Shaft: 10, Pump: 0 });
    expect(after.issued[0]).toMatchObject({ drawnToStep: 20, booked: 10 });
    expect(after.warnings).toContainEqual(expect.stringContaining('Stock is taken as a count'));
  });

  it('books nothing for a file that repeats the Stock, or that has its own issued jobs', async () => {
    expect(stockIn(await importing({ stock: 'Item,Stock\nBar,30' })).Bar).toBe(10);
    const edited = { ...base, items: base.items.with(0, { ...base.items[0], stock: 50 }) };
    expect(stockIn(await read(tableGrids(edited).map(gridToCsv), base)).Bar).toBe(30);
  });
});
