// The worked example of Kim's paper.
import { expect, test } from 'vitest';
import { analysisToJson } from '../../../src-core/dbr/analysis-json';
import { scoreOf, weightOf } from '../../../src-core/dbr/findings/score';
import { Routes } from '../../../src-core/dbr/routes';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { expectSound } from '../../support/planning';
import { TODAY } from '../../support/tables';
import { analysed, byDrum, edited, goldratt } from './plants';

const tables = await goldratt();
const resultOf = async (...args) => analysisToJson(await analysed(...args));
const cells = (rows, ...fields) => rows.map((row) => fields.map((field) => row[field]));
const isItem = (name) => (row) => row.item === name;

test('the press is the constraint', async () => {
  const { constraint, load } = await resultOf(tables);
  expect(constraint).toBe('Press');
  expect(cells(load, 'resource', 'minutes', 'netMinutes', 'available')).toEqual([
    ['Press', 3280, 3280, 2400],
    ['Grinder', 2280, 1905, 4800],
    ['Polisher', 3400, 3145, 4800],
    ['Drill', 3320, 2850, 4800],
    ['Assembly', 1680, 1480, 2400],
    ['Shipping', 1400, 1400, 2400],
  ]);
});

test('the mix favours Z, and six setups cost three more Y', async () => {
  const { mix, throughput, scheduledThroughput, constraints } = await resultOf(tables);
  expect(cells(mix, 'demand', 'quantity', 'scheduled', 'margin', 'marginPerMinute')).toEqual([
    [40, 40, 40, 115, null],
    [80, 54, 51, 145, 145 / 34],
    [40, 40, 40, 115, 115 / 14],
  ]);
  expect([throughput, scheduledThroughput]).toEqual([17030, 16595]);
  expect(constraints).toEqual([{ resource: 'Press', hourWorth: 255.88 }]);
});

test('the drum runs what stock covers first', async () => {
  expect(cells((await resultOf(tables)).drum, 'item', 'quantity', 'endMinute', 'end', 'status')).toEqual([
    ['Product Z', 10, 155, '2027-01-04T10:35:00', 'arrived'],
    ['Pressed C4', 15, 260, '2027-01-04T12:20:00', 'arrived'],
    ['Pressed E4', 15, 695, '2027-01-05T11:35:00', 'arrived'],
    ['Product Z', 30, 1130, '2027-01-06T10:50:00', 'black'],
    ['Pressed C4', 36, 1361, '2027-01-06T14:41:00', 'green'],
    ['Pressed E4', 36, 2384, '2027-01-08T15:44:00', 'green'],
  ]);
});

test('the rope keeps a release that lies in the past, and warns of it', async () => {
  const { releases, warnings, board } = await resultOf(tables);
  expect(cells(releases, 'item', 'quantity', 'minute', 'at', 'late').sort()).toEqual([
    ['Raw A', 26, 505, '2027-01-05T08:25:00', false],
    ['Raw A', 40, -430, '2027-01-04T08:00:00', true],
    ['Raw C', 26, 505, '2027-01-05T08:25:00', false],
    ['Raw C', 40, -430, '2027-01-04T08:00:00', true],
    ['Raw E', 36, 725, '2027-01-05T12:05:00', false],
    ['Raw F', 30, -280, '2027-01-04T08:00:00', true],
  ]);
  expect(warnings.join()).toContain('3 purchases would have had to be released or ordered in the past');
  expect(board.causes).toEqual([{ resource: 'Grinder', holes: 1 }]);
  expect(board.lines[3]).toMatchObject({ slackMinutes: 695 - 915, holdUp: { item: 'Blank F', step: 10 } });
});

test('with setups counted, giving up one Z makes room for one more Y', async () => {
  const { mix, throughput, drum } = await resultOf(tables, { setups: true });
  expect([mix.map(({ scheduled }) => scheduled), throughput]).toEqual([[40, 53, 39], 16770]);
  expect(cells(drum, 'quantity', 'endMinute')).toEqual([
    [39, 561],
    [53, 894],
    [53, 2393],
  ]);
});

