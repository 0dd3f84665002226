import { readFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eventually, usePlanner } from './planner';
import { csvFiles, TWO_ORDERS, workbookFile } from './plants';
import { serveApp } from './served-app.js';

const planner = usePlanner();
const contents = (name) => planner.page.getByRole('navigation', { name: 'Import' }).getByRole('button', { name });
const cellsOf = (table) =>
  planner.page
    .getByRole('region', { name: table })
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.innerText.trim())));

const erpExport = (name, quantity) =>
  workbookFile(name, {
    설비: [['설비코드'], ['Saw']],
    Process: [
      ['Part', 'Op', 'Cell', 'Takt'],
      ['0012', 10, 'Saw', 90],
    ],
    ZSD: [['Open orders'], ['Sales order', 'Material', 'Qty', 'Due'], ['A', '0012', quantity, '03/02/2027'], ['Total']],
  });

async function openTwoOrders(name) {
  const tables = Object.entries(TWO_ORDERS).map(([table, text]) => [
    table,
    text.split('\n').map((line) => line.split(',')),
  ]);
  await planner.open(await workbookFile(`${name}.xlsx`, Object.fromEntries(tables)));
  await planner.stop();
}

async function importOrders(orders) {
  await planner.open(csvFiles({ orders }), 'Import');
  await planner.button('Apply import').waitFor();
}

test('a messy workbook is mapped and fixed on screen, and the next export needs neither', async () => {
  const { page, button, choose } = planner;
  await planner.open(await erpExport('ERP.xlsx', '<b>ten</b>'));
  await eventually(() => cellsOf('Problems')).toEqual([
    ['routings', '', '', expect.stringContaining('missing'), expect.anything()],
    ['ZSD', '3', 'C · Qty', '"<b>ten</b>" is not a number.', 'Leave out'],
    ['ZSD', '3', 'D · Due', expect.stringContaining('ambiguous'), 'Leave out'],
  ]);
  expect(await button('Create plant').isDisabled()).toBe(true);

  await choose('How do these files write their dates?', 'Day first (31/12/2027)');
  await page.getByLabel('Quantity in row 3').fill('10');
  await page.keyboard.press('Enter');
  await choose('The sheet that holds routings', 'Process');
  await choose('What Cell becomes', 'Resource');
  await choose('What Takt becomes', 'Run min');
  await choose('Unit of Takt', 'in seconds');
  await page.getByText('90 → 1.5 min').waitFor();
  await button('Create plant').click();
  await eventually(() => planner.figure('All done in').innerText()).toContain('15 min');

  await button('Close').click();
  await planner.open(await erpExport('ERP.xlsx', 20));
  await button('Update that plant').click();
  await contents('Changes').click();
  await eventually(() => cellsOf('Changed rows')).toEqual([['Changed', 'A', '0012', '10 → 20', '3 Feb 2027']]);
  await button('Apply import').click();
  await eventually(() => planner.figure('All done in').innerText()).toContain('30 min');
});

test('order lines, a slip in a code, closed orders and the machines’ column are each settled by one key', async () => {
  const { page, button } = planner;
  await planner.open(
    csvFiles({
      machines: 'No.,Name\nM1,Saw',
      routings: 'Item,Step,Resource,Run min\nShaft,10,M1,5',
      orders: 'Order,Line,Item,Quantity,Status\nA,1,shaft,1,Open\nA,2,shaft,2,Open\nB,1,Shaft,9,Closed',
    }),
  );
  for (const fix of ['Take the machines from it', 'Add “Line” to the order number', 'Leave such orders out']) {
    await button(fix).press('Enter');
    await button(fix).waitFor({ state: 'detached' });
  }
  await button('Use “Shaft”').first().press('Enter');
  await eventually(() => page.locator(':focus').allInnerTexts()).toEqual(['Take back']);
  await contents('Changes').press('Enter');
  expect(await cellsOf('Changed rows')).toEqual([
    ['Added', 'A-1', 'Shaft', '1'],
    ['Added', 'A-2', 'Shaft', '2'],
  ]);
});

