import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FINAL_MARK, markOf, startService, upload } from './harness';
import { SMALL_PLANT, writeCsvFolder } from './small-plant';

const OK = { ok: true, value: null };
const plantsIn = (home) =>
  readdirSync(home)
    .filter((name) => name.endsWith('.plant'))
    .sort();

test('a folder of CSV files becomes a plant file, and the optimiser starts on it', async () => {
  const { service, engine, folder, home } = await startService();
  expect(await service.openPaths([writeCsvFolder(join(folder, 'Works'))])).toEqual(OK);

  const { plant, search, schedule } = await service.state();
  expect(plant).toMatchObject({ name: 'Works', path: join(home, 'Works.plant'), today: '2027-01-03' });
  expect(plant.tables.orders.map((row) => row.order)).toEqual(['SO-1', 'SO-2']);
  expect([search.running, schedule]).toEqual([true, null]);
  expect(engine.requests).toMatchObject([{ settings: { method: 'optimise' }, watch: true, current: undefined }]);
});

test('opening the same source twice overwrites nothing', async () => {
  const { service, folder, home } = await startService();
  const source = writeCsvFolder(join(folder, 'Works'));
  await Promise.all([service.openPaths([source]), service.openPaths([source])]);
  expect(plantsIn(home)).toEqual(['Works 2.plant', 'Works.plant']);
});

test('several CSV files are named after their folder', async () => {
  const { service, folder } = await startService();
  const source = writeCsvFolder(join(folder, 'North'));
  await service.openPaths(readdirSync(source).map((name) => join(source, name)));
  expect((await service.state()).plant.name).toBe('North');
});

test('every sample opens', async () => {
  const { service } = await startService();
  const { samples } = await service.state();
  expect(samples.length).toBeGreaterThanOrEqual(2);
  for (const { id, name } of samples) {
    expect(await service.openSample(id)).toEqual(OK);
    expect((await service.state()).plant.name).toBe(name);
  }
});

test('bad input leaves the open plant and its search alone, and makes no file', async () => {
  const { service, folder, home } = await startService();
  await service.openPaths([writeCsvFolder(join(folder, 'Good'))]);
  const bad = writeCsvFolder(join(folder, 'Bad'), { ...SMALL_PLANT, orders: 'Order,Item,Quantity\nSO-1,BAR,many' });
  writeFileSync(join(folder, 'text.plant'), 'not a database');

  expect(await service.openPaths([bad])).toMatchObject({
    ok: false,
    problems: [{ table: 'orders', row: 2, column: 'Quantity' }],
  });
  const refusals = [
    service.openPaths([join(folder, 'missing.plant')]),
    service.openPaths([join(folder, 'missing.xlsx')]),
    service.openPaths([join(folder, 'text.plant')]),
    service.openPaths([join(home, 'Good.plant'), bad]),
    service.open({ files: [upload('Broken.plant', 'not a database')] }),
    service.openSample('../../package'),
    service.openPaths([]),
    service.openPaths('Good'),
    service.open({ files: [{ name: 3 }] }),
  ];
  for (const outcome of await Promise.all(refusals))
    expect(outcome).toMatchObject({ ok: false, problems: expect.arrayContaining([expect.anything()]) });

  expect(await service.state()).toMatchObject({ plant: { name: 'Good' }, search: { running: true } });
  expect(plantsIn(home)).toEqual(['Good.plant']);
});

test('an exported workbook opens again with the same tables, inside the home folder whatever its name', async () => {
  const { service, home } = await startService();
  await service.open({ files: Object.entries(SMALL_PLANT).map(([name, text]) => upload(`${name}.csv`, text)) });
  const { tables } = (await service.state()).plant;
  const { value: workbook } = await service.exportPlant('xlsx');
  expect(workbook.name).toBe('Plant.xlsx');

  expect(await service.open({ files: [{ ...workbook, name: '../../Week: 2?.xlsx' }] })).toEqual(OK);
  expect((await service.state()).plant).toMatchObject({ path: join(home, 'Week  2.plant'), tables });
});

test('an uploaded plant file is opened as a copy, with its saved plan', async () => {
  const { service, folder, home } = await startService();
  await service.openPaths([writeCsvFolder(join(folder, 'Works'))]);
  await service.closePlant();
  await service.open({ files: [upload('Works.plant', readFileSync(join(home, 'Works.plant')))] });
  const state = await service.state();
  expect([state.plant.name, markOf(state), state.search.running]).toEqual(['Works 2', FINAL_MARK, false]);
});

test('recent plants outlast the service, latest first, without those that are gone', async () => {
  const { service, shutDown, folder, home } = await startService();
  for (const name of ['A', 'B', 'C']) await service.openPaths([writeCsvFolder(join(folder, name))]);
  await service.openPaths([join(home, 'A.plant')]);
  await shutDown();
  rmSync(join(home, 'B.plant'));

  const next = await startService(folder);
  expect((await next.service.state()).recent.map((entry) => entry.name)).toEqual(['A', 'C']);
  await next.shutDown();
});

test('the template is a workbook, and there is nothing to export until a plant is open', async () => {
  const { service } = await startService();
  const { name, base64 } = await service.template();
  expect([name, Buffer.from(base64, 'base64').toString('latin1', 0, 2)]).toEqual(['Drumline template.xlsx', 'PK']);
  expect(await service.exportPlant('xlsx')).toEqual({ ok: false, problems: [{ message: 'Open a plant first.' }] });
});
