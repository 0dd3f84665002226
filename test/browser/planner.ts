import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { launchBrowser, serveApp } from './served-app.js';

const PATIENCE = 30_000;

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE });

/** What a planner does and sees in the window. */
function plannerAt(page) {
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  return {
    page,
    button,
    chart: page.getByRole('application'),
    search: page.getByRole('region', { name: 'Search' }),
    selection: page.getByRole('group', { name: 'Selected order' }),
    figure: (label) => page.getByRole('region', { name: 'Key figures' }).getByRole('button', { name: label }),
    rows: (list) => page.getByRole('listbox', { name: list }).getByRole('option'),
    goTo: (name) => page.getByRole('navigation').getByRole('button', { name, exact: true }).click(),
    textOf: async (role, name) => (await page.getByRole(role, { name }).innerText()).replace(/\s+/g, ' '),
    choose: (name, label) => page.getByRole('combobox', { name }).selectOption({ label }),
    async open(files, control = 'Open files…') {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(control).click()]);
      await chooser.setFiles(files);
    },
    /** Ends the search that opening a plant starts, unless it has ended by itself. */
    async stop() {
      await this.chart.waitFor();
      await this.stopSearch();
    },
    async stopSearch() {
      await page.evaluate(() =>
        [...document.querySelectorAll('button')].find((each) => each.innerText.trim() === 'Stop')?.click(),
      );
      await button('Stop').waitFor({ state: 'detached' });
    },
    async planByDueDate() {
      await this.stop();
      await this.choose('Method', 'Earliest due date');
      await button('Replan').click();
      await this.search.getByText('Planned by rule: earliest due date').waitFor();
    },
  };
}

/** Gives each test of a file a freshly loaded welcome screen, and fails a test whose page reports an error. */
export function usePlanner({ deviceScaleFactor = 1, locale = 'en-GB' } = {}) {
  const planner = {};
  let browser;

  beforeAll(async () => {
    [browser, planner.app] = await Promise.all([launchBrowser(), serveApp()]);
    // Far from UTC, to show that the plant's times do not follow the computer's zone.
    const page = await browser.newPage({
      viewport: { width: 1280, height: 720 },
      deviceScaleFactor,
      locale,
      timezoneId: 'America/Los_Angeles',
    });
    Object.assign(planner, plannerAt(page), { errors: [] });
    page.setDefaultTimeout(PATIENCE);
    page.on('pageerror', (error) => planner.errors.push(error.message));
    page.on(
      'console',
      (message) =>
        message.type() === 'error' && !message.text().includes('WebSocket') && planner.errors.push(message.text()),
    );
    await page.clock.setFixedTime('2027-01-04T20:00:00Z');
  });
  afterAll(() => Promise.all([browser?.close(), planner.app?.stop()]));

  beforeEach(async () => {
    const { page } = planner;
    await page.goto(planner.app.url);
    await page.getByRole('main').waitFor();
    if (await planner.button('Cancel').isVisible()) {
      await planner.button('Cancel').click();
      if (await planner.button('Cancel it').isVisible()) await planner.button('Cancel it').click();
      await page.getByRole('navigation', { name: 'Import' }).waitFor({ state: 'detached' });
    }
    if (await planner.button('Close').isVisible()) await planner.button('Close').click();
    await page.getByText('Open your plant').waitFor();
  });
  afterEach(() => expect(planner.errors.splice(0)).toEqual([]));
  return planner;
}
