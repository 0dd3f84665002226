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

async function takePictures(page) {
  const button = (name) => page.getByRole('button', { name });
  async function take(name) {
    await page.mouse.move(0, 0);
    await page.evaluate('new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))');
    await page.screenshot({ path: join(IMAGES, `${name}.png`) });
  }

  await button('Machine shop').click();
  await page.getByText(SEARCH_ENDED).waitFor();
  await take('plan');

  for (const screen of ['Home', 'Load', 'Material', 'Dispatch']) {
    await page.getByRole('navigation').getByRole('button', { name: screen }).click();
    if (screen === 'Load') await page.getByRole('gridcell').nth(15).click();
    await take(screen.toLowerCase());
  }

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
}

const [browser, app] = await Promise.all([launchBrowser(), serveApp()]);
try {
  const page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    deviceScaleFactor: 1.5,
  });
  await page.goto(app.url);
  await takePictures(page);
} finally {
  await Promise.all([browser.close(), app.stop()]);
}
