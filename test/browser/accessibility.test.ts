import axe from 'axe-core';
import { beforeAll, expect, test } from 'vitest';
import { usePlanner } from './planner';
import { csvFiles, TWO_ORDERS } from './plants';

const planner = usePlanner();
beforeAll(() => planner.page.addInitScript(axe.source));

/** Axe's serious and critical faults: of every kind in the light theme, and of contrast in the dark one. */
async function check(place) {
  await planner.page.locator('[aria-busy=true], progress').first().waitFor({ state: 'detached' });
  const faults = await planner.page.evaluate(async () => {
    const within = [...document.querySelectorAll('dialog[open], :popover-open, [role=menu]')].at(-1) ?? document;
    // The rows of a long table are alike, and each costs time.
    const context = { include: within, exclude: ['tbody > tr:nth-child(n + 6)', '.sheet + .sheet'] };
    const found = [];
    for (const theme of ['dark', 'light']) {
      document.documentElement.classList.toggle('dark', theme === 'dark');
      const runOnly = theme === 'dark' ? ['color-contrast', 'link-in-text-block'] : undefined;
      const { violations } = await window.axe.run(context, { runOnly, resultTypes: ['violations'], selectors: false });
      for (const { id, impact, nodes } of violations)
        if (['serious', 'critical'].includes(impact)) found.push(`${theme}, ${id}: ${nodes[0].html}`);
    }
    return found;
  });
  expect.soft(faults, place).toEqual([]);
}

async function checkEveryScreen() {
  const screens = await planner.page.getByRole('group', { name: 'Screens' }).getByRole('button').allInnerTexts();
  expect(screens).toContain('Plan');
  for (const screen of screens) {
    await planner.goTo(screen);
    await check(screen);
  }
}

async function checkOpenedBy(name, control = planner.button(name)) {
  await control.click();
  await planner.page.locator('dialog[open], :popover-open').first().waitFor();
  await check(String(name));
  await planner.page.keyboard.press('Escape');
}

test('the welcome screen, the import screen and the screens of an empty plant', async () => {
  const { page, button } = planner;
  await check('Welcome');
  await planner.open(csvFiles({ ...TWO_ORDERS, orders: 'Order,Item,Quantity,Due\nA,Shaft,ten,03/02/2027' }));
  await page.getByRole('region', { name: 'Problems' }).waitFor();
  await check('Import');
  await button('Cancel').click();
  await button(/^New plant/).click();
  await check('New plant');
  await button('Create').click();
  await page.getByRole('grid').waitFor();
  await checkEveryScreen();
});

test('the screens and dialogs of a sample', async () => {
  const { page, button, chart, goTo } = planner;
  await button(/^Press shop Goldratt/).click();
  await planner.stop();
  await planner.rows('Late orders').first().click();
  await checkEveryScreen();

  await button('More').click();
  await checkOpenedBy('Backups…');
  await checkOpenedBy('Export');
  await checkOpenedBy('Search');
  await goTo('Progress');
  await checkOpenedBy('Move the plan start…');
  await goTo('Plan');
  await checkOpenedBy('Aims');
  for (const key of ['n', 'Enter']) await chart.press(key);
  await page.getByRole('menu').waitFor();
  await check('The chart’s menu');
  await checkOpenedBy('Move to…', page.getByRole('menuitem', { name: 'Move to…' }));
});
