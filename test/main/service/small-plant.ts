import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** By due date, SO-2 is cut from 08:00 to 08:30 and SO-1 until 09:30; SO-1 is then drilled until 10:00, half an hour late. */
export const SMALL_PLANT = {
  settings: 'Setting,Value\nPlan start,2027-01-04 08:00',
  machines: 'Machine\nSAW\nDRILL',
  routings: 'Item,Step,Resource,Run min\nBAR,10,SAW,10\nBAR,20,DRILL,5',
  orders: 'Order,Item,Quantity,Due\nSO-1,BAR,6,2027-01-04 09:30\nSO-2,BAR,3,2027-01-04 09:00',
};

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'drumline-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function writeCsvFolder(folder, tables = SMALL_PLANT) {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(tables)) writeFileSync(join(folder, `${name}.csv`), `${text}\n`);
  return folder;
}
