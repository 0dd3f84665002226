import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test, vi } from 'vitest';
import { FINAL_MARK, markOf, startService, upload } from './harness';
import { SMALL_PLANT, writeCsvFolder } from './small-plant';

const OK = { ok: true, value: null };
const NEWS = { files: [upload('news.csv', 'Order,Item,Quantity\nSO-3,BAR,1')] };
const ordersOf = ({ plant }) => plant.tables.orders.map(({ order }) => order);

async function opened() {
  const app = await startService();
  await app.service.openPaths([writeCsvFolder(join(app.folder, 'Works'))]);
  await app.service.stop();
  return app;
}

test('an import is previewed, applied as one step, undone with its plan even after reopening, and redone', async () => {
  const { service, engine, home } = await opened();
  await service.beginImport(NEWS);
  const previewed = await service.state();
  expect([ordersOf(previewed), previewed.importing.draft.tables]).toMatchObject([
    ['SO-1', 'SO-2'],
    [{ table: 'orders', mode: 'update', absent: 2, changes: [{ kind: 'added', row: { order: 'SO-3' } }] }],
  ]);

  expect(await service.applyImport('x')).toEqual(OK);
  expect(await service.state()).toMatchObject({ importing: null, work: null, history: { undo: 'Import news.csv' } });
  engine.finish('limit', 5);
  await service.closePlant();
  await service.openPaths([join(home, 'Works.plant')]);
  for (const [direction, orders, mark] of [
    ['undo', 2, FINAL_MARK],
    ['redo', 3, 5],
  ]) {
    expect(await service[direction]()).toEqual(OK);
    const state = await service.state();
    expect([ordersOf(state).length, markOf(state), state.search.running]).toEqual([orders, mark, false]);
  }
});

test('an import with problems is not applied, and a cancelled one leaves nothing', async () => {
  const { service } = await opened();
  await service.beginImport({ files: [upload('orders.csv', 'Order,Item,Quantity\nSO-3,BAR,many')] });
  expect(await service.applyImport('x')).toMatchObject({ ok: false, problems: [{ row: 2 }] });
  await service.cancelImport();
  expect((await service.applyImport('x')).ok).toBe(false);
  expect(await service.state()).toMatchObject({ importing: null, history: { undo: null } });
});

test('cancelling while the files are read opens nothing', async () => {
  const { service, folder } = await startService();
  const answer = service.open({ paths: [writeCsvFolder(join(folder, 'Works'))] });
  await service.cancelImport();
  expect([await answer, await service.state()]).toMatchObject([OK, { plant: null, importing: null, work: null }]);
});

test('opening part of a plant, or its own files again, is an import into it', async () => {
  const { service, folder } = await opened();
  for (const sources of [NEWS, { paths: [join(folder, 'Works')] }]) {
    await service.open(sources);
    expect((await service.state()).importing.into).toBe('open');
  }
  await service.closePlant();
  await service.open({ paths: [join(folder, 'Works')] });
  expect((await service.state()).importing).toMatchObject({ into: 'new', namesake: { name: 'Works' } });
});

test('a preview of a plant that has changed since is made again, not applied', async () => {
  const { service, home } = await opened();
  await service.beginImport(NEWS);
  new Database(join(home, 'Works.plant')).exec(`DELETE FROM orders WHERE "order" = 'SO-1'`).close();
  await vi.waitUntil(async () => ordersOf(await service.state()).length === 1, { timeout: 20_000 });
  expect((await service.applyImport('x')).problems[0].message).toContain('has changed');
  await service.applyImport('x');
  expect(ordersOf(await service.state())).toEqual(['SO-2', 'SO-3']);
});

test('the published plan outlives an import that removes its orders', async () => {
  const { service, folder } = await opened();
  await service.publish();
  expect((await service.state()).published.isCurrent).toBe(true);
  await service.beginImport({
    paths: [writeCsvFolder(join(folder, 'next'), { ...SMALL_PLANT, orders: 'Order,Item,Quantity\nZ,BAR,1' })],
  });
  await service.applyImport('x');
  const state = await service.state();
  expect([ordersOf(state), state.published.isCurrent]).toEqual([['Z'], false]);
  expect((await service.publishedPlan()).value.tables.orders).toMatchObject([{ order: 'SO-1' }, { order: 'SO-2' }]);
});

test('a mapping goes with the plant to another computer, and stays on this one for other plants', async () => {
  const { service, folder, home } = await opened();
  const erp = { files: [upload('erp.csv', 'Beleg,Teil,Menge\nX,BAR,1')] };
  const columns = { 0: { field: 'order' }, 1: { field: 'item' }, 2: { field: 'quantity' } };
  await service.beginImport(erp);
  await service.chooseImport({ into: 'open', name: '', choices: { sheets: { 0: { table: 'orders', columns } } } });
  await service.applyImport('x');
  await service.openPaths([writeCsvFolder(join(folder, 'Other'))]);
  const elsewhere = await startService();
  await elsewhere.service.openPaths([join(home, 'Works.plant')]);
  for (const each of [service, elsewhere.service]) {
    await each.beginImport(erp);
    expect((await each.state()).importing.draft).toMatchObject({
      problemCount: 0,
      sheets: [{ recognition: 'remembered' }],
    });
  }
  await elsewhere.shutDown();
});
