import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { auditAllocation } from '../../support/audit-allocation.js';
import { makeAllocationPlant } from '../../support/make-allocation-plant.js';
import { writeTables } from '../../support/make-plant.js';
import { RESOURCES } from '../exchange/helpers';
import { workplace } from './command';

function tvAssembly() {
  const place = workplace();
  cpSync(join(RESOURCES, 'samples', 'tv-lines'), place.at('tv'), { recursive: true });
  return place;
}

/** What HiGHS makes of the flow model of this plant in 30 s. */
const PLAIN_COST = 268_732;

test('a medium plant gets an audited plan below plain HiGHS’s, the same each time, and a later search starts from it', async () => {
  const [{ at, run, json }, tables] = [workplace(), makeAllocationPlant({ size: 'medium', early: 3 })];
  writeTables(at('lines'), tables);
  await json('import lines --into lines.plant');
  const budget = '--iterations 1000 --threads 2';
  const [{ stdout, stderr }, same] = await Promise.all([
    run(`allocate lines.plant ${budget} --save --json`),
    json(`allocate lines ${budget}`),
  ]);
  const { cost, bound, plan, shortfall, wholeUnits } = JSON.parse(stdout);
  expect(auditAllocation(tables, { plan, shortfall })).toEqual({ faults: [], cost: expect.closeTo(cost, 2) });
  expect([cost < PLAIN_COST, bound > 0.97 * cost, bound < 0.99 * cost, shortfall]).toEqual([true, true, true, []]);
  expect(stderr).toMatch(/s +cost [\d,.]+, bound 26\d,[\d.]+, gap \d/);
  expect(same.plan).toEqual(plan);

  const whole = auditAllocation(tables, { plan: wholeUnits.lots, shortfall: [] });
  expect(whole).toEqual({ faults: [], cost: expect.closeTo(wholeUnits.cost, 2) });
  expect(whole.cost).toBeLessThan(1.001 * cost);
  expect(wholeUnits.lots.filter(({ quantity }) => !Number.isInteger(quantity))).toEqual([]);
  expect((await json('allocate lines.plant --iterations 0 --threads 1')).cost).toBeLessThan(cost + 0.01);
});

test('it writes its lists and its schedule, and the saved plan gives the dispatch lists', async () => {
  const { at, run, json } = tvAssembly();
  writeFileSync(at('tv', 'pairs.csv'), 'Item,Resource,Rule\nTV 65 OLED,Assembly,Forbid\n');
  await json('import tv --into tv.plant');
  const { stdout, stderr } = await run(
    'allocate tv.plant --iterations 0 --threads 1 --out lists.xlsx --schedule plan.json --save',
  );
  expect(stderr).toContain('warning: Only the first step is allocated: step 10 of TV 65 OLED.');
  expect(stdout).toMatch(/Shortfall\n.*\nSO-\d+ +TV 65 OLED .* Every machine is forbidden/);

  const workbook = await new ExcelJS.Workbook().xlsx.readFile(at('lists.xlsx'));
  const [, , machine, item, , order, quantity] = workbook.getWorksheet('Allocation').getRow(2).values;
  expect(JSON.parse(readFileSync(at('plan.json'), 'utf8')).jobs).toContainEqual(
    expect.objectContaining({ order, item, quantity }),
  );
  const lists = await run('dispatch tv.plant --day 2027-01-04');
  expect(lists.stderr).toContain('Using the saved plan (allocation).');
  expect(lists.stdout).toMatch(new RegExp(`${machine}[^]*${order}`));
});

test.each([
  ['--model simplex', 'Allowed choices are flow, inventory'],
  ['--model flow --threads 2', 'takes no --threads'],
  ['--out lists.xlsx --save', '--save needs a .plant file'],
])('%s is refused', async (flags, cause) => {
  const { at, run } = tvAssembly();
  expect(await run(`allocate tv ${flags}`)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
  expect(existsSync(at('lists.xlsx'))).toBe(false);
});
