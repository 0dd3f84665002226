import { expect, test } from 'vitest';
import { pageSizes } from './pdf';
import { eventually, usePlanner } from './planner';
import { csvFiles } from './plants';

const planner = usePlanner();
const view = (name) => planner.page.getByRole('radio', { name, exact: true }).check();
const searchStatus = () => planner.search.getByRole('status').innerText();
const advice = () => planner.textOf('status', 'Advice');

test('the sample leads from a new count to printed advice', async () => {
  const { page, button, goTo, textOf } = planner;
  await button(/^Paint line/).click();
  await planner.stop();
  // This search is short, so it may have ended by itself before Stop.
  const ending = await searchStatus();
  await goTo('Changeovers');
  await eventually(advice).toMatch(
    /^Keep running Door white and empty it; change to Panel white on Mon .* at 09:22\.$/,
  );
  await page.getByRole('img', { name: 'The queue of Panel white against its trigger' }).waitFor();

  for (const [item, waiting] of [
    ['Door white', '0'],
    ['Frame red', '90'],
  ]) {
    await page.getByRole('textbox', { name: `Waiting, ${item}` }).fill(waiting);
    await page.keyboard.press('Enter');
  }
  await eventually(advice).toMatch(
    /^Change over to Frame red now and empty it; change to (Panel white|Door grey) on Mon/,
  );
  expect(await textOf('group', 'Changeover figures')).toContain('Past their trigger 1');

  await planner.choose('Rule', 'Longest queue');
  await eventually(advice).toMatch(/^Change over to Panel white now/);
  // A sample opens on the Monday of whichever week it is.
  const counted = page.getByLabel('Queues counted');
  const tuesday = new Date(Date.parse(`${await counted.inputValue()}Z`) + 86_400_000);
  await counted.fill(tuesday.toISOString().slice(0, 16));
  await page.keyboard.press('Enter');
  await page.getByTitle('Undo: Set the time of the count at Paint booth').waitFor();
  // As on another computer, which has only the plant file.
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await eventually(searchStatus).toBe(ending);
  await goTo('Changeovers');
  await eventually(advice).toMatch(/^Change over to Panel white now .* on Tue/);
  await goTo('Undo');
  await eventually(advice).toMatch(/^Change over to Panel white now .* on Mon/);
  await planner.choose('Rule', 'Stay until another is due');

  await view('Cycle');
  await page.getByRole('application', { name: /Gantt chart of the cycle/ }).waitFor();
  await view('Compare rules');
  await eventually(() => textOf('region', 'Rules')).toMatch(
    /Stay until another is due .* [\d.]+ to [\d.]+ The cheapest .* [\d.]+% more/,
  );

  await page.evaluate(() => (window.print = () => (window.printed = true)));
  await button('Print').click();
  await page.waitForFunction(() => window.printed);
  const sentence = await advice();
  await page.emulateMedia({ media: 'print' });
  const printed = await page.locator('body').innerText();
  await page.emulateMedia({ media: null });
  expect(printed.trim().startsWith('Paint booth')).toBe(true);
  expect(printed).toContain(sentence);
  expect(pageSizes(await page.pdf({ format: 'A4' }))).toHaveLength(1);

  await planner.choose('Machine', 'Packing (no inflow)');
  await button('Take inflow from the plan').click();
  await eventually(() => textOf('region', 'Preview')).toMatch(/^Packing .* Door /);
});

test('a plant of inflow alone opens on its advice, and says by how much its machine falls short', async () => {
  await planner.open(
    csvFiles({
      machines: 'Machine\nOven',
      items: 'Item,Holding cost\nTile,1',
      routings: 'Item,Step,Resource,Run min\nTile,10,Oven,18',
      inflow: 'Resource,Item,From,Per day\nOven,Tile,2020-01-01,100',
    }),
  );
  await planner.page.getByText(/"Oven" cannot keep up .* 125% .* 42 extra hours a week/).waitFor();
  expect(await planner.button('Print').isDisabled()).toBe(true);
});
