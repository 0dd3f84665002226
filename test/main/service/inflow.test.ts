import { expect, test } from 'vitest';
import { withWaiting } from '../../../src-core/cycles/inflow-rows';
import { PlantFile } from '../../../src-main/store/plant-file';
import { booth } from '../../core/cycles/booth';
import { TODAY } from '../../support/tables';
import { deskWith, valueOf } from './what-if-desk';

test('counting a queue leaves the plan as it is, and current in the file', async () => {
  const settings = [{ setting: 'Plan start', value: TODAY }];
  const { service, edit, atRest } = await deskWith(
    booth({ settings, orders: [{ order: 'A', item: 'Red', quantity: 5 }] }),
  );
  const before = await atRest();
  await valueOf(edit((tables) => withWaiting(tables, 'Booth', 'Red', 70)));
  const after = await atRest();
  expect(after.plant.tables.inflow[0].waiting).toBe(70);
  expect(after.schedule).toBe(before.schedule);
  const file = PlantFile.open(after.plant.path, { readonly: true });
  expect(file.readPlan('current', TODAY).current).toBe(true);
  file.close();

  await valueOf(service.undo());
  const undone = await atRest();
  expect([undone.plant.tables.inflow[0].waiting, undone.schedule]).toEqual([null, before.schedule]);
});
