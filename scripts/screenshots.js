// Retakes the pictures in docs/images from the built app: npm run build && npm exec -- node scripts/screenshots.js
import { join } from 'node:path';
import { launchBrowser, serveApp } from '../test/browser/served-app.js';

const IMAGES = join(import.meta.dirname, '../docs/images');
const SEARCH_ENDED = /Reached the time limit|Ended after/;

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

  await button('Dispatch').click();
  await take('dispatch');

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
