// Buffer management and the score, from what the shop floor reports.
import { expect, test } from 'vitest';
import { dispatchHtml } from '../../../src-core/dispatch/dispatch-html';
import { dispatchLists } from '../../../src-core/dispatch/dispatch-lists';
import { floorOf } from '../../../src-core/dispatch/floor';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { issueJobs } from '../../../src-core/progress/issue-jobs';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { tablesOf, TODAY } from '../../support/tables';
import { analysed, atMinute, byDrum, goldratt } from './plants';

const SETTINGS = { buffer: 90, constraints: ['Press'] };
const fresh = tablesOf({
  machines: [{ machine: 'Saw' }, { machine: 'Press' }, { machine: 'Pack' }],
  items: [
    { item: 'Long', price: 100 },
    { item: 'Cut', price: 10 },
  ],
  routings: [
    { item: 'Long', step: 10, resource: 'Press', runMinutes: 600 },
    { item: 'Cut', step: 10, resource: 'Saw', runMinutes: 60 },
    { item: 'Cut', step: 20, resource: 'Press', runMinutes: 60 },
    { item: 'Cut', step: 30, resource: 'Pack', runMinutes: 60 },
  ],
  orders: [
    { order: 'A', item: 'Long', quantity: 1, due: atMinute(700) },
    { order: 'B', item: 'Cut', quantity: 1, due: atMinute(1400) },
  ],
});
// The press runs A until minute 600. B is sawn from 450 to 510, a buffer before its turn.
const schedule = await byDrum(fresh, SETTINGS);
const [A, B] = schedule.jobs.map(({ job }) => job);

function reported(...reports) {
  const progress = reports.map(([job, step, started, finished]) => ({
    job,
    step,
    started: atMinute(started),
    finished: finished ? atMinute(finished) : null,
  }));
  return { ...issueJobs(fresh, schedule), progress: tablesOf({ progress }).progress };
}
const after = (...reports) => analysed(reported(...reports), SETTINGS, { schedule, at: atMinute(0) });

test('a lot whose material is not begun runs through the colours as reports move the clock', async () => {
  expect(schedule.operations[1]).toMatchObject({ machine: 'Saw', start: 450 * 60 });
  const statusAt = async (now) => (await after([A, 10, 0, now])).board.lines.map(({ status }) => status).join();
  expect(await Promise.all([480, 481, 511, 540, 541].map(statusAt))).toEqual([
    'green',
    'yellow',
    'red',
    'red',
    'black',
  ]);
  const { board } = await after([A, 10, 0, 520]);
  expect(board.lines[0]).toMatchObject({ job: B, slackMinutes: 20, holdUp: { job: B, step: 10, resource: 'Saw' } });
  expect(board.causes).toEqual([{ resource: 'Saw', holes: 1 }]);
  expect((await after([A, 10, 0], [B, 10, 500, 560])).board.lines.map(({ status }) => status)).toEqual([
    'arrived',
    'arrived',
  ]);
});

test('a lot that waits for a delivery names the item, and no machine', async () => {
  const { items, bom } = tablesOf({
    items: [{ item: 'Bar', leadDays: 1 }],
    bom: [{ parent: 'Cut', component: 'Bar', quantity: 1 }],
  });
  const { board } = await analysed({ ...fresh, items: [...fresh.items, ...items], bom }, SETTINGS);
  expect(board.lines[1]).toMatchObject({ status: 'black', holdUp: { item: 'Bar', resource: null } });
  expect(board.causes).toEqual([{ resource: null, holes: 1 }]);
});

test('work centers are scored by day, and overdue work counts as ending now', async () => {
  const { scores } = await after([A, 10, 0, 456], [B, 10, 450, 798]);
  const score = (resource) => scores.find((each) => each.resource === resource);
  expect(score('Saw')).toEqual({
    resource: 'Saw',
    day: TODAY,
    operations: 1,
    score: expect.closeTo(100 - (80 * 288) / 1440),
  });
  // A weighs 100 and is 144 minutes early; B weighs 10 over two operations, and is 138 overdue.
  expect(score('Press').score).toBeCloseTo(100 - (100 * 20 * 144 + 5 * 80 * 138) / 1440 / 105);
  expect((await after()).scores).toEqual([]);
  await expect(analysed(reported([A, 10, 0, 2000]), { days: 1 })).rejects.toThrow('beyond the horizon');
});

test('dispatch lists give the buffer’s colour to the drum and to what feeds it, and only in such a plan', () => {
  const tables = reported([A, 10, 0, 520]);
  const [planned, plant] = [buildPlant(fresh, TODAY), buildPlant(tables, TODAY)];
  const listsOf = (plan) =>
    dispatchLists(planned, plan, TODAY, undefined, { floor: floorOf(plant, tables, plan, planned) });
  const colours = (plan) => listsOf(plan).flatMap(({ rows }) => rows.map(({ buffer }) => buffer));
  expect(colours(schedule)).toEqual(['red', undefined, 'red', undefined]);
  expect(dispatchHtml(listsOf(schedule), { plantName: 'Works', at: atMinute(0) })).toContain(
    'buffer red">Red: expedite<',
  );
  expect(colours(scheduleByRule(planned, 'edd')).filter(Boolean)).toEqual([]);
});

test('publishing the plan changes neither the drum nor the next plan', async () => {
  const tables = await goldratt();
  const plan = await byDrum(tables);
  const issued = issueJobs(tables, plan);
  const lots = async (own) =>
    (await analysed(own)).drum.map(({ item, quantity, end, status }) => [item, quantity, end, status]);
  expect(await lots(issued)).toEqual(await lots(tables));
  const onPress = ({ operations }) =>
    operations
      .filter(({ machine }) => machine === 'Press 1')
      .sort((a, b) => a.start - b.start)
      .map(({ job }) => job);
  expect(onPress(await byDrum(issued, {}, plan))).toEqual(onPress(plan));
});
