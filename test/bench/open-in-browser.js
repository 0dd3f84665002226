import { launchBrowser, serveApp } from '../browser/served-app.js';
import { plantFolder } from './command.js';

const PATIENCE = 180_000;

/** Ends the search that opening a plant starts, and plans by a rule, so that every run sees the same plan. */
async function planByDueDate(page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  await page.getByRole('application').waitFor();
  await button('Stop').evaluateAll((buttons) => buttons[0]?.click());
  await button('Stop').waitFor({ state: 'detached' });
  await page.getByRole('combobox', { name: 'Method' }).selectOption({ label: 'Earliest due date' });
  await button('Replan').click();
  await page.getByText('Planned by rule: earliest due date').waitFor();
}

/** Gives `use` a Chromium page with the built app on the Plan screen of a plant with these tables. */
export async function withPlant(tables, use) {
  const app = await serveApp(plantFolder(tables));
  let browser;
  try {
    browser = await launchBrowser();
    const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
    page.setDefaultTimeout(PATIENCE);
    await page.goto(app.url);
    await planByDueDate(page);
    return await use(page);
  } finally {
    await Promise.all([browser?.close(), app.stop()]);
  }
}
