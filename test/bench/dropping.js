// How long a planner waits for the plan to be re-timed while dragging an operation, and after dropping it.
import { withGeneratedPlant } from './open-in-browser.js';
import { inMilliseconds, quantile, table, target } from './report.js';

/** They make about 14,000 operations. */
const ORDERS = 600;
const DROPS = 20;
const DROP_MILLISECONDS = 100;

/** Runs in the page. From an event of the pointer until the frame that follows it is painted. */
function watchPointer(canvas) {
  const { window } = canvas.ownerDocument.defaultView;
  function onInput() {
    const began = performance.now();
    window.latency = new Promise((resolve) =>
      window.requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => {
          canvas.getContext('2d').getImageData(0, 0, 1, 1);
          resolve(performance.now() - began);
        };
        port2.postMessage(null);
      }),
    );
  }
  for (const type of ['pointermove', 'pointerup']) window.addEventListener(type, onInput, { capture: true });
}

async function latencyOf(page, input) {
  await page.evaluate('window.latency = null');
  await input();
  await page.waitForFunction('window.latency !== null', null, { polling: 20 });
  return page.evaluate('window.latency');
}

/** Tries bars across the chart until enough of them could be moved to the right. */
async function dropBars(page) {
  const box = await page.getByRole('application').boundingBox();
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
    const pickUp = await latencyOf(page, () => page.mouse.move(x + 40, y));
    const tried = await latencyOf(page, () => page.mouse.move(x + 160, y));
    if (!(await effect.filter({ hasText: /late/i }).isVisible())) {
      await page.keyboard.press('Escape');
      await page.mouse.up();
      continue;
    }
    const [began, before] = [performance.now(), await notice.innerText()];
    drops.push(await latencyOf(page, () => page.mouse.up()));
    await page.getByRole('button', { name: `Pins: ${drops.length}` }).waitFor();
    saves.push(performance.now() - began);
    if ((await notice.innerText()) === before) throw new Error('A drop had no effect.');
    pickUps.push(pickUp);
    tries.push(tried);
  }
  return times;
}

async function measure(page) {
  const size = await page.getByText(/operations on .* machines/).innerText();
  await page.getByRole('application').evaluate(watchPointer);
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

export const DROP_SECTIONS = { drop: () => withGeneratedPlant({ orders: ORDERS }, measure) };
