import { expect, test } from 'vitest';
import { describeMissing, describeStatus } from '../../../src-core/dispatch/dispatch-words';
import { floorOf } from '../../../src-core/dispatch/floor';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { tablesOf, TODAY } from '../../support/tables';
import { FRAMES, planOf } from '../insight/seeded-plans';

const { plant, schedule } = planOf(tablesOf(FRAMES));

/** What the lists of that plan say of each job, once the tables have changed. */
function said(changes = {}) {
  const tables = tablesOf({ ...FRAMES, issued: schedule.jobs, ...changes });
  const floor = floorOf(buildPlant(tables, TODAY), tables, schedule, plant);
  const words = (facts) => [describeStatus(facts), ...facts.missing.map(describeMissing)].filter(Boolean);
  return Object.fromEntries(schedule.operations.map((operation) => [operation.job, words(floor(operation))]));
}

test('stock goes to what draws it first, and the rest names what it waits for', () => {
  expect(said()).toEqual({
    'A/1': ['1 × Bar: receipt, due 5 Jan'],
    'A/2': ['2 × Tube: job A/1, due 5 Jan 01:00'],
    'B/1': ['1 × Bar: receipt, due 5 Jan', '3 × Bar: purchase not yet ordered, due 6 Jan'],
    'B/2': ['2 × Tube: job B/1, due 6 Jan 01:00'],
  });
});

test('stock that has come in since the plan was made clears the flag, and stock that is lost raises it', () => {
  expect(said({ items: [{ item: 'Bar', stock: 8 }] })).toMatchObject({ 'A/1': [], 'B/1': [] });
  expect(said({ items: [], receipts: [] })).toMatchObject({
    'A/1': ['3 × Bar: purchase not yet ordered, due 6 Jan, too late', '1 × Bar: none is ordered or planned'],
    'B/1': ['4 × Bar: none is ordered or planned'],
  });
});

test.each([
  ['2027-01-06', '3 × Bar: receipt, due 6 Jan'],
  ['2027-01-08', '3 × Bar: receipt, due 8 Jan, too late'],
])('a purchase that has been ordered for %s is a receipt', (date, words) => {
  expect(said({ receipts: [...FRAMES.receipts, { item: 'Bar', date, quantity: 3 }] })['B/1'][1]).toBe(words);
});

test('a receipt that is put off does not stand in for a purchase', () => {
  expect(said({ receipts: [{ item: 'Bar', date: '2027-01-09', quantity: 2 }] })['B/1']).toEqual([
    '2 × Bar: purchase not yet ordered, due 6 Jan',
    '2 × Bar: receipt, due 9 Jan, too late',
  ]);
});

test('times stay the same when the plan start has moved', () => {
  expect(said({ settings: [{ setting: 'Plan start', value: '2027-01-04 15:00:00' }] })).toEqual(said());
});

test('work that has begun lacks nothing, and what is finished is on hand', () => {
  const report = { job: 'A/1', step: 10, started: '2027-01-05 00:00:00' };
  expect(said({ progress: [{ ...report, done: 1 }] })).toMatchObject({
    'A/1': ['Running, 1 done'],
    'A/2': ['2 × Tube: job A/1, due 5 Jan 01:00'],
  });
  expect(said({ progress: [{ ...report, finished: '2027-01-05 01:00:00' }] })).toMatchObject({
    'A/1': ['Finished'],
    'A/2': [],
  });
});

test('a plan whose items and orders are gone flags nothing', () => {
  const gone = { items: [], receipts: [], bom: [], routings: [], orders: [], issued: [] };
  expect(Object.values(said(gone)).flat()).toEqual([]);
});
