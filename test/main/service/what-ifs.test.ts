import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { DAY, HOUR, startOf } from '../../../src-core/plant/time';
import { DEFAULT_SETTINGS } from '../../../src-core/schedule/settings';
import { LIVE, subjectOf } from '../../../src-core/what-if/change';
import { withBreakdown, withExtraShift, withRushOrder, withTwinMachine } from '../../../src-core/what-if/starters';
import { PlantFile } from '../../../src-main/store/plant-file';
import { expectSound } from '../../support/planning';
import { generatedRows, tablesOf, TODAY } from '../../support/tables';
import { upload } from './harness';
import { deskWith, refusalOf, valueOf } from './what-if-desk';

const SHOP = tablesOf({
  settings: [{ setting: 'Plan start', value: TODAY }],
  machines: [{ machine: 'SAW' }],
  routings: [{ item: 'SLAT', step: 10, resource: 'SAW', runMinutes: 60 }],
  orders: ['A', 'B'].map((order) => ({ order, item: 'SLAT', quantity: 1, due: `${TODAY} 01:00:00` })),
});
const twin = (tables) => withTwinMachine(tables, 'SAW', 'SAW2');
const rush = (tables) => withRushOrder(tables, { order: 'R', item: 'SLAT', quantity: 1, due: null, weight: 5 });
const larger = (tables) => ({ ...tables, orders: tables.orders.with(0, { ...tables.orders[0], quantity: 3 }) });
const ordersOf = ({ plant }) => plant.tables.orders.map(({ order, quantity }) => `${order}×${quantity}`).join(' ');

test('inside a what-if, edits, steering, imports, planning and undo leave the live plant alone', async () => {
  const { service, add, edit, atRest } = await deskWith(SHOP);
  const [live, id] = [await atRest(), await add('Rush', rush)];
  await valueOf(service.enterWhatIf(id));
  await valueOf(edit(larger));
  await valueOf(service.steer({ kind: 'breakdown', machine: 'SAW', from: 0, to: HOUR }));
  await valueOf(service.beginImport({ files: [upload('aids.csv', 'Aid\nJIG')] }));
  await valueOf(service.applyImport('shop'));
  await service.plan({ ...DEFAULT_SETTINGS, method: 'spt' });
  const inside = await atRest();
  expect(inside).toMatchObject({ entered: id, schedule: { method: 'spt', kpis: { makespanMinutes: 360 } } });
  expect(inside.whatIfs[0].changes.map(({ table, kind }) => table ?? kind)).toEqual([
    'method',
    'downtime',
    'aids',
    'orders',
    'orders',
  ]);
  expect((await valueOf(service.exportPlant('xlsx'))).name).toBe('shop (what if Rush).xlsx');

  await valueOf(service.enterWhatIf(LIVE));
  const { plant, schedule, history, search } = await atRest();
  expect([plant, schedule, history, search.settings]).toEqual([
    live.plant,
    live.schedule,
    live.history,
    DEFAULT_SETTINGS,
  ]);

  await valueOf(service.enterWhatIf(id));
  expect((await atRest()).schedule).toEqual(inside.schedule);
  for (let steps = 0; steps < 4; steps++) await valueOf(service.undo());
  const undone = await atRest();
  expect([ordersOf(undone), undone.search.settings.method, undone.history.undo]).toEqual([
    'A×1 B×1 R×1',
    'optimise',
    null,
  ]);
  await valueOf(service.redo());
  expect(ordersOf(await atRest())).toBe('A×3 B×1 R×1');
});

test('publishing, reports and moving the plan start are refused inside a what-if', async () => {
  const { service, add, edit, atRest } = await deskWith(SHOP);
  await valueOf(service.enterWhatIf(await add('Blank')));
  await atRest();
  const { progress, settings } = tablesOf({
    progress: [{ job: 'A/1', step: 10, done: 1 }],
    settings: [{ setting: 'Plan start', value: '2027-01-05' }],
  });
  expect(await refusalOf(service.publish())).toContain('published in the live plant, not in a what-if');
  expect(await refusalOf(edit((tables) => ({ ...tables, progress })))).toContain('Progress is reported in the live');
  expect(await refusalOf(edit((tables) => ({ ...tables, settings })))).toContain('plan start is moved in the live');
  expect(await atRest()).toMatchObject({ published: null, whatIfs: [{ changes: [] }] });
});