test('the polisher scores 81.64', () => {
  const plant = buildPlant(tables, TODAY);
  const [y, z] = ['Product Y', 'Product Z'].map((id) =>
    weightOf(
      plant.items.find((item) => item.id === id),
      new Routes(plant),
      true,
    ),
  );
  expect([y, z]).toEqual([145 / 9, 115 / 6]);
  const ends = [
    [z, 305, 420],
    [z, 1475, 780],
    [z, 330, 160],
    [y, 935, 310],
    [y, 947, 694],
  ];
  expect(
    scoreOf(ends.map(([weight, planned, reported]) => ({ weight, daysLate: (reported - planned) / 480 }))),
  ).toBeCloseTo(81.64, 2);
});

test('Lead days make a release late, and only a receipt that comes in time lessens it', async () => {
  const slow = edited(tables, 'items', isItem('Raw E'), { leadDays: 2 });
  const receipts = [
    { item: 'Raw E', date: '2027-01-05', quantity: 6 },
    { item: 'Raw E', date: '2027-01-06', quantity: 100 },
  ];
  const { releases } = await resultOf({ ...slow, receipts });
  expect(releases.filter(isItem('Raw E'))).toMatchObject([{ quantity: 30, minute: 725, late: true }]);
});

test('a lot turns yellow, red and black as its slack falls through the thirds of the buffer', async () => {
  const statusWith = async (buffer) => (await resultOf(tables, { buffer })).drum[4].status;
  // Pressed C4 has 565 minutes to spare.
  expect(await Promise.all([847.5, 848, 1695, 1696].map(statusWith))).toEqual(['green', 'yellow', 'yellow', 'red']);
});

test('without prices it says so, and the drum still fits the week', async () => {
  const { throughput, scheduledThroughput, constraint, mix, drum, warnings } = await resultOf(
    edited(tables, 'items', isItem('Product Z'), { price: null }),
  );
  expect([constraint, throughput, scheduledThroughput]).toEqual(['Press', null, null]);
  expect(mix.map(({ quantity }) => quantity)).toEqual([40, 80, 40]);
  expect(drum.at(-1).endMinute).toBeGreaterThan(2400 - 34);
  expect(drum.at(-1).endMinute).toBeLessThanOrEqual(2400);
  expect(warnings[0]).toContain('There is no Price for Product Z');
});

test('with no overload the market is the constraint, unless a drum is named', async () => {
  const free = await resultOf(tables, { days: 14 });
  expect(free).toMatchObject({ constraint: null, drum: [], throughput: 20800, scheduledThroughput: 20800 });
  expect(free.notes[0]).toContain('the market is the constraint');
  expect(free.releases.filter(isItem('Raw E'))).toMatchObject([{ quantity: 65 }]);
  const named = await resultOf(tables, { days: 14, constraints: ['Press 1'] });
  expect([named.constraint, named.drum.length, named.constraints[0].hourWorth]).toEqual(['Press', 6, 0]);
  await expect(resultOf(tables, { constraints: ['Pres'] })).rejects.toThrow('Did you mean "Press"?');
});

test('the full schedule keeps the drum’s order and its releases, and then makes what the mix left out', async () => {
  const schedule = await byDrum(tables);
  expectSound(buildPlant(tables, TODAY), schedule);
  const runs = schedule.operations
    .map((operation) => ({ ...schedule.jobs.find(({ job }) => job === operation.job), ...operation }))
    .sort((a, b) => a.start - b.start);
  const onPress = runs.filter(({ machine }) => machine === 'Press 1');
  const { drum, jobReleases } = await analysed(tables);
  expect(cells(onPress, 'item', 'quantity')).toEqual([
    ...cells(drum, 'item', 'quantity'),
    ['Pressed C4', 29],
    ['Pressed E4', 29],
  ]);
  for (const { item, order, quantity, at } of jobReleases)
    expect(
      runs.find((run) => run.item === item && run.order === order && run.quantity === quantity).start,
    ).toBeGreaterThanOrEqual(at);
});
