import { expect, test } from 'vitest';
import { PlantFile } from '../../src-main/store/plant-file';
import { TODAY } from '../support/tables';
import { eventually, usePlanner } from './planner';
import { csvFiles } from './plants';

/** Four orders of 10 pumps. A pump takes a shaft and a seal, and a shaft two bars. */
const PUMPS = {
  settings: 'Setting,Value\nPlan start,2027-01-04 08:00',
  shifts: 'Calendar,Days,From,To\nDays,Mon-Fri,08:00,16:00',
  machines: 'Machine,Calendar\nSaw,Days\nMill,Days\nBench,Days',
  items: 'Item,Stock,Lead days\nBar,100,5\nSeal,10,1\nShaft,0,\nPump,0,',
  bom: 'Parent,Component,Quantity\nShaft,Bar,2\nPump,Shaft,1\nPump,Seal,1',
  routings: 'Item,Step,Resource,Run min\nShaft,10,Saw,12\nShaft,20,Mill,24\nPump,10,Bench,33',
  orders:
    'Order,Item,Quantity,Due\nA,Pump,10,2027-01-05\nB,Pump,10,2027-01-06\nC,Pump,10,2027-01-07\nD,Pump,10,2027-01-08',
};

const planner = usePlanner();
const line = (name) => planner.page.getByRole('row', { name, exact: true });
const view = (name) => planner.page.getByRole('radio', { name }).check();
const total = (rows) => rows.reduce((sum, row) => sum + row.quantity, 0);

/** What is in the plant's file, once it has a plan that is current. */
async function saved() {
  const path = await planner.page.getByRole('heading', { level: 1 }).getAttribute('title');
  const file = PlantFile.open(path, { readonly: true });
  try {
    await eventually(() => file.readPlan('current', TODAY)?.current).toBe(true);
    const tables = file.readTables(TODAY);
    const stock = Object.fromEntries(tables.items.map((row) => [row.item, row.stock]));
    return { ...tables, stock, plan: file.readPlan('current', TODAY).schedule };
  } finally {
    file.close();
  }
}

async function publish() {
  await planner.button('Publish').click();
  await planner.button('Published').waitFor();
}

async function openProgress() {
  // Under a clock that stands still, Vue drops events that bubble.
  await planner.page.clock.setSystemTime('2027-01-04T20:00:00Z');
  await planner.open(csvFiles(PUMPS));
  await planner.planByDueDate();
  await publish();
  await planner.page.getByRole('navigation').getByRole('button', { name: 'Progress' }).click();
}

