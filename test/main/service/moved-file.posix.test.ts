import { copyFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { orderCount, planner, soon } from './planner-on-share';

describe('a file that is moved away', () => {
  test('is said to be gone, and can be carried on as a copy', async () => {
    const app = await planner();
    await app.addOrder('SO-3');
    rmSync(app.path);
    await soon(app).toMatchObject({ readOnly: { cause: 'gone' } });
    await app.service.workOnCopy();
    expect([(await app.service.state()).readOnly, await orderCount(app)]).toEqual([null, 3]);
  });

  test('and replaced is read again', async () => {
    const app = await planner();
    await app.addOrder('SO-3');
    copyFileSync((await app.backups())[0].path, `${app.path}.new`);
    renameSync(`${app.path}.new`, app.path);
    await soon(app).toMatchObject({ readOnly: null, plant: { tables: { orders: { length: 2 } } } });
    expect((await app.addOrder('SO-4')).ok).toBe(true);
  });
});

describe('a file that another program spoils', () => {
  test('is said to be unreadable until it is mended, and nothing is saved over it', async () => {
    const app = await planner();
    const setQuantity = (quantity) => new Database(app.path).exec(`UPDATE orders SET quantity = ${quantity}`).close();
    setQuantity(-1);
    await soon(app).toMatchObject({ readProblem: { table: 'orders', column: 'Quantity' } });
    expect((await app.addOrder('SO-3')).ok).toBe(false);
    setQuantity(7);
    await soon(app).toMatchObject({
      readProblem: null,
      plant: { tables: { orders: [{ quantity: 7 }, { quantity: 7 }] } },
    });
  });

  test('can be restored from a backup', async () => {
    const app = await planner();
    new Database(app.path).exec('UPDATE orders SET quantity = -1').close();
    await soon(app).toMatchObject({ readProblem: { table: 'orders' } });
    expect((await app.service.restoreBackup((await app.backups())[0].path)).ok).toBe(true);
    expect([(await app.service.state()).readProblem, await orderCount(app)]).toEqual([null, 2]);
  });

  test('by putting something else in its place stays on screen, with the cause', async () => {
    const app = await planner();
    writeFileSync(`${app.path}.new`, 'Order,Item\n'.repeat(100));
    renameSync(`${app.path}.new`, app.path);
    await soon(app).toMatchObject({ readProblem: { message: expect.stringContaining('not a Drumline plant') } });
    expect(await orderCount(app)).toBe(2);
  });
});