test('a sheet of orders is previewed, applied, undone and redone', async () => {
  const { page, button, figure } = planner;
  await openTwoOrders('Undone');
  await importOrders('Order,Item,Quantity\nB,Shaft,1\nC,Shaft,1\nD,Shaft,1');
  const kinds = async () => (await cellsOf('Changed rows')).map((row) => row.slice(0, 2).join(' '));
  expect(await kinds()).toEqual(['Added C', 'Added D']);
  await planner.choose('1 row not in the files', 'Remove');
  await eventually(kinds).toEqual(['Removed A', 'Added C', 'Added D']);
  await button('Apply import').click();
  await eventually(() => figure('Late orders').innerText()).toContain('of 3');
  await page.getByRole('status', { name: 'Notice' }).getByRole('button', { name: 'Undo' }).click();
  await eventually(() => figure('Late orders').innerText()).toContain('of 2');
  await page.keyboard.press('Control+y');
  await eventually(() => figure('Late orders').innerText()).toContain('of 3');

  await button('More').click();
  await button('Backups…').click();
  await page
    .getByRole('row', { name: /Before import/ })
    .getByRole('button', { name: 'Restore' })
    .click();
  await button('Restore it').click();
  await eventually(() => figure('Late orders').innerText()).toContain('of 2');
});

test('a fix leaves the other lines where they are, and the typing where it is', async () => {
  const { page, button } = planner;
  await openTwoOrders('Typed');
  await importOrders('Order,Item,Quantity\nC,Shaft,x\nD,Shaft,y\nE,Shaft,z\nF,Shaft,x\nG,Shaft,w');
  await page.getByLabel('Quantity in row 2').fill('5');
  await page.keyboard.press('Enter');
  await page.keyboard.type('12');
  await button('Fix 1 more alike').waitFor();
  await page.keyboard.type('34\n');
  await page.getByRole('row', { name: /"z"/ }).getByRole('button', { name: 'Leave out' }).dblclick({ delay: 150 });
  await button('Fix 1 more alike').click();
  await page.getByLabel('Quantity in row 6').fill('7');
  await page.keyboard.press('Enter');
  await page.getByText('There are no problems').waitFor();
  await contents('Changes').click();
  expect((await cellsOf('Changed rows')).map((row) => `${row[1]} ${row[3]}`)).toEqual(['C 5', 'D 1,234', 'F 5', 'G 7']);
  await button('Apply import').click();
  await page.getByText('Imported: 4 rows added.').waitFor();
  await button('Close').click();
  await page.getByText('Open your plant').waitFor();
  expect(await page.getByRole('status', { name: 'Notice' }).innerText()).toBe('');
});

test('a file of some megabytes arrives whole', async () => {
  await openTwoOrders('Large');
  const rows = Array.from({ length: 3000 }, (_, order) => `${order},Shaft,1,${'한빛'.repeat(100)}`);
  await importOrders(['Order,Item,Quantity,Customer', ...rows].join('\n'));
  expect(await planner.page.getByRole('group', { name: 'Orders', exact: true }).innerText()).toContain('3,000 added');
});

test('a list exports as it is shown', async () => {
  const { page, button } = planner;
  await openTwoOrders('Listed');
  await page.getByRole('radio', { name: /^Orders/ }).check();
  await page.getByRole('searchbox', { name: 'Search' }).fill('Borg');
  await button('Export this list').click();
  const [download] = await Promise.all([page.waitForEvent('download'), button('CSV file').click()]);
  expect(download.suggestedFilename()).toBe('Listed order dates.csv');
  expect(
    readFileSync(await download.path(), 'utf8')
      .trim()
      .split('\r\n'),
  ).toEqual([
    'Order,Customer,Item,Quantity,Due,Done,Hours late',
    expect.stringMatching(/^B,Borg,Shaft,1,2027-01-04 14:31:00,/),
  ]);
});

test('a supervisor sees who has the plant, and prints the published lists whatever is imported since', async ({
  onTestFinished,
}) => {
  const { page, button } = planner;
  await openTwoOrders('Shared');
  await button('Publish').click();
  await button('Published').waitFor();
  await importOrders('Order,Item,Quantity\nUnpublished,Shaft,1');
  await button('Apply import').click();
  await planner.chart.waitFor();

  const supervisor = await serveApp(join(planner.app.folder, 'home', 'Shared.plant'));
  onTestFinished(supervisor.stop);
  await page.goto(supervisor.url);
  expect(await page.getByRole('status', { name: 'Read-only' }).innerText()).toContain(hostname());
  expect(await button('Import').isDisabled()).toBe(true);
  await page.evaluate(() => (window.print = () => (window.printed = document.querySelector('.preview').textContent)));
  await button('Print 2 lists').click();
  await eventually(() => page.evaluate(() => window.printed)).toContain('B/1');
  expect(await page.evaluate(() => window.printed)).not.toMatch(/Unpublished|not published/);
});
