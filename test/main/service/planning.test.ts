import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { AIMS_OF_GOAL, DEFAULT_SETTINGS } from '../../../src-core/schedule/settings';
import { STOP_GRACE_MILLISECONDS } from '../../../src-main/engine/engine';
import { FINAL_MARK, markOf, settled, startService } from './harness';
import { SMALL_PLANT, writeCsvFolder } from './small-plant';

/** A service whose first search is running. */
async function searching(tables = SMALL_PLANT) {
  const app = await startService();
  await app.service.openPaths([writeCsvFolder(join(app.folder, 'Works'), tables)]);
  const path = join(app.home, 'Works.plant');
  async function reopen() {
    await app.service.closePlant();
    await app.service.openPaths([path]);
    return app.service.state();
  }
  async function plan(settings = {}) {
    const count = app.engine.requests.length;
    const answer = app.service.plan({ ...DEFAULT_SETTINGS, ...settings });
    await vi.waitUntil(() => app.engine.requests.length > count, { timeout: 30_000, interval: 5 });
    return { answer, request: app.engine.requests.at(-1) };
  }
  return { ...app, path, reopen, plan };
}

test('windows see each better plan, and Stop keeps the best', async () => {
  const { service, subscribe, engine } = await searching();
  const seen = [];
  subscribe((change) => seen.push(markOf(change)));
  engine.show(1);
  engine.show(2);
  await service.stop();

  expect(seen).toEqual([1, 2, FINAL_MARK]);
  expect((await service.state()).search).toMatchObject({
    running: false,
    ending: 'stopped',
    seconds: 3,
    curve: [{ seconds: 1 }, { seconds: 2 }],
  });
});

test('closing during a search saves its plan and settings; reopening shows them without planning', async () => {
  const { engine, plan, reopen } = await searching();
  await plan({ seconds: 77 });
  const state = await reopen();
  expect([markOf(state), state.search.running, state.search.settings.seconds]).toEqual([FINAL_MARK, false, 77]);
  expect(engine.requests).toHaveLength(2);
});

test('every setting reaches the engine', async () => {
  const settings = {
    method: 'optimise',
    goal: 'makespan',
    aims: AIMS_OF_GOAL.makespan,
    splitLots: false,
    seconds: 2,
    iterations: 3,
    seed: 4,
    threads: 5,
  };
  expect((await (await searching()).plan(settings)).request.settings).toEqual(settings);
});

test('a new search stops the last and starts from its plan; a rule starts afresh', async () => {
  const { engine, plan } = await searching();
  const { answer, request } = await plan();
  expect(request.current.kpis.holdingCost).toBe(FINAL_MARK);
  engine.show(1);
  expect(await answer).toEqual({ ok: true, value: null });
  expect((await plan({ method: 'spt' })).request.current).toBeUndefined();
});

test("opening another plant during a search leaves the plan in its own plant's file", async () => {
  const { service, folder, path } = await searching();
  await service.openPaths([writeCsvFolder(join(folder, 'Other'))]);
  expect(await service.state()).toMatchObject({ plant: { name: 'Other' }, schedule: null, search: { running: true } });
  await service.openPaths([path]);
  expect(markOf(await service.state())).toBe(FINAL_MARK);
});

test('opening the open plant again shows the plan of the search that this stops', async () => {
  const { service, engine, path } = await searching();
  await service.openPaths([path]);
  expect([markOf(await service.state()), engine.requests.length]).toEqual([FINAL_MARK, 1]);
});

test('requests made all at once take effect in their order', async () => {
  const { service, engine } = await searching();
  const answers = await Promise.all([
    service.plan(DEFAULT_SETTINGS),
    service.plan(DEFAULT_SETTINGS),
    service.stop(),
    service.closePlant(),
    service.plan(DEFAULT_SETTINGS),
  ]);
  expect(answers.map((answer) => answer?.ok)).toEqual([true, true, undefined, undefined, false]);
  expect(engine.requests).toHaveLength(3);
  expect(await service.state()).toMatchObject({ plant: null, schedule: null, search: { running: false } });
});

test('when the engine dies its last plan is saved, and the next search starts another engine', async () => {
  const { service, engine, plan, reopen } = await searching();
  engine.show(5);
  engine.die();
  await settled();
  expect((await service.state()).search).toMatchObject({
    running: false,
    problems: [{ message: expect.stringContaining('stopped unexpectedly') }],
  });
  expect(markOf(await reopen())).toBe(5);
  await plan();
  expect(engine.started).toBe(2);
});

test('an engine that ignores Stop is shut down', async () => {
  const { service, engine } = await searching();
  engine.answersStop = false;
  engine.show(5);
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  await Promise.all([service.stop(), vi.advanceTimersByTimeAsync(STOP_GRACE_MILLISECONDS)]);
  const state = await service.state();
  expect([engine.killed, state.search.running, markOf(state)]).toEqual([1, false, 5]);
});

test("the engine's refusal is the answer to the request", async () => {
  const { engine, plan } = await searching();
  const { answer } = await plan();
  const problems = [{ table: 'machines', message: 'SAW has no working time left.' }];
  engine.say({ type: 'refused', problems });
  expect(await answer).toEqual({ ok: false, problems });
});

test.each([
  ['method', { method: 'guess' }],
  ['seconds', { seconds: -1 }],
  ['threads', { threads: 0 }],
  ['aims', { aims: { ...AIMS_OF_GOAL.makespan, 'finish-early': 'then' } }],
])('a bad %s is refused by name and does not stop the search', async (name, settings) => {
  const { service } = await searching();
  const { problems } = await service.plan({ ...DEFAULT_SETTINGS, ...settings });
  expect(problems[0].message).toContain(`settings.${name}`);
  expect((await service.state()).search.running).toBe(true);
});

test('the published plan is kept, and given to later searches', async () => {
  const { service, engine, plan, reopen } = await searching();
  expect((await service.publish()).ok).toBe(false);
  engine.show(7);
  await service.publish();
  expect((await reopen()).published).toMatchObject({ at: '2027-01-03T16:30:00', kpis: { holdingCost: 7 } });
  expect((await plan()).request.published.kpis.holdingCost).toBe(7);
});

test('without a plan start, a plan is out of date the next day', async () => {
  const { service, clock, plan, reopen } = await searching({ ...SMALL_PLANT, settings: 'Setting,Value' });
  await service.stop();
  clock.now = new Date(2027, 0, 4, 7);
  expect((await plan()).request).toMatchObject({ today: '2027-01-04', current: undefined });
  clock.now = new Date(2027, 0, 5, 7);
  expect(await reopen()).toMatchObject({ schedule: null, search: { running: true } });
});

test('a plan is not taken for that of tables that another program changed during its search', async () => {
  const { service, path, reopen } = await searching();
  new Database(path).exec(`DELETE FROM orders WHERE "order" = 'SO-1'`).close();
  await service.stop();
  expect(await reopen()).toMatchObject({ plant: { tables: { orders: [{ order: 'SO-2' }] } }, schedule: null });
});
