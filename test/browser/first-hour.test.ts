import { expect, test } from 'vitest';
import { eventually, usePlanner } from './planner';
import { csvFiles, TWO_ORDERS } from './plants';

const planner = usePlanner();
const hasFocus = (locator) => eventually(() => locator.evaluate((each) => each === document.activeElement)).toBe(true);
const currentScreen = () => planner.page.locator('nav [aria-current=page]').innerText();

test('the welcome screen has a sample for each method, which opens on the method’s screen', async () => {
  const { page, button } = planner;
  const screens = {
    'Order promising': 'Quote',
    'Changeover control': 'Changeovers',
    'Drum-buffer-rope': 'Constraint',
    'Just-in-time assembly': 'Just in time',
    'Machine allocation': 'Allocation',
  };
  for (const [method, screen] of Object.entries(screens))
    expect(await button(method).getAttribute('title')).toContain(`the ${screen} screen`);
  await button('Drum-buffer-rope').click();
  await eventually(currentScreen).toBe('Constraint');
  expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe('Press shop');
});

test('a supervisor gets from an empty day to today’s lists, and from an empty search to all work', async () => {
  const { page, button, goTo } = planner;
  await planner.open(csvFiles(TWO_ORDERS));
  await planner.planByDueDate();
  await goTo('Dispatch');
  await button('Day after').click();
  await button('Go to Mon 4 Jan 2027').click();
  await button('Print 2 lists').waitFor();
  await button('Day before').click();
  await button('Today').click();
  expect(await page.getByLabel('Day', { exact: true }).inputValue()).toBe('2027-01-04');

  await goTo('Progress');
  await page.getByLabel('Job or item').fill('nothing like it');
  await button('Show all work').click();
  await page.getByRole('row', { name: 'A/1 step 10' }).waitFor();
});

test('an export that takes long can be cancelled, and then gives no file', async () => {
  const page = await planner.page.context().browser().newPage();
  const [held, downloads] = [Promise.withResolvers(), []];
  page.on('download', (download) => downloads.push(download));
  await page.routeWebSocket(/rpc/, (socket) =>
    socket.connectToServer().onMessage((message) => {
      const pass = () => socket.send(message);
      if (String(message).includes('"base64"')) held.resolve(pass);
      else pass();
    }),
  );
  await page.goto(planner.app.url);
  await page.getByRole('button', { name: 'Download the template' }).click();
  const pass = await held.promise;
  await page.getByRole('button', { name: 'Cancel' }).click();
  pass();
  await page.getByRole('button', { name: 'Backups' }).click();
  await page.getByRole('dialog', { name: 'Backups' }).waitFor();
  expect(downloads).toEqual([]);
  await page.close();
});

test('the focus follows the keyboard into a screen, and comes back from a dialog and from a wait', async () => {
  const { page, button } = planner;
  await Promise.all([page.waitForEvent('download'), button(/^Download the template/).press('Enter')]);
  await hasFocus(button(/^Download the template/));

  await planner.open(csvFiles(TWO_ORDERS));
  await planner.planByDueDate();
  await button('Progress').press('Enter');
  await hasFocus(page.getByRole('main'));
  await button('Move the plan start…').press('Enter');
  await button('Cancel').press('Enter');
  await hasFocus(button('Move the plan start…'));

  for (const height of [540, 680]) {
    await page.setViewportSize({ width: 960, height });
    expect(await page.getByRole('navigation').evaluate((rail) => rail.scrollHeight - rail.clientHeight)).toBe(0);
  }
  await page.setViewportSize({ width: 1280, height: 720 });
});
