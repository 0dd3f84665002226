import ExcelJS from 'exceljs';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eventually, usePlanner } from './planner';
import { csvFiles, TWO_ORDERS } from './plants';
import { serveApp } from './served-app.js';

const planner = usePlanner();

function csvFolder(name) {
  const folder = join(planner.app.folder, name);
  mkdirSync(folder);
  for (const file of csvFiles(TWO_ORDERS)) writeFileSync(join(folder, file.name), file.buffer);
  return folder;
}

async function downloadedSheet(start, sheet) {
  const [download] = await Promise.all([planner.page.waitForEvent('download'), start()]);
  expect(download.suggestedFilename()).toMatch(/\.xlsx$/);
  const workbook = await new ExcelJS.Workbook().xlsx.readFile(await download.path());
  return workbook.worksheets.find(({ name }) => name.toLowerCase() === sheet);
}

test('markup and Korean in a plant stay text on every screen', async () => {
  const { page, chart } = planner;
  const [machine, order, item] = ['<b>선반</b>', '<img src=x onerror=alert(1)>', '축 &amp; <i>'];
  await planner.open(
    csvFiles({
      settings: TWO_ORDERS.settings,
      machines: `Machine\n${machine}`,
      routings: `Item,Step,Resource,Run min\n${item},10,${machine},60`,
      orders: `Order,Item,Quantity,Due\n${order},${item},3,2027-01-04 09:00`,
    }),
  );
  await planner.stop();
  await planner.rows('Late orders').click();
  expect(await planner.rows('Late orders').innerText()).toContain(order);
  await chart.press('n');
  const details = await page.getByRole('tooltip').innerText();
  await planner.button('Dispatch').click();
  const sheet = await page.locator('.sheet').textContent();
  for (const text of [machine, order, item])
    expect([details, sheet]).toEqual([expect.stringContaining(text), expect.stringContaining(text)]);
  expect(await page.locator('main img').count()).toBe(0);
});

test('files can be dropped on the window', async () => {
  const { page } = planner;
  const dataTransfer = await page.evaluateHandle((tables) => {
    const transfer = new DataTransfer();
    for (const [table, text] of Object.entries(tables)) transfer.items.add(new File([text], `${table}.csv`));
    return transfer;
  }, TWO_ORDERS);
  await page.dispatchEvent('h1', 'dragenter', { dataTransfer });
  await page.getByText('Drop to open or import').waitFor();
  await page.dispatchEvent('h1', 'drop', { dataTransfer });
  expect(await planner.figure('Late orders').innerText()).toContain('of 2');
});

test('the template downloads, and a folder that was opened exports as a workbook', async () => {
  const template = await downloadedSheet(() => planner.button(/Download the template/).click(), 'orders');
  expect(template.getCell('A1').text).toBe('Order');
  await planner.open(csvFolder('Exported'), 'Open a folder…');
  await planner.button('Export').click();
  const orders = await downloadedSheet(() => planner.button('Plant as Excel').click(), 'orders');
  expect(orders.getColumn(1).values.filter(Boolean)).toEqual(['Order', 'A', 'B']);
});

test('a sample reopens from the recent plants with its plan', async () => {
  const { button, figure } = planner;
  await button(/^Machine shop Shafts/).click();
  await planner.stop();
  const setups = await figure('Setup time').locator('.value').innerText();
  await button('Close').click();
  await button(/Machine shop\.plant/).click();
  await planner.search.getByText('This is the saved plan.').waitFor();
  expect(await figure('Setup time').locator('.value').innerText()).toBe(setups);
});

test('under a desktop shell, the window talks through it and obeys its menu', async ({ onTestFinished }) => {
  const { page } = planner;
  const shell = await page.addInitScript((folder) => {
    const socket = new WebSocket(`ws://${location.host}/rpc${location.search}`);
    const opened = new Promise((resolve) => (socket.onopen = resolve));
    window.WebSocket = undefined;
    window.print = () => (window.printed = document.querySelectorAll('.sheet').length);
    window.drumline = {
      post: (message) => void opened.then(() => socket.send(JSON.stringify(message))),
      onMessage: (listener) => (socket.onmessage = ({ data }) => listener(JSON.parse(data))),
      choosePaths: async (kind) => (kind === 'folder' ? [folder] : []),
      onCommand: (listener) => (window.command = listener),
      onOpenPaths: (listener) => (window.openPaths = listener),
    };
  }, csvFolder('By menu'));
  onTestFinished(() => shell.dispose());
  await page.reload();
  await page.getByText('Open your plant').waitFor();
  const command = (name) => page.evaluate((each) => void window.command(each), name);

  await command('open-folder');
  await planner.chart.waitFor();
  expect(await page.title()).toBe('By menu – Drumline');
  await command('stop');
  await planner.button('Optimise').waitFor();
  await command('print');
  await eventually(() => page.evaluate(() => window.printed)).toBe(2);
  await command('close');
  await page.getByText('Open your plant').waitFor();
  await page.evaluate((path) => window.openPaths([path]), join(planner.app.folder, 'gone.plant'));
  expect(await page.getByRole('dialog').innerText()).toContain('gone.plant');
});

test('a lost connection is said plainly', async ({ onTestFinished }) => {
  const { page } = planner;
  const own = await serveApp();
  onTestFinished(own.stop);
  await page.goto(own.url);
  await page.getByText('Open your plant').waitFor();
  await own.stop();
  expect(await page.getByRole('alert').innerText()).toContain('The connection to Drumline is lost');
});
