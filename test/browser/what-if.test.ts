import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { eventually, usePlanner } from './planner';
import { csvFiles, TWO_ORDERS } from './plants';

const planner = usePlanner();

const rail = (name) =>
  planner.page.getByRole('navigation', { name: 'Drumline' }).getByRole('button', { name, exact: true });
const card = (name) =>
  planner.page.getByRole('complementary', { name: 'What-ifs' }).getByRole('region', { name, exact: true });
const showView = (name) => planner.page.getByRole('radio', { name, exact: true }).check();

/** The cells of the row that begins so, with their white space made plain. */
async function cellsOf(table, first) {
  const rows = await planner.page.getByRole('region', { name: table }).getByRole('row').allInnerTexts();
  const cells = rows.map((row) => row.split('\t').map((cell) => cell.replace(/\s+/g, ' ').trim()));
  return cells.find(([own]) => own.startsWith(first))?.slice(1);
}
const lateOrders = () => cellsOf('Key figures compared', 'Late orders');

/** By due date, B follows A on the mill and is 2 hours late. */
async function openWhatIfs() {
  await planner.open(csvFiles(TWO_ORDERS));
  await planner.planByDueDate();
  await rail('What if').click();
}

async function make(starter, answers) {
  const { page, button } = planner;
  await button('New what-if').click();
  await button(`${starter}…`).click();
  for (const [label, answer] of Object.entries(answers)) {
    const field = page.getByRole('dialog').getByLabel(label, { exact: true });
    await ((await field.evaluate(({ tagName }) => tagName)) === 'SELECT'
      ? field.selectOption(answer)
      : field.fill(answer));
  }
  await button('Make the what-if').click();
}

test('two what-ifs are made and compared; one is promoted, and that is undone', async () => {
  const { page, button } = planner;
  await openWhatIfs();
  await make('Another machine', { Like: 'Mill', 'Its code': 'Saw' });
  await page.getByRole('alert').getByText('There is a machine or work center Saw already').waitFor();
  await page.getByLabel('Its code').fill('Mill 2');
  await button('Make the what-if').click();
  await card('Another Mill').getByText('Step 20 of Shaft can run on Mill 2').waitFor();
  const breakdown = '=1+1 <b>down</b>';
  await make('Breakdown', { Machine: 'Saw', From: '2027-01-04T08:00', To: '2027-01-04T09:00', Name: breakdown });
  await card(breakdown).getByText('Breakdown: Saw, Mon 4 Jan 08:00 – 09:00').waitFor();

  await eventually(lateOrders).toEqual(['1', '0 −1', '2 +1']);
  await showView('Orders');
  await eventually(() => cellsOf('Orders compared', 'B')).toEqual([
    '1 h 59 min late Mon 4 Jan 16:30',
    'On time Mon 4 Jan 13:30 −1 h 59 min',
    '2 h 59 min late Mon 4 Jan 17:30 +1 h',
  ]);
  await showView('Machine load');
  await eventually(() => cellsOf('Machine load compared', 'Mill 2')).toEqual([
    'Not there',
    '21% +2 h 2 h of 9.5 h',
    'Not there',
  ]);

  await showView('Charts');
  await page.getByRole('region', { name: 'Chart of Another Mill' }).getByText('1 of 4 operations moved').waitFor();
  const periods = async () =>
    (await planner.chart.evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel))).map(
      (label) => label.split(', ')[1],
    );
  const [opening] = await periods();
  for (const key of ['+', 'ArrowRight']) await planner.chart.last().press(key);
  const [moved, ...others] = await periods();
  expect(moved).not.toBe(opening);
  expect(others).toEqual([moved, moved]);

  const [download] = await Promise.all([page.waitForEvent('download'), button('Excel').click()]);
  const workbook = await new ExcelJS.Workbook().xlsx.readFile(await download.path());
  expect(workbook.worksheets.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['Orders', 'Machine load', 'Changes']),
  );
  const [headers, late] = [1, 2].map((row) => workbook.getWorksheet('Key figures').getRow(row).values.slice(3, 8));
  expect([headers[3], late]).toEqual([breakdown, [1, 0, -1, 2, 1]]);

  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  const printed = await page.getByRole('main').innerText();
  for (const part of ['what-ifs compared', 'New machine Mill 2', 'Late orders', 'Borg', '2 h of 9.5 h'])
    expect(printed).toContain(part);
  expect(printed).not.toContain('Promote');
  await page.emulateMedia({ media: null });

  await card('Another Mill').getByRole('button', { name: 'Promote…' }).click();
  await button('Promote it').click();
  await card('Another Mill').getByText('The live plant is like this now.').first().waitFor();
  await rail('Plan').click();
  await page.getByText('4 operations on 3 machines').waitFor();
  expect(await planner.figure('Late orders').innerText()).toMatch(/Late orders\s+0/);

  await rail('Undo').click();
  await page.getByText('4 operations on 2 machines').waitFor();
  expect(await planner.figure('Late orders').innerText()).toMatch(/Late orders\s+1/);
  await rail('What if').click();
  await showView('Key figures');
  await eventually(lateOrders).toEqual(['1', '0 −1', '2 +1']);
});

test('a what-if is edited with the ordinary screens, and has no dispatch lists or publishing', async () => {
  const { page, button } = planner;
  await openWhatIfs();
  await make('Blank', { Name: 'Smaller A' });
  const banner = page.getByRole('status', { name: 'Open what-if' });
  await banner.getByText('What if: Smaller A').waitFor();
  await page.getByRole('button', { name: /^Orders/ }).click();
  await page.getByRole('gridcell', { name: '2', exact: true }).click();
  await page.keyboard.type('1\n');
  await banner.getByText('1 change.').waitFor();

  await rail('Dispatch').click();
  await page.getByText('Dispatch lists come from the live plant.').waitFor();
  await rail('Plan').click();
  expect(await button('Publish').isDisabled()).toBe(true);

  await rail('What if').click();
  await eventually(lateOrders).toEqual(['1', '0 −1']);
  expect(await banner.count()).toBe(0);
  await card('Smaller A').getByRole('button', { name: 'Drop Order A: Quantity 2 → 1' }).click();
  await eventually(lateOrders).toEqual(['1', '1 the same']);
});

test('one click compares all methods, and another makes no more what-ifs', async () => {
  const { page, button } = planner;
  await planner.open(csvFiles(TWO_ORDERS));
  await planner.planByDueDate();
  const methods = await page.getByRole('combobox', { name: 'Method' }).getByRole('option').allInnerTexts();
  await rail('What if').click();
  const plannedBy = async () =>
    (await cellsOf('Key figures compared', 'Planned by'))?.map((cell) => cell.split(':')[0]).sort();
  await button('Compare all methods').click();
  await eventually(plannedBy).toEqual(methods.toSorted());
  await card('Optimiser').getByRole('checkbox').uncheck();
  await eventually(plannedBy).toHaveLength(methods.length - 1);
  await button('Compare all methods').click();
  await eventually(plannedBy).toEqual(methods.toSorted());
  expect(await page.getByRole('checkbox').count()).toBe(methods.length - 1);
});
