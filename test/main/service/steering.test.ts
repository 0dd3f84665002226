import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Random } from '../../../src-core/optimiser/random';
import { buildPlant } from '../../../src-core/plant/build-plant';
import { patchesBetween } from '../../../src-core/plant/table-patch';
import { scheduleByRule } from '../../../src-core/schedule/by-rule';
import { refit } from '../../../src-core/schedule/refit';
import { DEFAULT_SETTINGS, RULES } from '../../../src-core/schedule/settings';
import { createService } from '../../../src-main/service/create-service';
import { PlantFile } from '../../../src-main/store/plant-file';
import { randomAction } from '../../core/steering/random-actions';
import { expectSound } from '../../support/planning';
import { randomRows } from '../../support/random-plant';
import { tablesOf, TODAY } from '../../support/tables';
import { settled } from './harness';
import { temporaryFolder } from './small-plant';

const SEEDS = 30;

/** It plans in the test's own thread, and by a rule in place of a search. */
const engine = {
  warmUp() {},
  stop() {},
  dispose() {},
  async solve({ tables, today, settings: { method }, current, keep }) {
    await settled();
    const plant = buildPlant(tables, today);
    const schedule = keep
      ? refit(plant, current)
      : scheduleByRule(plant, RULES.includes(method) ? method : 'edd', 'due-dates', true, current);
    return { schedule, ending: keep ? 'kept' : 'rule', seconds: 0 };
  },
};

async function opened(tables) {
  const home = temporaryFolder();
  const path = join(home, 'shop.plant');
  PlantFile.create(path, tables).close();
  const { service, shutDown } = await createService({ engine, home, resources: '', now: () => new Date(2027, 0, 4) });
  onTestFinished(shutDown);
  await service.openPaths([path]);
  async function atRest() {
    while ((await service.state()).search.running) await settled();
    return service.state();
  }
  async function edit(rewrite) {
    const { tables: now } = (await service.state()).plant;
    return service.edit({ label: 'Edit', patches: patchesBetween(now, rewrite(now)) });
  }
  return { service, path, atRest, edit };
}

/** Some are refused, such as deleting a machine that a routing names. */
function randomEdit(random, schedule) {
  const pick = (list) => list[random.below(list.length)];
  const changing = (table, change) => (tables) => {
    const at = random.below(tables[table].length);
    return {
      ...tables,
      [table]: tables[table].flatMap((row, index) => (index !== at ? row : change ? { ...row, ...change } : [])),
    };
  };
  const adding = (table, row) => (tables) => ({
    ...tables,
    [table]: [...tables[table], ...tablesOf({ [table]: [row] })[table]],
  });
  const { job = 'none', step = 0, machine = null } = pick(schedule.operations) ?? {};
  return pick([
    changing('orders', { quantity: pick([1, 7, 30]) }),
    changing('orders', { release: '2027-01-07' }),
    changing('routings', { runMinutes: pick([0, 3, 45]), setupMinutes: pick([0, 90]) }),
    changing('items', { stock: pick([null, 5, 100]), leadDays: pick([0, 4]) }),
    changing('machines', { calendar: pick([null, 'DAYS', 'NIGHTS']) }),
    changing('aids', { count: pick([1, 3]) }),
    changing('settings', { value: pick(['2027-01-04 14:00:00', '2027-01-06']) }),
    changing(pick(['orders', 'routings', 'bom', 'machines', 'receipts', 'issued']), null),
    adding('orders', { order: `N${random.below(99)}`, item: 'I0', quantity: 5, due: '2027-01-06' }),
    adding('progress', { job, step, machine, started: '2027-01-04 00:00:00' }),
  ]);
}

test('any sequence of edits, moves and undos leaves a valid schedule, and undoing it all gives the first plant', async () => {
  const done = { edit: 0, steer: 0, travel: 0, publish: 0, plan: 0 };
  for (let seed = 0; seed < SEEDS; seed++) {
    const [random, tables] = [new Random(seed, 2), tablesOf(randomRows(seed))];
    const { service, path, atRest, edit } = await opened(tables);
    const first = await atRest();
    let state = first;
    for (let turn = 0; turn < 14; turn++) {
      const { schedule, plant } = state;
      const requests = {
        edit: () => edit(randomEdit(random, schedule)),
        steer: () => service.steer(randomAction(random, buildPlant(plant.tables, TODAY), schedule)),
        travel: () => (random.below(3) ? service.undo() : service.redo()),
        publish: () => service.publish(),
        plan: () => service.plan({ ...DEFAULT_SETTINGS, method: RULES[random.below(RULES.length)] }),
      };
      const kind = ['edit', 'edit', 'edit', 'steer', 'steer', 'steer', 'travel', 'travel', 'publish', 'plan'][
        random.below(10)
      ];
      const { ok } = await requests[kind]();
      state = await atRest();
      const label = `seed ${seed}, turn ${turn}, ${kind}`;
      if (ok) done[kind]++;
      else expect([state.plant.tables, state.schedule], label).toEqual([plant.tables, schedule]);
      expect(state.search.problems, label).toEqual([]);
      expectSound(buildPlant(state.plant.tables, TODAY), state.schedule, label);
    }
    while ((await atRest()).history.undo) await service.undo();
    await service.closePlant();
    await service.openPaths([path]);
    const last = await service.state();
    expect([last.plant.tables, last.schedule, last.published], `seed ${seed}`).toEqual([tables, first.schedule, null]);
    await service.closePlant();
  }
  for (const count of Object.values(done)) expect(count).toBeGreaterThan(SEEDS / 2);
});

test('edits do not wait for the plan, which then follows the last of them', async () => {
  const { service, atRest, edit } = await opened(tablesOf(randomRows(3)));
  await atRest();
  for (const quantity of [2, 3, 9]) {
    await edit((tables) => ({ ...tables, orders: tables.orders.map((row) => ({ ...row, quantity })) }));
    expect(await service.state()).toMatchObject({ schedule: null, search: { isFitting: true } });
  }
  const { plant, schedule } = await atRest();
  expectSound(buildPlant(plant.tables, TODAY), schedule);
  await service.undo();
  const undone = await atRest();
  expect(undone.plant.tables.orders[0].quantity).toBe(3);
  expectSound(buildPlant(undone.plant.tables, TODAY), undone.schedule);
});

test('an edit that was made against other rows is refused', async () => {
  const { service, atRest, edit } = await opened(tablesOf(randomRows(3)));
  const { tables } = (await atRest()).plant;
  const withQuantity = (quantity) => ({ ...tables, orders: tables.orders.with(0, { ...tables.orders[0], quantity }) });
  await edit(() => withQuantity(77));
  const { problems } = await service.edit({ label: 'Late', patches: patchesBetween(tables, withQuantity(88)) });
  expect(problems[0].message).toContain('changed elsewhere');
  expect((await atRest()).plant.tables.orders[0].quantity).toBe(77);
});
