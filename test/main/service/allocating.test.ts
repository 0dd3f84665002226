import { expect, test } from 'vitest';
import { patchesBetween } from '../../../src-core/plant/table-patch';
import { date, twoLines } from '../../core/allocation/allocated';
import { tablesOf } from '../../support/tables';
import { deskWith, refusalOf, valueOf } from './what-if-desk';

const SETTINGS = { seconds: 3600, seed: 1, iterations: 50 };

async function allocatingDesk() {
  const desk = await deskWith(tablesOf(twoLines([[2, 1000]])));
  const { service, when } = desk;
  async function allocate() {
    await valueOf(service.allocate(SETTINGS));
    return (await when(({ allocation }) => !allocation.activity)).allocation;
  }
  async function edit(change) {
    const { tables } = (await service.state()).plant;
    await valueOf(service.edit({ label: 'Edit', patches: patchesBetween(tables, { ...tables, ...change }) }));
    return when(({ search }) => !search.running);
  }
  return { ...desk, allocate, edit };
}

const machinesOf = ({ schedule }) => schedule.operations.map(({ machine }) => machine).join('');

test('applying is one step, also over a published plan, and an edit keeps to it', async () => {
  const { service, allocate, edit, when } = await allocatingDesk();
  expect(await refusalOf(service.applyAllocation())).toContain('There is no allocation yet');
  await allocate();
  await valueOf(service.publish());
  const before = await service.state();
  await valueOf(service.applyAllocation());
  const applied = await when(() => true);
  expect([machinesOf(applied), applied.history.undo, applied.allocation.isCurrent]).toEqual([
    'AAB',
    'Apply the allocation',
    true,
  ]);

  await valueOf(service.undo());
  expect(await service.state()).toMatchObject({ schedule: before.schedule, plant: { tables: before.plant.tables } });
  await valueOf(service.redo());
  const edited = await edit(tablesOf({ ...applied.plant.tables, downtime: [{ resource: 'B', from: date(2) }] }));
  expect([machinesOf(edited), edited.schedule.method]).toEqual(['AAB', 'allocation']);
});

test('an allocation that an edit has overtaken is refused until the edit is undone', async () => {
  const { service, allocate, edit, when } = await allocatingDesk();
  await allocate();
  const { allocation } = await edit({ pairs: [{ item: 'TV', resource: 'B', rule: 'forbid' }] });
  expect(allocation.isCurrent).toBe(false);
  expect(await refusalOf(service.applyAllocation())).toContain('The plant has changed');
  await valueOf(service.undo());
  await when((state) => state.allocation.isCurrent);
  await valueOf(service.applyAllocation());
});

test('a what-if has an allocation of its own, which leaves the live plan alone', async () => {
  const { service, allocate, when } = await allocatingDesk();
  await allocate();
  const id = await valueOf(service.addWhatIf('Trial', []));
  await valueOf(service.enterWhatIf(id));
  expect((await when(({ search }) => !search.running)).allocation).toBeNull();
  await allocate();
  await valueOf(service.applyAllocation());
  expect((await service.state()).schedule.method).toBe('allocation');
  await valueOf(service.enterWhatIf(0));
  expect((await when(({ search }) => !search.running)).schedule.method).toBe('optimise');
});

test('settings that make no sense are refused', async () => {
  const { service } = await allocatingDesk();
  expect(await refusalOf(service.allocate({ ...SETTINGS, seconds: -1 }))).toContain('settings.seconds');
});
