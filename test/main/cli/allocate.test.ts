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

test('on two threads it finds the small plant’s optimum, and its plan passes the audit', async () => {
  const [{ at, run }, tables] = [workplace(), makeAllocationPlant({ size: 'small', early: 3 })];
  writeTables(at('small'), tables);
  const { stdout, stderr } = await run('allocate small --iterations 600 --threads 2 --json');
  const result = JSON.parse(stdout);
  expect(auditAllocation(tables, result)).toEqual({ faults: [], cost: expect.closeTo(result.cost, 2) });
  expect(result).toMatchObject({ cost: expect.closeTo(105_214.9, 1), shortfall: [], search: { ending: 'limit' } });
  expect(stderr).toMatch(/s +cost [\d,.]+, bound 9\d,[\d.]+, gap \d/);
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
