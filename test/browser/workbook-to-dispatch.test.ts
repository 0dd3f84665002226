import { expect, test } from 'vitest';
import { makePlant } from '../support/make-plant.js';
import { pageSizes } from './pdf';
import { eventually, usePlanner } from './planner';
import { csvFiles, TWO_ORDERS, workbookFile } from './plants';

/** In pixels: the 252 mm that a Letter page holds, less a repeated heading. */
const SURE_TO_FIT = (225 / 25.4) * 96;

const planner = usePlanner();
const busyPlant = (name) => workbookFile(`${name}.xlsx`, makePlant({ orders: 40, load: 1.1 }));

test('a workbook becomes an optimised chart and printed dispatch lists', async () => {
  const { page, button, chart, figure, search } = planner;
  await planner.open(await busyPlant('Busy works'));
  await chart.waitFor();
  expect(await page.title()).toBe('Busy works – Drumline');

  await eventually(() => figure('Weighted lateness').innerText()).toMatch(/↓ .+\s+from/);
  await search.getByRole('img', { name: 'Weighted lateness during the search' }).waitFor();
  await search.getByText(/No plan can do better than \d/).waitFor();
  await planner.stop();

  const late = Number((await figure('Late orders').innerText()).match(/(\d+) of 40/)[1]);
  await page.getByRole('radio', { name: `Late ${late}`, exact: true }).waitFor();
  const latest = planner.rows('Late orders').first();
  await latest.click();
  expect(await planner.selection.innerText()).toContain((await latest.innerText()).match(/SO-\d+/)[0]);

  await button('Dispatch').click();
  expect(await page.getByLabel('Day', { exact: true }).inputValue()).toBe('2027-01-05');
  const sheets = await page.locator('.sheet').count();
  expect(sheets).toBeGreaterThan(3);
  await page.evaluate(() => (window.print = () => (window.printed = true)));
  await button(`Print ${sheets} lists`).click();
  await page.waitForFunction(() => window.printed);

  // How long a list is depends on the search, and a long one takes a second page.
  const heights = await page.locator('.sheet table').evaluateAll((tables) => tables.map((table) => table.offsetHeight));
  const most = heights.reduce((sum, height) => sum + Math.ceil(height / SURE_TO_FIT), 0);
  for (const [format, size] of [
    ['A4', [210, 297]],
    ['Letter', [216, 279]],
  ]) {
    const pages = pageSizes(await page.pdf({ format }));
    expect(pages.length).toBeGreaterThanOrEqual(sheets);
    expect(pages.length).toBeLessThanOrEqual(most);
    expect(pages).toEqual(pages.map(() => size));
  }
});

test('each machine’s list begins a page, and a long one runs over', async () => {
  const { page, button } = planner;
  const orders = Array.from({ length: 30 }, (_, i) => `N${i},Shaft,0.1`);
  await planner.open(csvFiles({ ...TWO_ORDERS, orders: ['Order,Item,Quantity', ...orders].join('\n') }));
  await planner.planByDueDate();
  await button('Dispatch').click();
  await button('Print 2 lists').waitFor();
  for (const format of ['A4', 'Letter']) expect(pageSizes(await page.pdf({ format }))).toHaveLength(4);

  await planner.rows('Machines').filter({ hasText: 'Mill' }).click();
  expect(await page.locator('.sheet h2').allInnerTexts()).toEqual(['Mill']);
  expect(pageSizes(await page.pdf({ format: 'A4' }))).toHaveLength(2);

  await button('Day after').click();
  await page.getByText('No work is planned on Mill for Tue 5 Jan 2027.').waitFor();
  expect(await button('Print 0 lists').isDisabled()).toBe(true);
});

test('better plans leave the view alone, Stop keeps the best, and a time limit ends a search', async () => {
  const { page, button, chart, figure, search } = planner;
  await planner.open(await busyPlant('Stopped'));
  await planner.planByDueDate();
  await button('Zoom in').click();
  const [view, byRule] = [await chart.getAttribute('aria-label'), await figure('Weighted lateness').innerText()];

  await planner.choose('Method', 'Optimiser');
  await planner.choose('Time limit', '10 min');
  await button('Optimise').click();
  await eventually(() => figure('Weighted lateness').innerText()).not.toBe(byRule);
  await button('Stop').click();
  await search.getByText(/Stopped after .* The best plan is kept/).waitFor();
  expect(await chart.getAttribute('aria-label')).toBe(view);

  const best = await figure('Weighted lateness').locator('.value').innerText();
  await page.reload();
  expect(await figure('Weighted lateness').locator('.value').innerText()).toBe(best);

  await planner.choose('Time limit', '2 s');
  await button('Optimise').click();
  await search.getByText('Reached the time limit').waitFor();
});

test('the planner’s aims reach the search, and staying close needs a published plan', async () => {
  const { page, button } = planner;
  const aim = (name, importance) => page.getByRole('radiogroup', { name }).getByRole('radio', { name: importance });
  await planner.open(await busyPlant('Aimed'));
  await planner.stop();

  await button('Aims').click();
  expect(await aim('Stay close', 'Then').isDisabled()).toBe(true);
  expect(await aim('On time', 'Ignore').isDisabled()).toBe(true);
  await aim('Fewer setups', 'First').check();
  await aim('On time', 'Ignore').check();
  await page.keyboard.press('Escape');
  await button('Publish').click();
  await button('Published').waitFor();
  await button('Aims').click();
  await aim('Stay close', 'Then').check();
  await page.getByRole('checkbox', { name: 'Split jobs' }).uncheck();
  await page.keyboard.press('Escape');

  const setups = async () =>
    parseFloat((await planner.figure('Setup time').locator('.value').innerText()).replace(',', ''));
  const before = await setups();
  await button('Optimise').click();
  await planner.search.getByRole('img', { name: 'Setup time during the search' }).waitFor();
  await eventually(setups).toBeLessThan(before);
  await planner.stop();

  await page.reload();
  await button('Aims').click();
  for (const chosen of [aim('Fewer setups', 'First'), aim('On time', 'Ignore'), aim('Stay close', 'Then')]) {
    expect(await chosen.isChecked()).toBe(true);
  }
  expect(await page.getByRole('combobox', { name: 'Goal' }).inputValue()).toBe('own');
  expect(await page.getByRole('checkbox', { name: 'Split jobs' }).isChecked()).toBe(false);
});
