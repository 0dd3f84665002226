import { rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { usePlanner } from './planner';
import { csvFiles, TWO_ORDERS } from './plants';

const planner = usePlanner();

test('a plant that is deleted, and comes back damaged, can still be carried on as a copy', async () => {
  const { page, button } = planner;
  const [readOnly, unreadable] = ['Read-only', 'Unreadable file'].map((name) => page.getByRole('status', { name }));
  await planner.open(csvFiles(TWO_ORDERS));
  await planner.stop();
  const path = await page.getByRole('heading', { level: 1 }).getAttribute('title');
  rmSync(path);
  await readOnly.waitFor();
  writeFileSync(path, 'Order,Item\n'.repeat(100));
  await unreadable.getByText('not a Drumline plant').waitFor();

  await button('Work on a copy').click();
  await page.getByRole('heading', { level: 1, name: /copy/ }).waitFor();
  expect([await readOnly.count(), await unreadable.count()]).toEqual([0, 0]);
});
