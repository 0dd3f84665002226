import { expect, test } from 'vitest';
import { eventually, usePlanner } from './planner';
import { csvFiles, TWO_ORDERS } from './plants';

/** The mill closes at 15:00, so B's last 90 minutes fall on Tuesday. The rows before it push it out of sight. */
const SHORT_DAY = {
  ...TWO_ORDERS,
  shifts: 'Calendar,Days,From,To\nDays,Mon-Fri,08:00,15:00',
  machines: ['Machine,Calendar', ...Array.from({ length: 60 }, (_, i) => `Idle ${i},`), 'Saw,Days', 'Mill,Days'].join(
    '\n',
  ),
  orders: 'Order,Item,Quantity,Due\n<b>A</b>,Shaft,2,2027-01-04 14:30\nB,Shaft,1,2027-01-04',
};

const planner = usePlanner();
const region = (name) => planner.page.getByRole('region', { name });
const textOf = async (locator) => (await locator.innerText()).replaceAll('\u00a0', ' ').replaceAll('\u2060', '');

/** The machine in the chart's lowest row, going by its work on Monday afternoon when B is fitted into view. */
async function machineAtFoot() {
  const { width, height } = await planner.chart.boundingBox();
  await planner.chart.hover({ position: { x: width * 0.3, y: height - 12 } });
  return /Machine\s+(\w+)/.exec(await planner.page.getByRole('tooltip').innerText())[1];
}

async function planned(tables) {
  await planner.open(csvFiles(tables));
  await planner.button('Plan').click();
  await planner.planByDueDate();
}

test('a late order is explained, and a remedy does what it says and can be undone', async () => {
  const { page, selection, chart } = planner;
  await planned(SHORT_DAY);
  // The chart is not on the screen when the order is asked for.
  await planner.button('Home').click();
  await page.getByRole('main').getByText('B', { exact: true }).first().click();
  expect(await machineAtFoot()).toBe('Mill');
  const why = region('Explanation');
  expect(await textOf(why)).toContain(
    'B is 9 h 30 min late: it queues 3 h at Mill behind <b>A</b>, and 2.5 h at Saw behind <b>A</b>; its own work takes 3 h and closed time adds 17 h.',
  );

  await region('Remedies').getByText('changes tried').waitFor();
  const best = region('Remedies').getByRole('listitem').first();
  expect(await textOf(best)).toMatch(
    /Overtime on Mill, 15:00–17:00 on Mon 4 Jan[^]*On time, 17 h sooner\s+Adds no lateness/,
  );
  await best.getByRole('button', { name: 'Apply' }).click();
  await eventually(() => selection.innerText()).toContain('On time · done Mon 4 Jan 16:30');
  expect(await textOf(why)).toContain('B is on time with 7 h 30 min to spare');
  expect(await region('Remedies').count()).toBe(0);

  await page.getByRole('status', { name: 'Notice' }).getByRole('button', { name: 'Undo' }).click();
  await eventually(() => selection.innerText()).toContain('9 h 30 min late · done Tue 5 Jan 09:30');
  await best.waitFor();

  await chart.press('Home');
  await why.getByRole('button', { name: 'Mill' }).first().click();
  expect(await machineAtFoot()).toBe('Mill');

  await why.getByRole('button', { name: '<b>A</b>' }).first().click();
  await eventually(() => textOf(why)).toContain('<b>A</b> is just on time');
});

test('it says so when nothing helps', async () => {
  await planned({ ...TWO_ORDERS, orders: 'Order,Item,Quantity,Due\nB,Shaft,1,2027-01-04 09:00' });
  await planner.rows('Late orders').click();
  await region('Remedies').getByText('none helps this order').waitFor();
  expect(await planner.button('Apply').count()).toBe(0);
});