test.each([1, 2, 3])('no what-if gains or loses by luck (plant %i)', async (seed) => {
  const { service, add, compare, tables, background } = await deskWith(
    tablesOf(generatedRows({ orders: 12, seed, load: 2 })),
  );
  const [{ machine }, monday] = [(await tables()).machines[1], startOf(TODAY)];
  const saturday = { resource: null, day: '2027-01-09', from: '06:00', to: '07:00', weeks: 1 };
  const ids = [
    await add('Blank'),
    await add('Saturday', (live) => withExtraShift(live, saturday)),
    await add('Twin', (live) => withTwinMachine(live, machine, 'NEW')),
    await add('Breakdown', (live) => withBreakdown(live, machine, monday + DAY, monday + DAY + 10 * HOUR)),
  ];
  const plans = await compare(...ids);
  const [base, , longer, wider, broken] = plans.map(({ kpis }) => kpis.weightedTardinessMinutes);
  expect(plans[1]).toEqual(plans[0]);
  expect(base).toBeGreaterThan(0);
  expect(Math.max(longer, wider)).toBeLessThanOrEqual(base);
  expect(broken).toBeGreaterThanOrEqual(base);
  for (const id of ids) {
    const whole = await valueOf(service.whatIfPlan(id));
    expectSound(buildPlant(whole.tables, TODAY), whole.schedule);
  }
  const { schedule } = await service.state();
  const efforts = background.searches.map(({ settings, current }) => ({ settings, current }));
  expect(efforts).toEqual(Array(4).fill({ settings: efforts[0].settings, current: schedule }));
  expect(efforts[0].settings.iterations).toBeGreaterThan(0);
});

test('only what has changed is planned again, and what-ifs are still planned when the plant is next opened', async () => {
  const { service, add, edit, compare, statuses, background, path, shutDown } = await deskWith(SHOP);
  const first = await add('Twin', twin);
  await compare(first);
  const second = await add('Rush', rush);
  expect(await statuses()).toEqual(['solved', 'solved', 'outdated']);
  await compare(first, second);
  expect(background.searches).toHaveLength(3);

  await edit(larger);
  expect(await statuses()).toEqual(['outdated', 'outdated', 'outdated']);
  expect(await valueOf(service.whatIfPlan(first))).toBeNull();
  const plans = await compare(first, second);
  expect(plans.map(({ kpis }) => kpis.makespanMinutes)).toEqual([240, 120, 300]);

  await shutDown();
  const next = await deskWith(path);
  expect(await next.statuses()).toEqual(['solved', 'solved', 'solved']);
  expect(await next.compare(first, second)).toEqual(plans);
  expect(next.background.requests).toEqual([]);
});

test('the planner works on during a comparison, which starts again from the plant as it then is', async () => {
  const { service, add, edit, statuses, atRest, background } = await deskWith(SHOP);
  const [kept, deleted] = [await add('Twin', twin), await add('Rush', rush)];
  background.gate = new Promise(() => {});
  await valueOf(service.compareWhatIfs([kept, deleted]));
  expect(await statuses()).toEqual(['searching', 'waiting', 'waiting']);
  await valueOf(service.deleteWhatIf(deleted));
  background.gate = undefined;
  await valueOf(edit(larger));
  await atRest();
  expect(await statuses()).toEqual(['solved', 'solved']);
  expect((await valueOf(service.whatIfPlan(kept))).schedule.kpis.makespanMinutes).toBe(120);
});

test('a comparison can be stopped, and one whose engine fails says so and can be tried again', async () => {
  const { service, add, compare, statuses, atRest, background } = await deskWith(SHOP);
  const id = await add('Twin', twin);
  background.gate = new Promise(() => {});
  await valueOf(service.compareWhatIfs([id]));
  await service.stopComparing();
  expect(await statuses()).toEqual(['outdated', 'outdated']);

  background.gate = { then: (_, reject) => reject(new Error('Out of memory.')) };
  await compare(id);
  expect((await atRest()).comparison.standings[1]).toMatchObject({
    status: 'failed',
    problems: [{ message: 'Out of memory.' }],
  });
  background.gate = undefined;
  await compare(id);
  expect(await statuses()).toEqual(['solved', 'solved']);
});

test('a pin that is set in a what-if holds in its comparison and after its promotion', async () => {
  const { service, add, compare, atRest } = await deskWith(SHOP);
  const id = await add('Pinned');
  await valueOf(service.enterWhatIf(id));
  await valueOf(service.steer({ kind: 'move', job: 'A/1', step: 10, machine: 'SAW', start: 5 * HOUR }));
  await valueOf(service.enterWhatIf(LIVE));
  const startOfA = ({ operations }) => operations.find(({ job }) => job === 'A/1').start / HOUR;
  expect((await compare(id)).map((plan) => startOfA(plan) === 5)).toEqual([false, true]);
  await valueOf(service.promoteWhatIf(id));
  const { schedule, plant } = await atRest();
  expect([startOfA(schedule), plant.tables.pins.length]).toEqual([5, 1]);
});

