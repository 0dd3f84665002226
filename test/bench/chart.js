// What a frame of the Gantt chart costs while the wheel zooms it and the pointer drags it.
import { withGeneratedPlant } from './open-in-browser.js';
import { inMilliseconds, quantile, table, target } from './report.js';

/** They make 133,726 operations. */
const ORDERS = 5800;
const FRAME_MILLISECONDS = 16;
/** The wheel's turn for each frame. 250 doubles the magnification. */
const NOTCH = 50;
/** From as far out as the chart goes to about a working day, stopping to pan at each end and on the way. */
const NOTCHES_BETWEEN_PANS = [5, 5, 10, 10, 10];
const DRAG_FRAMES = 16;

/**
 * Runs in the page. A frame costs the handling of its input, and all from the first animation callback until the page
 * is painted. Reading a pixel back then makes the browser finish any rasterising that it has put off.
 */
function watchFrames(canvas) {
  const { window } = canvas.ownerDocument.defaultView;
  let [began, handling] = [0, 0];
  const painted = (resolve) => {
    const [drawing, { port1, port2 }] = [performance.now(), new MessageChannel()];
    port1.onmessage = () => {
      canvas.getContext('2d').getImageData(0, 0, 1, 1);
      resolve(handling + performance.now() - drawing);
    };
    port2.postMessage(null);
  };
  function onInput() {
    began = performance.now();
    window.frameCost = new Promise((resolve) => window.requestAnimationFrame(() => painted(resolve)));
  }
  for (const type of ['wheel', 'pointermove']) {
    window.addEventListener(type, onInput, { capture: true });
    window.addEventListener(type, () => (handling = performance.now() - began));
  }
}

/** The cost of each frame, in milliseconds, of zooming all the way in and out again and of panning on the way. */
async function tour(page) {
  const chart = page.getByRole('application');
  const box = await chart.boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const costs = { zooming: [], panning: [] };
  async function frame(motion, input) {
    const before = await chart.getAttribute('aria-label');
    await page.evaluate('window.frameCost = null');
    await input();
    await page.waitForFunction('window.frameCost !== null', null, { polling: 20 });
    const cost = await page.evaluate('window.frameCost');
    if ((await chart.getAttribute('aria-label')) === before) throw new Error(`The chart stood still while ${motion}.`);
    costs[motion].push(cost);
  }
  async function zoom(notches) {
    for (let i = 0; i < Math.abs(notches); i++)
      await frame('zooming', () => page.mouse.wheel(0, -Math.sign(notches) * NOTCH));
  }
  async function pan() {
    // The left button would move the bar under the pointer.
    await page.mouse.down({ button: 'middle' });
    for (let i = 1; i <= DRAG_FRAMES; i++) {
      const away = Math.min(i, DRAG_FRAMES - i);
      await frame('panning', () => page.mouse.move(x - 20 * away, y - 30 * away));
    }
    await page.mouse.up({ button: 'middle' });
  }

  await page.getByRole('button', { name: 'Fit', exact: true }).click();
  for (let i = 0; i < 3; i++) await page.getByRole('button', { name: 'Zoom out' }).click();
  await page.mouse.move(x, y);
  await pan();
  for (const notches of NOTCHES_BETWEEN_PANS) {
    await zoom(notches);
    await pan();
  }
  for (const notches of NOTCHES_BETWEEN_PANS) await zoom(-notches);
  return costs;
}

async function explainLatestOrder(page) {
  await page.getByRole('listbox', { name: 'Late orders' }).getByRole('option').first().click();
  await page.getByLabel('Only its machines').uncheck();
}

async function measure(page) {
  const size = await page.getByText(/operations on .* machines/).innerText();
  const { width, height } = page.viewportSize();
  const row = table(`The chart: a frame of ${size}, in a window of ${width} × ${height}`, [
    'Rows and motion'.padEnd(32),
    'Frames',
    'Median',
    '95th percentile',
    'Worst',
  ]);
  await page.getByRole('application').evaluate(watchFrames);
  const slowest = [];
  for (const [grouping, isLit] of [['By machine'], ['By order'], ['By machine', true]]) {
    await page.getByRole('radio', { name: grouping }).check();
    if (isLit) await explainLatestOrder(page);
    for (const [motion, costs] of Object.entries(await tour(page))) {
      const figures = [0.5, 0.95, 1].map((share) => quantile(costs, share));
      row(`${grouping}${isLit ? ', order lit' : ''}, ${motion}`, costs.length, ...figures.map(inMilliseconds));
      slowest.push(figures[1]);
    }
  }
  const worst = Math.max(...slowest);
  target(
    `${size}: 95% of the frames of every motion in ${FRAME_MILLISECONDS} ms`,
    inMilliseconds(worst),
    worst <= FRAME_MILLISECONDS,
  );
}

export const CHART_SECTIONS = { chart: () => withGeneratedPlant({ orders: ORDERS }, measure) };