test('a week of daily replanning loses nothing and doubles nothing', async () => {
  const { page, button } = planner;
  await openProgress();
  const dialog = page.getByRole('dialog');
  let [delivered, sealsPlaced, pumpsLost, shaftsLost] = [0, 0, 0, 0];
  async function quantitiesOf(section) {
    await dialog.getByRole('button', { name: section }).click();
    const cells = await dialog.locator('tbody td:last-child').allInnerTexts();
    return cells.reduce((sum, text) => sum + Number(text), 0);
  }

  for (const day of ['05', '06', '07', '08', '09']) {
    await view('Report progress');
    await page.getByLabel('Report at').fill(`2027-01-${day}T08:00`);
    if (day === '05') {
      await line('A/1 step 10').getByLabel('Scrap').fill('2');
      await page.keyboard.press('Enter');
      await line('A/1 step 10').getByText('Running, 8 left').waitFor();
      shaftsLost += 2;
    }
    if (day === '07') {
      const { progress } = await saved();
      const { job } = progress.find((row) => row.machine === 'Bench' && row.finished === null);
      await planner.open(csvFiles({ MES_0106: `Job no,Op,Scrap qty\n${job},10,1` }), 'Import progress…');
      await button(/^(Apply|Import)/)
        .last()
        .click();
      await line(`${job} step 10`).waitFor();
      pumpsLost += 1;
    }
    const before = await saved();
    await button('All as planned up to then').click();
    await page.getByText(/^Report all as planned up to/).waitFor();
    await button('Move the plan start…').click();
    delivered += await quantitiesOf('Orders delivered');
    sealsPlaced += await quantitiesOf('Purchases placed');
    await button('Move and replan').click();
    await page.getByText(`${Number(day)} Jan 2027, 08:00`).waitFor();

    const { stock, plan, orders, issued, receipts } = await saved();
    const toMake = (item) => total(plan.jobs.filter((job) => job.item === item));
    const unstarted = (item) =>
      total(
        plan.jobs.filter(({ job, item: made }) => made === item && !issued.find((row) => row.job === job)?.drawnToStep),
      );
    expect(delivered + total(orders), day).toBe(40);
    expect(stock.Pump + toMake('Pump'), day).toBe(total(orders));
    expect(stock.Shaft + toMake('Shaft'), day).toBe(unstarted('Pump'));
    expect(stock.Bar - 2 * unstarted('Shaft'), day).toBe(100 - 2 * (40 + pumpsLost + shaftsLost));
    expect(stock.Seal + total(receipts) + total(plan.purchases), day).toBe(unstarted('Pump'));
    expect(10 + sealsPlaced + total(plan.purchases), day).toBe(40 + pumpsLost);
    for (const { job, order, item } of before.plan.jobs)
      expect(issued).toContainEqual(expect.objectContaining({ job, order, item }));

    if (day === '05') {
      await view(/^Jobs/);
      await page.getByRole('row', { name: 'finished A A/1 Shaft 10 8' }).waitFor();
      await page.getByRole('row', { name: 'new A A/3 Shaft 2' }).waitFor();
    }
    if (day !== '06' && day !== '09') await publish();
  }
  const { stock, orders, receipts } = await saved();
  expect({ stock, orders, receipts, delivered }).toEqual({
    stock: { Bar: 14, Seal: 0, Shaft: 0, Pump: 0 },
    orders: [],
    receipts: [],
    delivered: 40,
  });
});

test('work is reported and corrected from the keyboard', async () => {
  const { page } = planner;
  await openProgress();
  const [first, second] = [line('A/1 step 10'), line('B/1 step 10')];
  await page.getByLabel('Report at').fill('2027-01-04T12:00');
  await first.getByLabel('Done').focus();
  await page.keyboard.type('s');
  await first.getByText('Running, 10 left').waitFor();
  await first.getByLabel('Done').fill('9');
  await page.keyboard.type('f');
  await first.getByText('Finished 1 short').waitFor();
  // The job that makes up for it must not slip in under the planner's fingers.
  await line('A/3 step 10').getByText('Newly planned').waitFor();
  const sawn = await page
    .getByRole('row', { name: /step 10$/ })
    .evaluateAll((rows) => rows.map((row) => row.ariaLabel));
  expect(sawn.slice(0, 5)).toEqual(['A/1', 'B/1', 'C/1', 'D/1', 'A/3'].map((job) => `${job} step 10`));
  await page.keyboard.press('Delete');
  await first.getByText('Running, 1 left').waitFor();

  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await second.getByText('Finished', { exact: true }).waitFor();
  await first.getByRole('button', { name: 'Finish', exact: true }).click();
  await first.getByText('Finished', { exact: true }).waitFor();

  await first.getByRole('button', { name: '4 Jan 12:00' }).first().click();
  await first.getByLabel('Started').fill('2027-01-04T13:00');
  await page.keyboard.press('Enter');
  await page.getByText('cannot finish on 2027-01-04 12:00, before it started on 2027-01-04 13:00').waitFor();
  const { progress } = await saved();
  expect(progress.map(({ job, started, done }) => [job, started, done])).toEqual([
    ['A/1', '2027-01-04 12:00:00', null],
    ['B/1', null, null],
  ]);
});
