import { copyFileSync, renameSync, rmSync } from 'node:fs';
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
