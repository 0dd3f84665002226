import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { connect } from '../main/web/client';
import { scanBarcodes } from '../support/scan-barcode';
import { pageSizes } from './pdf';
import { eventually, usePlanner } from './planner';
import { csvFiles, TWO_ORDERS } from './plants';

const planner = usePlanner();
const textOf = async (locator) => (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
const goTo = (screen) =>
  planner.page.getByRole('navigation').getByRole('button', { name: screen, exact: true }).click();

/** The bars for A are in stock; those for B have to be bought. */
async function openPlant(changes = {}) {
  const machines = 'Machine,Work center,Calendar\nSaw,Cell,Days\nMill,Cell,Days';
  await planner.open(csvFiles({ ...TWO_ORDERS, machines, items: 'Item,Stock\nBar,4', ...changes }));
  await planner.planByDueDate();
}

async function download(page, start) {
  const [file] = await Promise.all([page.waitForEvent('download'), start()]);
  return { name: file.suggestedFilename(), path: await file.path() };
}

async function exportedRows() {
  await planner.button('Export this list').click();
  const { path } = await download(planner.page, () => planner.button('Excel workbook').click());
  const [header, ...rows] = (await new ExcelJS.Workbook().xlsx.readFile(path)).worksheets[0].getSheetValues().slice(1);
  return rows.map((row) => Object.fromEntries(header.flatMap((name, i) => [[name, row[i]]])));
}

/** Save as PDF in a second window, under a stand-in for the desktop shell that prints with the browser. */
async function saveOnDesktop() {
  const page = await planner.page.context().browser().newPage();
  await page.exposeFunction('printToPdf', async () => (await page.pdf({ format: 'A4' })).toString('base64'));
  await page.addInitScript(() => {
    const socket = new WebSocket(`ws://${location.host}/rpc${location.search}`);
    const opened = new Promise((resolve) => (socket.onopen = resolve));
    window.drumline = {
      post: (message) => opened.then(() => socket.send(JSON.stringify(message))),
      onMessage: (listener) => (socket.onmessage = ({ data }) => listener(JSON.parse(data))),
      onCommand: (listener) => (window.command = listener),
      onOpenPaths() {},
      printToPdf: () => window.printToPdf(),
    };
  });
  await page.goto(planner.app.url);
  await page.getByRole('navigation').waitFor();
  const { name, path } = await download(page, () => page.evaluate(() => window.command('save-pdf')));
  const pdf = readFileSync(path);
  await page.close();
  return { name, pages: pageSizes(pdf).length };
}

test('each line of the home screen leads on, and the load shows the work behind a cell', async () => {
  const { page, button, rows, selection } = planner;
  await openPlant();
  await goTo('Home');
  expect(await textOf(rows('Late orders'))).toEqual([expect.stringMatching(/^B Borg 1 h 59 min late/)]);
  await rows('Late orders').click();
  expect(await selection.innerText()).toMatch(/^B /);

  await goTo('Home');
  await rows('Shortages').filter({ hasText: 'Runs out Mon 4 Jan, 2 short' }).click();
  await page.getByRole('heading', { name: 'Bar' }).waitFor();

  await goTo('Home');
  await rows('Bottlenecks').filter({ hasText: '9.5 h of 20 h' }).click();
  const details = page.getByRole('complementary', { name: 'Work in the period' });
  expect(await textOf(details.locator('dl'))).toEqual(['Open 20 h Run 9 h Setup 30 min Free 10.5 h']);
  await page.getByRole('radio', { name: 'Machines' }).check();
  expect(await textOf(page.getByRole('gridcell'))).toEqual(['35%', '60%']);
  await page.getByRole('radio', { name: 'Weeks' }).check();
  await page.getByRole('gridcell', { name: 'Saw, Week of 4 Jan' }).click();
  await page.keyboard.press('ArrowDown');
  await details.getByText('Week of 4 Jan · 12% full').waitFor();
  expect(await exportedRows()).toMatchObject([
    { Machine: 'Saw', 'Open hours': 50, 'Setup hours': 0.5 },
    { 'Run hours': 6 },
  ]);
  await rows('Work').first().click();
  expect(await selection.innerText()).toMatch(/^A /);

  await goTo('Home');
  await page.getByText('This plan has not been published.').waitFor();
  await button('Publish').click();
  await page.getByText(/^This plan was published/).waitFor();
  await goTo('Plan');
  await planner.choose('Method', 'Shortest job first');
  await button('Replan').click();
  await goTo('Home');
  await page.getByText(/^This plan differs from the one published/).waitFor();
});

test('an overdue purchase is flagged, exported, and becomes a receipt until that is undone', async () => {
  const { page, button } = planner;
  await openPlant({ settings: 'Setting,Value\nPlan start,2027-01-01 08:00', items: 'Item,Stock,Lead days\nBar,4,4' });
  const movements = () => textOf(page.getByRole('region', { name: 'Movements' }).locator('tbody tr'));
  await goTo('Material');
  await page.getByRole('img', { name: 'Projected stock over time' }).locator('canvas').waitFor();
  expect(await movements()).toEqual([
    'Fri 1 Jan 08:30 Drawn Job A/1, step 10 −4 0',
    'Tue 5 Jan 08:00 Planned purchase Order B +2 2',
    'Tue 5 Jan 08:00 Drawn Job B/1, step 10 −2 0',
  ]);

  await button('Open the purchase list').click();
  await page.getByRole('cell', { name: 'Overdue since Fri 1 Jan' }).waitFor();
  expect(await exportedRows()).toMatchObject([{ Item: 'Bar', Quantity: 2, Status: 'Overdue', 'For orders': 'B' }]);
  await page.getByRole('checkbox', { name: 'Select Bar' }).check();
  await button('Mark 1 as ordered…').click();
  await page.getByText('It will come later than the plan needs').waitFor();
  await button('Mark as ordered').click();
  await page.getByText('Nothing needs to be bought').waitFor();
  await page.getByRole('radio', { name: 'Projected stock' }).check();
  expect(await movements()).toContain('Fri 8 Jan 00:00 Receipt Already ordered +2 2');

  await goTo('Undo');
  await eventually(movements).toContain('Tue 5 Jan 08:00 Planned purchase Order B +2 2');
});

test('a work center’s shift list flags material, and its scanned barcode finds a Korean job', async () => {
  const { page, button, selection } = planner;
  await openPlant({ orders: TWO_ORDERS.orders.replace('\nB,', '\n수주-7,') });
  await button('Publish').click();
  await button('Published').waitFor();
  await goTo('Dispatch');
  await page.getByRole('radio', { name: 'By work center' }).check();
  await planner.choose('Shift', '08:00–18:00');
  const sheet = page.locator('.sheet');
  expect((await textOf(sheet))[0]).toMatch(
    /^Cell .* 2027, 08:00–18:00 4 operations · 1 missing material .*plan published .* printed 4 Jan 12:00/,
  );
  const lack = '2 × Bar: purchase not yet ordered, due 4 Jan 10:30';
  expect(await textOf(sheet.locator('.missing'))).toEqual([`▲ Missing ${lack}`]);
  expect((await exportedRows())[1]).toMatchObject({
    Job: '수주-7/1',
    'Missing material': lack,
    Plan: expect.stringMatching(/^Published/),
    Printed: new Date('2027-01-04T12:00Z'),
  });

  expect(await saveOnDesktop()).toEqual({ name: expect.stringMatching(/ dispatch 2027-01-04\.pdf$/), pages: 2 });

  const barcodes = scanBarcodes(await sheet.innerHTML());
  await page.keyboard.press('Control+k');
  await page.keyboard.type(`${barcodes[1]}\n`);
  expect(await selection.innerText()).toContain('수주-7');

  await goTo('Search');
  await page.keyboard.type('acme');
  expect(await textOf(planner.rows('Found'))).toEqual(['A Acme · 2 × Shaft · due Mon 4 Jan 14:30 Order']);
  await page.getByRole('combobox', { name: 'Search the plant' }).fill('shaft');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Shaft' }).waitFor();
  expect(await textOf(page.getByRole('option', { selected: true }))).toEqual(['Shaft 0 on hand Made']);

  const rail = await page.getByRole('navigation').evaluate((nav) => [nav.scrollHeight, window.innerHeight]);
  expect(rail).toEqual([720, 720]);
});

test('in an empty plant, each screen says what to do next', async () => {
  const { page } = planner;
  const { socket, service } = await connect(planner.app.url);
  await service.newPlant('Empty');
  socket.close();
  for (const screen of ['Home', 'Load', 'Material', 'Dispatch']) {
    await goTo(screen);
    expect(await page.getByRole('main').innerText()).toContain('This plant has no orders yet.');
  }
  await goTo('Search');
  await page.keyboard.type('x\n');
  await page.getByText('Nothing matches “x”.').waitFor();
});
