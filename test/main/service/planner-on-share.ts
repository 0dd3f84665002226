import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, vi } from 'vitest';
import { startService, upload } from './harness';
import { writeCsvFolder } from './small-plant';

// The service looks at its file every few seconds, which no test should have to sit out.
beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  return () => vi.useRealTimers();
});

export const afterLooks = (read) => expect.poll(() => (vi.runOnlyPendingTimers(), read()), { timeout: 20_000 });
export const soon = (app) => afterLooks(() => app.service.state());
export const orderCount = async ({ service }) => (await service.state()).plant.tables.orders.length;

/** A planner who has a plant open that lies in a folder of its own, and has published its plan. */
export async function planner() {
  const app = await startService();
  await app.service.openPaths([writeCsvFolder(join(app.folder, 'Works'))]);
  await app.service.closePlant();
  const share = writeCsvFolder(join(app.folder, 'share'), {});
  const path = join(share, 'Works.plant');
  renameSync(join(app.home, 'Works.plant'), path);
  await app.service.openPaths([path]);
  await app.service.publish();
  async function addOrder(order) {
    await app.service.beginImport({ files: [upload('orders.csv', `Order,Item,Quantity\n${order},BAR,1`)] });
    return app.service.applyImport('x');
  }
  const backups = async () => (await app.service.backups()).value.find((plant) => plant.path === path).backups;
  return { ...app, share, path, addOrder, backups };
}