test('a promotion brings tables, method and plan in one step, which is undone and redone after reopening', async () => {
  const { service, add, compare, atRest, path, shutDown } = await deskWith(SHOP);
  const id = await add('Twin', twin, [{ kind: 'method', method: 'spt' }]);
  expect(await refusalOf(service.promoteWhatIf(id))).toContain('Compare it first');
  const [before, [, plan]] = [await atRest(), await compare(id)];
  await valueOf(service.promoteWhatIf(id));
  const gist = ({ plant, schedule, search }) => [plant.tables, schedule, search.settings.method];
  expect(gist(await atRest())).toEqual([twin(SHOP), plan, 'spt']);
  const [live, promoted] = await compare(id);
  expect(promoted).toEqual(live);

  await shutDown();
  const next = await deskWith(path);
  expect((await next.atRest()).history.undo).toBe('Promote “Twin”');
  await valueOf(next.service.undo());
  expect(gist(await next.atRest())).toEqual(gist(before));
  expect((await next.compare(id)).map(({ kpis }) => kpis.lateOrders)).toEqual([1, 0]);
  await valueOf(next.service.redo());
  expect(gist(await next.atRest())).toEqual([twin(SHOP), plan, 'spt']);
});

test('what-ifs are renamed and duplicated, and lose changes; bad requests change nothing', async () => {
  const { service, add, atRest } = await deskWith(SHOP);
  const id = await add('Rush', (live) => larger(rush(live)));
  const copy = await valueOf(service.duplicateWhatIf(id));
  const [name, { changes }] = [`'); DROP TABLE what_ifs; --`, (await atRest()).whatIfs[0]];
  await valueOf(service.renameWhatIf(id, name));
  await valueOf(service.dropChanges(copy, [subjectOf(changes[0])]));
  const expected = [
    { id, name, changes },
    { id: copy, name: 'Rush 2', changes: changes.slice(1) },
  ];

  const unknownItem = { ...changes[1], row: { ...changes[1].row, item: 'NONE' } };
  expect(await refusalOf(service.addWhatIf('Bad', [unknownItem]))).toContain('Item: Unknown item "NONE"');
  expect(await refusalOf(service.addWhatIf('Bad', [changes[0], changes[0]]))).toContain('change the same thing');
  expect(await refusalOf(service.addWhatIf(' ', []))).toBe('name: a what-if needs a name');
  expect(await refusalOf(service.renameWhatIf(id, 'Rush 2'))).toContain('There is a what-if "Rush 2" already');
  expect(await refusalOf(service.enterWhatIf(99))).toBe('This what-if is no longer there.');
  expect((await atRest()).whatIfs).toEqual(expected);
});

test('a what-if that is open follows what another program saves in the live plant', async () => {
  const { service, add, when, path } = await deskWith(SHOP);
  const id = await add('Rush', rush);
  await valueOf(service.enterWhatIf(id));
  const other = PlantFile.open(path);
  other.change({ label: 'Import', at: `${TODAY}T06:00:00`, tables: larger(other.readTables()) });
  other.close();
  const followed = await when((state) => ordersOf(state) !== 'A×1 B×1 R×1' && state.schedule);
  expect([followed.entered, ordersOf(followed), followed.schedule.kpis.makespanMinutes]).toEqual([
    id,
    'A×3 B×1 R×1',
    300,
  ]);
});

test('a reader compares without saving, and a spoilt what-if is told apart from an empty one', async () => {
  const editor = await deskWith(SHOP);
  const [sound, spoilt] = [await editor.add('Twin', twin), await editor.add('Rush', rush)];
  const db = new Database(editor.path);
  db.prepare(`UPDATE what_ifs SET changes = '[{' WHERE id = ?`).run(spoilt);
  const reader = await deskWith(editor.path);
  expect((await reader.compare(sound)).map(({ kpis }) => kpis.lateOrders)).toEqual([1, 0]);
  expect(db.prepare('SELECT * FROM what_if_plans').all()).toEqual([]);
  db.close();
  expect(await refusalOf(reader.service.promoteWhatIf(sound))).toContain('read-only');
  expect(await refusalOf(reader.service.enterWhatIf(spoilt))).toContain('"Rush" cannot be read');
});
