// Retakes the pictures in docs/images from the built app: npm run build && npm exec -- node scripts/screenshots.js
import { join } from 'node:path';
import { launchBrowser, serveApp } from '../test/browser/served-app.js';

const IMAGES = join(import.meta.dirname, '../docs/images');
const SEARCH_ENDED = /Reached the time limit|Ended after/;

const ERP_EXPORT = `Open sales orders
Sales order;Line;Material;Order qty;Wanted;Sold to;Net value
4711;10;Manifold MF-6;40;25.01.2027;Summit Packaging Lines;8.400,00
4711;20;Drive shaft DS-40;120;28.01.2027;Summit Packaging Lines;11.520,00
4712;10;Manifold MF-6;15;03.02.2027;Harbour Hydraulics;3.150,00
Total;;;175;;;23.070,00`;

/** Holds the first bar that it finds at a place where it could be dropped. */
async function dragSomeBar(page) {
  const box = await page.getByRole('application').boundingBox();
  for (let spot = 0; spot < 200; spot++) {
    const [x, y] = [box.x + 200 + ((spot * 37) % 200), box.y + 130 + (spot % 4) * 36];
    await page.mouse.move(x, y);
    if (!(await page.getByRole('tooltip').isVisible())) continue;
    await page.mouse.down();
    await page.mouse.move(x + 130, y, { steps: 4 });
    if (/late/.test(await page.getByRole('status', { name: 'Effect of the move' }).innerText())) return;
    await page.keyboard.press('Escape');
    await page.mouse.up();
  }
  throw new Error('No bar could be moved.');
}

async function takePictures(page) {
  const button = (name) => page.getByRole('button', { name });
  const visit = (name) =>
    page.getByRole('navigation', { name: 'Drumline' }).getByRole('button', { name, exact: true }).click();
  async function take(name, { keepsPointer = false } = {}) {
    if (!keepsPointer) await page.mouse.move(0, 0);
    await page.evaluate('new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))');
    await page.screenshot({ path: join(IMAGES, `${name}.png`) });
  }

  await button('Machine shop').waitFor();
  await take('welcome');
  await button('Machine shop').click();
  await page.getByText(SEARCH_ENDED).waitFor();
  await take('plan');

  await dragSomeBar(page);
  await take('drag', { keepsPointer: true });
  await page.keyboard.press('Escape');
  await page.mouse.up();

  for (const screen of ['Home', 'Load', 'Material', 'Dispatch']) {
    await visit(screen);
    if (screen === 'Load') await page.getByRole('gridcell').nth(15).click();
    await take(screen.toLowerCase());
  }

  await visit('Risk');
  await page
    .getByRole('img', { name: /^The chance that/ })
    .locator('canvas')
    .waitFor();
  await take('risk');

  await visit('Quote');
  await page.getByLabel('Item').fill('Manifold MF-6');
  await page.getByLabel('Quantity').fill('40');
  await page.getByRole('radio', { name: 'At the front of the queue' }).check();
  await page
    .getByText(/% → \d+%/)
    .first()
    .waitFor();
  await take('quote');

  await visit('What if');
  for (const starter of ['Breakdown', 'Saturday shift']) {
    await button('New what-if').click();
    await button(`${starter}…`).click();
    await button('Make the what-if').click();
  }
  await page.getByRole('columnheader', { name: 'Saturday shift' }).waitFor();
  await page.getByRole('radio', { name: 'Charts' }).check();
  await take('what-if');

  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Import').click()]);
  await chooser.setFiles({ name: 'ZSD_0412.csv', mimeType: 'text/csv', buffer: Buffer.from(ERP_EXPORT) });
  await page.getByRole('navigation').getByRole('button', { name: 'ZSD' }).click();
  await page.getByLabel('What Line becomes').selectOption({ label: 'Added to Order' });
  await page.getByLabel('What Wanted becomes').selectOption({ label: 'Due' });
  await page.getByText('25 Jan 2027').waitFor();
  await take('import');
  await button('Cancel').click();
  await button('Cancel it').click();

  await button('Close').click();
  await page.emulateMedia({ colorScheme: 'dark' });
  await button('Pump assembler').click();
  await page.getByText(SEARCH_ENDED).waitFor();
  await page.getByRole('radio', { name: 'By order' }).check();
  await page.getByRole('radio', { name: /^Orders/ }).check();
  await page
    .getByRole('option', { name: /Fire pump set/ })
    .first()
    .click();
  await take('order-chain');

  await page.emulateMedia({ colorScheme: 'light' });
  await page.getByRole('radio', { name: 'By machine' }).check();
  await page.getByRole('combobox', { name: 'Method' }).selectOption({ label: 'Earliest due date' });
  await button('Replan').click();
  await page.getByText('Planned by rule').waitFor();
  await page.getByRole('radio', { name: /^Late/ }).check();
  await page.getByRole('listbox').getByRole('option').first().click();
  await page.getByText('changes tried').waitFor();
  await take('late-order');

  await visit('Plant');
  await button(/^Routings/).click();
  await take('routing');

  await visit('Plan');
  await button('Publish').click();
  await visit('Progress');
  const reportAt = page.getByLabel('Report at');
  await reportAt.fill(`${(await reportAt.inputValue()).slice(0, 10)}T11:00`);
  await button('All as planned up to then').click();
  await page.getByText(/^Report all as planned up to/).waitFor();
  await take('progress');

  await button('Close').click();
  await button('Press shop').click();
  await visit('Constraint');
  await button('Next: Mix').click();
  await button('Product Y').click();
  await take('constraint');
  await page.getByLabel('Buffer min').fill('1800');
  await page.keyboard.press('Enter');
  await page.getByRole('radio', { name: 'Buffer board' }).check();
  await page.getByRole('region', { name: 'Red lots' }).getByText('Pressed C4').first().waitFor();
  await take('buffer-board');

  await button('Close').click();
  await button('Kit packer').first().click();
  await visit('Just in time');
  await button('Plan just in time').click();
  await page.getByRole('region', { name: 'Stock over time' }).waitFor();
  await take('just-in-time');
  await page.getByRole('radio', { name: 'Safety time' }).check();
  await page.getByRole('region', { name: 'Safety times' }).waitFor();
  await take('safety-time');

  await button('Close').click();
  await button('TV assembly').click();
  await visit('Allocation');
  await page.getByText('this is the cheapest').waitFor();
  await page.getByRole('gridcell', { name: 'TV 55 UHD on Line 5' }).click();
  await take('allocation');

  await button('Close').click();
  await button(/^Paint line/).click();
  await visit('Changeovers');
  await page
    .getByRole('img', { name: /^The queue of/ })
    .locator('canvas')
    .waitFor();
  await take('changeovers');
}

const [browser, app] = await Promise.all([launchBrowser(), serveApp()]);
try {
  const page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    deviceScaleFactor: 1.5,
    locale: 'en-GB',
  });
  await page.goto(app.url);
  await takePictures(page);
} finally {
  await Promise.all([browser.close(), app.stop()]);
}
