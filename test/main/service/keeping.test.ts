import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hostname, userInfo } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FINAL_MARK, markOf, startService } from './harness';
import { afterLooks, orderCount, planner, soon } from './planner-on-share';

describe('a second user', () => {
  test('reads, sees who edits and what they save, and can edit once they have gone', async () => {
    const first = await planner();
    const second = await startService(first.folder, 'other home');
    await second.service.openPaths([first.path]);
    expect((await second.service.state()).readOnly.holder).toEqual({
      user: userInfo().username,
      computer: hostname(),
      since: '2027-01-03T16:30:00',
    });
    expect((await second.service.publishedPlan()).value.schedule.operations).toHaveLength(4);
    for (const refused of [
      second.service.publish(),
      second.service.undo(),
      second.service.beginImport({ paths: ['x.csv'] }),
    ])
      expect((await refused).problems[0].message).toContain(hostname());

    await first.addOrder('SO-3');
    await soon(second).toMatchObject({ plant: { tables: { orders: { length: 3 } } } });
    expect(second.engine.requests).toEqual([]);
    await first.service.closePlant();
    await soon(second).toMatchObject({ readOnly: { holder: null } });
    await second.service.setEditing(true);
    expect((await second.service.undo()).ok).toBe(true);
    await second.service.closePlant();
    expect(readdirSync(first.share)).toEqual(['Works.plant']);
  });

  test('can be left the editing', async () => {
    const first = await planner();
    await first.service.setEditing(false);
    const second = await startService(first.folder, 'other home');
    await second.service.openPaths([first.path]);
    await first.service.setEditing(true);
    expect([(await first.service.state()).readOnly.cause, (await second.service.state()).readOnly]).toEqual([
      'shared',
      null,
    ]);
    await second.shutDown();
  });

  test.each(['', 'not a lock'])('is not kept out by a lock file that holds %j', async (text) => {
    const { service, path } = await planner();
    await service.closePlant();
    writeFileSync(`${path}-lock`, text);
    await service.openPaths([path]);
    expect((await service.state()).readOnly).toBe(null);
  });
});

test('a read-only file opens, can be planned, says why nothing is saved, and stays as it is', async () => {
  const { service, engine, path, share } = await planner();
  await service.closePlant();
  chmodSync(path, 0o444);
  const before = readFileSync(path);
  await service.openPaths([path]);
  const planned = service.plan((await service.state()).search.settings);
  await expect.poll(() => engine.requests.length).toBe(2);
  engine.finish('limit', 5);
  expect([(await planned).ok, (await service.state()).readOnly.cause]).toEqual([true, 'protected']);
  expect((await service.publish()).problems[0].message).toContain('read-only');
  expect([readFileSync(path).equals(before), readdirSync(share)]).toEqual([true, ['Works.plant']]);
});

describe('backups', () => {
  test('one is restored with its plans, and the restoring can be taken back', async () => {
    const app = await planner();
    await app.addOrder('SO-3');
    const [beforeImport] = await app.backups();
    expect(await app.service.restoreBackup(beforeImport.path)).toMatchObject({ ok: true });
    const state = await app.service.state();
    expect([beforeImport.reason, await orderCount(app), markOf(state), state.published.isCurrent]).toEqual([
      'Before import',
      2,
      FINAL_MARK,
      true,
    ]);
    await app.service.restoreBackup((await app.backups())[0].path);
    expect(await orderCount(app)).toBe(3);
  });

  test('a damaged plant is left as it is, and its last backup opens as a copy', async () => {
    const app = await planner();
    await app.addOrder('SO-3');
    await app.service.closePlant();
    const damaged = readFileSync(app.path).fill(0xff, 8192);
    writeFileSync(app.path, damaged);
    expect((await app.service.openPaths([app.path])).problems[0].message).toContain('damaged');
    await app.service.openBackupAsCopy((await app.backups())[0].path);
    expect([(await app.service.state()).plant.name, await orderCount(app)]).toEqual(['Works (restored)', 3]);
    expect([readFileSync(app.path).equals(damaged), readdirSync(app.share)]).toEqual([true, ['Works.plant']]);
  });

  test('one is made hourly', async () => {
    const app = await planner();
    app.clock.now = new Date(2027, 0, 3, 17, 31);
    await afterLooks(async () => (await app.backups())[0].reason).toBe('Hourly');
  });

  test('no other file is taken for one', async () => {
    const { service, path } = await planner();
    expect([(await service.restoreBackup(path)).ok, (await service.openBackupAsCopy(path)).ok]).toEqual([false, false]);
  });

  test('one that fails is said, and keeps nobody from working', async () => {
    const app = await planner();
    rmSync(join(app.home, 'Backups'), { recursive: true });
    writeFileSync(join(app.home, 'Backups'), '');
    expect((await app.addOrder('SO-3')).ok).toBe(true);
    expect((await app.service.state()).backupProblem.message).toContain('No backup could be made');
  });
});
