import { expect, test } from 'vitest';
import { expectAccessible } from './axe';
import { eventually, usePlanner } from './planner';
import { csvFiles, TWO_ORDERS } from './plants';

const planner = usePlanner();
const [goTo, textOf] = [(name) => planner.goTo(name), (role, name) => planner.textOf(role, name)];

async function openPlant(changes = {}) {
  await planner.open(csvFiles({ ...TWO_ORDERS, ...changes }));
  await planner.planByDueDate();
}

test('a plant is given its variation, and then shows how sure each order is and why', async () => {
  const { page, button } = planner;
  await openPlant();
  // The simulation cannot end before it is stopped, since its script does not come.
  await page.route(/risk-worker/, () => {}, { times: 1 });
  await Promise.all([page.waitForRequest(/risk-worker/), goTo('Risk')]);
  await button('Stop').click();
  await button('Start again').click();
  await eventually(() => textOf('region', 'Risk by order')).toContain('A 100% Mon 4 Jan 14:30');
  await button('Set the variation…').click();
  await page.getByLabel('Run times vary by').fill('20');
  for (const label of ['A breakdown every', 'A repair takes', 'Late deliveries', 'They are late by'])
    await page.getByLabel(label).fill('');
  await page.getByLabel('Late deliveries').fill('many');
  await button('Save').click();
  await expectAccessible(page.getByRole('dialog'));
  await page.getByLabel('Late deliveries').fill('');
  await button('Save').click();
  // A is due just when it is planned to end, so a little over half of its runs are on time.
  await eventually(() => textOf('region', 'Risk by order')).toMatch(/A 5\d% /);
  expect(await textOf('group', 'Risk figures')).toMatch(/Orders at risk 1 .* Most often the cause Mill/);
  await page.getByRole('img', { name: 'The chance that A is done by each date' }).locator('canvas').waitFor();
  await page.getByRole('radio', { name: 'Machines' }).check();
  expect(await textOf('region', 'Risk by machine')).toMatch(/Mill 7\d(\.\d)?% .* Saw 4\d(\.\d)?%/);
});

test('what-ifs are compared on the same luck', async () => {
  const { page, button } = planner;
  await openPlant({ reliability: 'Resource,Run variation %\nMill,20' });
  await goTo('What if');
  await button('New what-if').click();
  // It comes long after all the work, so any difference would be luck.
  await button('Breakdown…').click();
  await page.getByLabel('From', { exact: true }).fill('2027-03-01T08:00');
  await page.getByLabel('To', { exact: true }).fill('2027-03-01T09:00');
  await button('Make the what-if').click();
  await page.getByRole('radio', { name: 'Risk' }).check();
  await eventually(() => textOf('region', 'Risk compared')).toMatch(
    /Late orders to expect 1\.\d+ .* the same Weighted .* the same Most/,
  );
});

test('an order is quoted, accepted, seen by the next quote, and undone', async () => {
  const { page, button } = planner;
  await openPlant();
  await goTo('Quote');
  async function ask(item) {
    await page.getByLabel('Item').fill(item);
    await page.getByLabel('Quantity').fill('1');
  }
  await ask('Shoft');
  await page.getByText('There is no item “Shoft”. Did you mean "Shaft"?').waitFor();
  await ask('shaft');
  await eventually(() => textOf('group', 'Quote')).toMatch(/Earliest date Tue 5 Jan 08:30 .* Release Mon 4 Jan 11:30/);
  expect(await textOf('list', 'Limits')).toContain('Queue at Mill');
  await page.getByRole('radio', { name: 'At the front of the queue' }).check();
  await eventually(() => textOf('region', 'Orders that suffer')).toMatch(/A .* turns late .* 100% → 0%/);
  await page.getByRole('radio', { name: 'In the gaps of the plan' }).check();

  await button('Accept…').click();
  await page.getByRole('dialog').getByLabel('Order').fill('A');
  await page.getByText('That order number has been used.').waitFor();
  await page.getByRole('dialog').getByLabel('Order').fill('<b>C</b>');
  await button('Accept the order').click();
  await page.getByText('<b>C</b> is in the plan, due Tue 5 Jan.').waitFor();
  await ask('Shaft');
  await eventually(() => textOf('group', 'Quote')).toContain('Earliest date Tue 5 Jan 10:30');
  await goTo('Undo');
  await eventually(() => textOf('group', 'Quote')).toContain('Earliest date Tue 5 Jan 08:30');
  await page.getByLabel('Wanted by').fill('2027-01-08');
  await eventually(() => textOf('group', 'Quote')).toMatch(/Release Fri 8 Jan 15:00 .* Wanted by Fri 8 Jan Yes/);
});
