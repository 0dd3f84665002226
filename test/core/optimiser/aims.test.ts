import { beforeAll, expect, test } from 'vitest';
import { AIMS } from '../../../src-core/schedule/settings';
import { expectSound, optimised } from '../../support/planning';
import { generatedRows, plantOf } from '../../support/tables';

const rows = generatedRows({ orders: 20, seed: 2, load: 0.7 });
const plant = plantOf(rows);
const aimsOf = (chosen) => Object.fromEntries(AIMS.map((aim) => [aim, chosen[aim] ?? 'ignore']));
const FIGURES = {
  'on-time': 'weightedTardinessMinutes',
  'fewer-setups': 'setupMinutes',
  'less-stock': 'holdingCost',
  'finish-early': 'meanFlowMinutes',
};
const plans = {};

beforeAll(async () => {
  for (const aim of Object.keys(FIGURES)) {
    plans[aim] = (await optimised(plant, { aims: aimsOf({ [aim]: 'first' }), iterations: 4000 })).schedule;
  }
});

test.each(Object.entries(FIGURES))('%s gives the lowest %s of all aims', (aim, figure) => {
  expectSound(plant, plans[aim]);
  const others = Object.entries(plans).filter(([other]) => other !== aim);
  expect(plans[aim].kpis[figure]).toBeLessThan(Math.min(...others.map(([, plan]) => plan.kpis[figure])));
});

test('an aim that comes second gains at no cost to the first', async () => {
  const current = plans['on-time'];
  const aims = aimsOf({ 'on-time': 'first', 'less-stock': 'then' });
  const { schedule } = await optimised(plant, { aims, iterations: 4000 }, { current });
  expect(schedule.kpis.weightedTardinessMinutes).toBeLessThanOrEqual(current.kpis.weightedTardinessMinutes);
  expect(schedule.kpis.holdingCost).toBeLessThan(0.9 * current.kpis.holdingCost);
});

test('staying close leaves most of the published plan in place when a rush order comes', async () => {
  const published = plans['on-time'];
  const rush = { order: 'RUSH', item: rows.orders[0].item, quantity: 10, due: '2027-01-12', weight: 4 };
  const changed = plantOf({ ...rows, orders: [...rows.orders, rush] });
  const place = ({ job, step, machine, start }) => `${job} ${step} ${machine} ${start}`;
  const places = new Set(published.operations.map(place));
  async function keptShare(chosen) {
    const { schedule } = await optimised(changed, { aims: aimsOf(chosen), iterations: 4000 }, { published });
    expectSound(changed, schedule);
    return schedule.operations.filter((row) => places.has(place(row))).length / places.size;
  }
  expect(await keptShare({ 'stay-close': 'first', 'on-time': 'then' })).toBeGreaterThan(0.7);
  expect(await keptShare({ 'on-time': 'first' })).toBeLessThan(0.3);
});
