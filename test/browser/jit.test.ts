import { expect, test } from 'vitest';
import { expectAccessible } from './axe';
import { eventually, usePlanner } from './planner';
import { csvFiles } from './plants';

const planner = usePlanner();
const view = (name) => planner.page.getByRole('radio', { name, exact: true }).check();
const figures = () => planner.textOf('group', 'Just-in-time figures');
const numbersIn = (text, pattern) =>
  pattern
    .exec(text)
    .slice(1)
    .map((digits) => Number(digits.replaceAll(',', '')));
const holdingCosts = async () =>
  numbersIn(await figures(), /Holding cost ([\d,]+) \d+% less than ([\d,]+) planned forward/);

test('the sample leads to a just-in-time plan, its comparison with the forward one, and a safety time', async () => {
  const { page, button, goTo, textOf } = planner;
  await button(/Kit packer/).click();
  await planner.stop();
  await planner.choose('Time limit', '2 s');
  await goTo('Just in time');
  await button('Plan just in time').click();
  const [own, forward] = await holdingCosts();
  expect(own).toBeLessThan(forward / 3);
  expect(await figures()).toMatch(/^Late orders 0 .* Peak stock value [\d,]+ \d+% less/);

  const plot = page.getByRole('img', { name: 'The stock value over time' });
  await plot.press('ArrowRight');
  const readings = /Just in time ([\d,]+) Forward, by earliest due date ([\d,]+)/;
  await eventually(() => textOf('region', 'Stock over time')).toMatch(readings);
  await plot.hover();
  const [ownValue, forwardValue] = numbersIn(await textOf('region', 'Stock over time'), readings);
  expect(ownValue).toBeLessThan(forwardValue);

  await view('Period plan');
  const mondayLoad = async () =>
    parseInt(await page.getByRole('gridcell', { name: 'Casing, Mon' }).first().innerText());
  const lateLoad = await mondayLoad();
  await view('Forward');
  await eventually(mondayLoad).toBeGreaterThan(lateLoad + 20);

  const pages = /\d+ \w+ – \d+ \w+/;
  const firstPage = pages.exec(await textOf('region', 'Period plan'))[0];
  for (const key of ['ArrowDown', 'End', 'ArrowRight']) await page.getByRole('grid').press(key);
  await eventually(async () => pages.exec(await textOf('region', 'Period plan'))[0]).not.toBe(firstPage);

  await view('Order trees');
  await planner.rows('Orders').filter({ hasText: 'KD-4099' }).click();
  await page.getByRole('application', { name: /Gantt chart of order KD-4099, (Mon|Tue) .* to Wed/ }).waitFor();
  expect(await page.getByRole('option', { selected: true }).innerText()).toContain('KD-4099');
  await expectAccessible(page.getByRole('region', { name: 'Order trees' }));
  expect(await textOf('region', 'Order trees')).toMatch(/KD-4099 · 48 × Sedan kit · On time · \d+ jobs/);

  await view('Safety time');
  const rows = /None 24 of 24 [\d,]+ – (\d+)% In use .* 1 d \d+ of 24 [\d,]+ \+([\d,]+) \(\+\d+%\) (\d+)%/;
  const [bare, price, safe] = numbersIn(await textOf('region', 'Safety times'), rows);
  expect([safe > bare + 15, price > own / 4]).toEqual([true, true]);
  await button('Use 1 d').click();
  await page.getByText('Planned with a safety time of 1 d').waitFor();
  expect((await holdingCosts())[0]).toBeGreaterThan(own * 1.25);

  await button('Undo').click();
  await eventually(async () => (await holdingCosts())[0]).toBe(own);
});

test('dates that cannot be met are named with their work center, in a what-if too', async () => {
  const { page, button, goTo, textOf } = planner;
  await planner.open(
    csvFiles({
      settings: 'Setting,Value\nPlan start,2027-01-04 00:00',
      machines: 'Machine,Work center\nSaw,\nOven 1,Ovens',
      routings: 'Item,Step,Resource,Fixed min\nTile,10,Saw,60\nTile,20,Ovens,600',
      orders: 'Order,Item,Quantity,Due,Weight\nA,Tile,1,2027-01-04,3\nB,Tile,1,2027-01-04,2\nC,Tile,1,2027-01-04,1',
    }),
  );
  await planner.stop();
  await goTo('Just in time');
  await button('Try it as a what-if first').click();
  await eventually(() => textOf('main')).toMatch(/Planned by .*Just in time/);
  await button('Edit').click();
  await goTo('Just in time');
  await page.getByText('C is late. Ovens is at fault for 1 order.').waitFor();
  await button('See why').click();
  expect(await textOf('region', 'Late orders')).toContain('C Mon 4 Jan 7 h Ovens is 100% full');
  expect(await figures()).toContain('Holding cost Not known');
});
