import { expect, test } from 'vitest';
import { expectAccessible } from './axe';
import { eventually, usePlanner } from './planner';
import { csvFiles, TWO_ORDERS } from './plants';

const planner = usePlanner();
const [goTo, textOf] = [(name) => planner.goTo(name), (role, name) => planner.textOf(role, name)];
const shows = (role, name) => eventually(() => textOf(role, name));

test('the sample leads from the load chart to the buffer board, and on to coloured dispatch lists', async () => {
  const { page, button, chart } = planner;
  await button(/Press shop/).click();
  await planner.stop();
  await goTo('Constraint');
  await shows('region', 'Load chart').toMatch(/Press Constraint 137% .* Polisher 66%/);
  expect(await textOf('group', 'Constraint figures')).toMatch(/17,030 16,595 .* on Press \+255\.88 .* 1 of 6 lots/);

  await button('Next: Mix').click();
  await shows('region', 'Product mix').toMatch(
    /Product Z 115 14 8\.21 40 40 40 .* Y 145 34 4\.26 80 26 short 54 29 short 51 .* X 115 – Free/,
  );
  await button('Product Y').click();
  expect(await textOf('group', 'Flow of Product Y')).toMatch(
    /Raw A .* Core B · 25 in stock .* ◆ Press 6 .* ◆ Press 28/,
  );

  await button('Next: Drum').click();
  await shows('region', 'Drum lots').toMatch(/30 × Product Z .* 11:35 .* Black/);
  const { width, height } = await chart.boundingBox();
  await chart.hover({ position: { x: 0.93 * width, y: height - 25 } });
  expect((await page.getByRole('tooltip').innerText()).replace(/\s+/g, ' ')).toMatch(/36 × Pressed E4 .* Green/);

  await button('Next: Releases').click();
  await shows('region', 'Release list').toMatch(/30 × Raw F .* Late: .* 12:05 36 × Raw E/);

  await button('Next: Buffer board').click();
  await shows('region', 'Black lots').toMatch(/30 × Product Z .* Expedite: Blank F, step 10 on Grinder/);
  expect(await textOf('group', 'Causes of holes')).toContain('The holes come from Grinder (1 lot)');
  await expectAccessible(page.getByRole('group', { name: 'Buffer board' }));
  await page.getByLabel('Buffer min').fill('1,800');
  await page.keyboard.press('Enter');
  await shows('region', 'Red lots').toContain('36 × Pressed C4');
  expect(await textOf('region', 'Yellow lots')).toContain('36 × Pressed E4');

  await button('Next: Buffer size').click();
  await button('Use 2 h').click();
  await shows('group', 'Constraint figures').toContain('with a buffer of 2 h');
  await button('Use as the plan').click();
  await page.getByText('The plan now runs by drum-buffer-rope').waitFor();
  await goTo('Plan');
  await planner.search.getByText('at the pace of Press').waitFor();
  await button('Publish').click();
  await button('Published').waitFor();
  await goTo('Dispatch');
  await page.getByText('Green: in good time').first().waitFor();
  await goTo('Constraint');
  await page.getByRole('radio', { name: 'Buffer board' }).check();
  await shows('group', 'Causes of holes').toContain('against the plan published on');
});

test('a plant with no overload and no prices says so, and can be given a drum', async () => {
  const { page, button } = planner;
  await planner.open(csvFiles(TWO_ORDERS));
  await planner.stop();
  await goTo('Constraint');
  await page.getByLabel('Days').fill('5');
  await page.keyboard.press('Enter');
  await page.getByText('the market is the constraint').waitFor();
  await button('Next: Mix').click();
  await page.getByText('There is no Price for Shaft').waitFor();
  await button('Next: Drum').click();
  await button('Make Mill the drum').click();
  await shows('region', 'Drum lots').toMatch(/2 × Shaft step 20 A Mill/);
  await page.getByLabel('Buffer min').fill('');
  await page.keyboard.press('Enter');
  await page.getByRole('alert').getByText('The buffer cannot be sized automatically').waitFor();
});
