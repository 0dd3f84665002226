// How long a planner waits for the plan to be re-timed while dragging an operation, and after dropping it.
import { makePlant } from '../support/make-plant.js';
import { watchFrames } from './frames.js';
import { withPlant } from './open-in-browser.js';
import { inMilliseconds, quantile, table, target } from './report.js';

/** They make 14,206 operations. */
const ORDERS = 600;
const DROPS = 20;
const DROP_MILLISECONDS = 100;

/** Runs in the page. */
async function changeOfText(element, before) {
  for (const end = performance.now() + 10_000; element.innerText === before;) {
    if (performance.now() > end) throw new Error('A drop had no effect.');
    await new Promise((resolve) => setTimeout(resolve, 2));
  }
}

/** Tries bars across the chart until enough of them could be moved to the right. */
async function dropBars(page) {
  const chart = page.getByRole('application');
  const [box, frameAfter] = [await chart.boundingBox(), await watchFrames(chart, ['pointermove', 'pointerup'])];
  const waitAfter = async (input) => (await frameAfter(input)).wait;
  const [effect, notice] = ['Effect of the move', 'Notice'].map((name) => page.getByRole('status', { name }));
  const times = {
    'Picking it up': [],
    'Each try while dragging': [],
    'The drop, until the plan is drawn': [],
    'The drop, until it is saved': [],
  };
  const [pickUps, tries, drops, saves] = Object.values(times);
  for (let spot = 0; drops.length < DROPS; spot++) {
    if (spot > 50 * DROPS) throw new Error('Too few operations could be moved.');
    const [x, y] = [box.x + 200 + ((spot * 137) % 900), box.y + 52 + ((spot * 7) % 30) * 24];
    await page.mouse.move(x, y);
    if (!(await page.getByRole('tooltip').isVisible())) continue;
    await page.mouse.down();
    const pickUp = await waitAfter(() => page.mouse.move(x + 40, y));
    const tried = await waitAfter(() => page.mouse.move(x + 160, y));
    if (!(await effect.filter({ hasText: /late/i }).isVisible())) {
      await page.keyboard.press('Escape');
      await page.mouse.up();
      continue;
    }
    const [before, began] = [await notice.innerText(), performance.now()];
    drops.push(await waitAfter(() => page.mouse.up()));
    await notice.evaluate(changeOfText, before);
    saves.push(performance.now() - began);
    if (!(await notice.innerText()).startsWith('Move ')) throw new Error(await notice.innerText());
    pickUps.push(pickUp);
    tries.push(tried);
  }
  return times;
}

async function measure(page) {
  const size = await page.getByText(/operations on .* machines/).innerText();
  const times = await dropBars(page);
  const row = table(`Moving ${DROPS} of ${size}`, ['Wait'.padEnd(36), 'Median', 'Worst']);
  for (const [name, values] of Object.entries(times))
    row(name, ...[0.5, 1].map((share) => inMilliseconds(quantile(values, share))));
  const worst = Math.max(...times['The drop, until the plan is drawn']);
  target(
    `${size}: every drop re-timed and drawn in ${DROP_MILLISECONDS} ms`,
    inMilliseconds(worst),
    worst <= DROP_MILLISECONDS,
  );
}

export const DROP_SECTIONS = { drop: () => withPlant(makePlant({ orders: ORDERS }), measure) };
