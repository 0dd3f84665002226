import { expect, test } from 'vitest';
import { chartOf, MILL, SAW } from './chart-places';
import { eventually, usePlanner } from './planner';
import { csvFiles, TWO_ORDERS } from './plants';

const SPARE_MILL = 2;
const PLANT = {
  ...TWO_ORDERS,
  machines: 'Machine,Calendar\nSaw,Days\nMill,Days\nSpare,Days',
  routings: `${TWO_ORDERS.routings}\nShaft,20,Spare,0,420`,
};

const planner = usePlanner();
const { place } = chartOf(planner);
const status = (name) => planner.page.getByRole('status', { name }).innerText();

async function open(tables = TWO_ORDERS) {
  await planner.open(csvFiles(tables));
  await planner.planByDueDate();
  await planner.button('Fit').click();
}

async function pointAt(row, hour) {
  const [box, { x, y }] = [await planner.chart.boundingBox(), await place(row, hour)];
  await planner.page.mouse.move(box.x + x, box.y + y, { steps: 2 });
}

async function detailsAt(row, hour) {
  await pointAt(row, hour);
  return (await planner.page.getByRole('tooltip').allInnerTexts()).join();
}

async function pickUp(row, hour) {
  await pointAt(row, hour);
  await planner.page.mouse.down();
}

async function choose(row, hour, entry) {
  await planner.chart.click({ button: 'right', position: await place(row, hour) });
  await planner.page.getByRole('menuitem', { name: entry }).click();
}

async function undo(label) {
  await planner.button('Undo').first().click();
  await eventually(() => status('Notice')).toContain(`Undone: ${label}`);
}

test('a drag shows its effect and pins; the optimiser keeps the pin; undo goes all the way back', async () => {
  await open();
  const { page, button } = planner;
  await pickUp(SAW, 9.5);
  await pointAt(SAW, 12);
  await eventually(() => status('Effect of the move')).toMatch(
    /Saw, Mon 4 Jan 11:00 – 13:00[^]*B becomes on time[^]*A becomes 2 h 30 min late/,
  );
  await page.mouse.up();
  await button('Pins: 1').waitFor();
  await eventually(() => detailsAt(SAW, 12)).toMatch(/A\/1[^]*Pinned[^]*11:00 – 13:00/);
  expect(await detailsAt(MILL, 15)).toMatch(/A\/1[^]*13:00 – 17:00/);

  await choose(MILL, 10.5, 'Pin the whole job');
  await button('Pins: 3').waitFor();
  await planner.choose('Method', 'Optimiser');
  await planner.choose('Time limit', '2 s');
  await button('Optimise').click();
  await planner.search.getByText(/Ended|Reached/).waitFor();
  expect(await detailsAt(SAW, 12)).toMatch(/A\/1[^]*Pinned[^]*11:00 – 13:00/);
  expect(await detailsAt(MILL, 10.5)).toMatch(/B\/1[^]*Pinned[^]*09:30 – 11:30/);

  for (const label of ['Optimise', 'Pin B/1', 'Move A/1 step 10']) await undo(label);
  expect(await detailsAt(SAW, 9.5)).toMatch(/A\/1[^]*08:30 – 10:30/);
  await button('Pins').waitFor();
  await button('Redo').click();
  await eventually(() => detailsAt(SAW, 12)).toMatch(/A\/1[^]*Pinned/);
});

test('an impossible move says why and changes nothing, and Escape gives a move up', async () => {
  await open();
  const { page } = planner;
  await pickUp(MILL, 12);
  await pointAt(SAW, 12);
  await eventually(() => status('Effect of the move')).toContain('The routing does not let Saw run it.');
  await pointAt(MILL, 10.5);
  await eventually(() => status('Effect of the move')).toMatch(/wait for A\/1 step 10[^]*could start Mon 4 Jan 10:30/);
  await page.mouse.up();
  expect(await status('Notice')).toContain('Not moved. It has to wait');
  await pickUp(MILL, 12);
  await pointAt(MILL, 14);
  await eventually(() => status('Effect of the move')).toContain('late');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect(await detailsAt(MILL, 12)).toContain('10:30 – 14:30');
  expect(await planner.button('Pins').count()).toBe(1);
});

test('the keyboard moves an operation to another machine', async () => {
  await open(PLANT);
  const { page, chart } = planner;
  await chart.click({ position: await place(SAW, 9.5) });
  for (const key of ['n', 'n', 'Enter']) await chart.press(key);
  await page.keyboard.press('Enter');
  await page.getByRole('combobox', { name: 'Machine' }).selectOption('Spare');
  await page.getByLabel('Start of the run').fill('2027-01-04T11:00');
  expect(await status('Effect of the move')).toContain('Spare, Mon 4 Jan 11:00 – Tue 5 Jan 15:00');
  await page.keyboard.press('Enter');
  await eventually(() => detailsAt(SPARE_MILL, 13)).toMatch(/A\/1[^]*Pinned/);
});

test('a breakdown over pinned work is reported until the pins are settled', async () => {
  await open();
  const { page, button } = planner;
  await button('Pins').click();
  await page.getByLabel('Pin the next').fill('1');
  await button('Pin').click();
  await button('Pins: 1').waitFor();
  await choose(SAW, 9.5, 'Enter a breakdown…');
  await page.getByLabel('From').fill('2027-01-04T08:15');
  await page.getByLabel('To', { exact: true }).fill('2027-01-04T09:00');
  await button('Save').click();
  const banner = page.getByRole('alert', { name: 'Broken pins' });
  expect(await banner.innerText()).toMatch(/1 pin cannot be kept[^]*A\/1 step 10: Saw is closed or down then/);
  await button('Review').click();
  await button('Pin them where they run').click();
  await banner.waitFor({ state: 'detached' });
  expect(await detailsAt(SAW, 10)).toMatch(/Pinned[^]*09:15 – 11:15/);
});

test('an order is expedited, and a job split', async () => {
  await open();
  await choose(SAW, 11, 'Expedite');
  await eventually(() => detailsAt(MILL, 10.5)).toMatch(/B\/1[^]*09:30 – 11:30[^]*On time/);
  await undo('Expedite B');
  await choose(SAW, 9.5, 'Split the job…');
  await planner.button('Split').click();
  await eventually(() => detailsAt(MILL, 12.5)).toMatch(/1 × Shaft[^]*A\/2[^]*11:30 – 13:30/);
});
