import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { expectAccessible } from './axe';
import { eventually, usePlanner } from './planner';

const planner = usePlanner();
const view = (name) => planner.page.getByRole('radio', { name, exact: true }).click();
const [goTo, textOf] = [(name) => planner.goTo(name), (role, name) => planner.textOf(role, name)];
const shows = (role, name) => eventually(() => textOf(role, name));
const cell = (name) => planner.page.getByRole('gridcell', { name });

test('the sample leads from the matrix, through a shortfall and more days early, to an applied allocation', async () => {
  const { page, button } = planner;
  await button(/TV assembly/).click();
  await planner.stop();
  await goTo('Allocation');
  await shows('group', 'Allocation figures').toMatch(/Cost 79,576 .* Gap .* 8 pairs .* Shortfall None/);
  expect(await page.getByRole('note').innerText()).toContain('Only the first step is allocated: step 10 of TV 65 OLED');

  await cell('Monitor 24 on Line 1').click();
  await view('Forbid');
  await cell('Monitor 24 on Line 1: forbidden').waitFor();
  await cell('Monitor 24 on Line 2: 4,560 units').waitFor();
  await page.getByTitle('Undo: Forbid Monitor 24 on Line 1').click();
  await cell('TV 75 QLED on Line 3').click();
  await button('Make it only here').click();
  await cell(/TV 75 QLED on Line 3: .* forced/).waitFor();
  await view('Shortfall');
  await shows('region', 'Orders that are short').toMatch(
    /SO-\d+ TV 75 QLED .* Line 3 is (full|closed) .* more on Line 3/,
  );
  await page.getByTitle('Undo: Make TV 75 QLED only on Line 3').click();
  await shows('group', 'Allocation figures').toMatch(/Cost 79,576 /);
  await planner.stopSearch();

  await view('Costs');
  expect(await textOf('region', 'Cost split')).toMatch(/Production .* Holding .* Tooling .* 18,600$/);
  await view('Days early');
  await shows('region', 'More days early').toMatch(/1 day more 1\d,\d{3} 6\d,\d{3} \d pairs/);
  await planner.stopSearch();
  await view('Stock');
  await cell(/^Monitor 24, Mon .*: 600 in stock/).waitFor();
  await view('Daily load');
  await cell(/^Line 2, Mon/)
    .first()
    .click();
  await expectAccessible(page.getByRole('grid'));
  const [, order, quantity] = /(SO-\d+) (\d+)/.exec(await textOf('region', 'Lots'));
  const day = new Date(/\d+ \w+ \d{4}/.exec(await page.getByText(/^From Mon/).innerText())[0] + ' UTC');

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('main').getByRole('button', { name: 'Export' }).click(),
  ]);
  const sheet = (await new ExcelJS.Workbook().xlsx.readFile(await download.path())).getWorksheet('Allocation');
  const rows = sheet.getSheetValues().map((row) => [row[1], row[2], row[5], row[6]]);
  expect(rows).toContainEqual([day, 'Line 2', order, Number(quantity)]);

  await button('Apply as the plan').click();
  await page.getByText('The plan now follows the allocation, and no order is late.').waitFor();
  await goTo('Plan');
  await planner.search.getByText('The plan follows the allocation.').waitFor();
  await goTo('Dispatch');
  await page.getByLabel('Day', { exact: true }).fill(day.toISOString().slice(0, 10));
  await eventually(() => page.getByRole('main').innerText()).toMatch(
    new RegExp(`Line 2\\nMonday(?:(?!Monday)[^])*${order} [^]*?Step 10\\s+${quantity}\\s`),
  );
});
