// What a frame of the Gantt chart costs while the wheel zooms it and the pointer drags it.
import { makePlant } from '../support/make-plant.js';
import { watchFrames } from './frames.js';
import { withPlant } from './open-in-browser.js';
import { inMilliseconds, quantile, table, target } from './report.js';

/** They make 133,726 operations. */
const ORDERS = 5800;
const FRAME_MILLISECONDS = 16;
/** The wheel's turn for each frame. 250 doubles the magnification. */
const NOTCH = 50;
/** From as far out as the chart goes to about a working day, stopping to pan at each end and on the way. */
const NOTCHES_BETWEEN_PANS = [5, 5, 10, 10, 10];
const DRAG_FRAMES = 16;

/** The cost of each frame, in milliseconds, of zooming all the way in and out again and of panning on the way. */
async function tour(page, frameAfter) {
  const chart = page.getByRole('application');
  const box = await chart.boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const costs = { zooming: [], panning: [] };
  async function frame(motion, input) {
    const before = await chart.getAttribute('aria-label');
    const { cost } = await frameAfter(input);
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
    'Rows and motion'.padEnd(34),
    'Frames',
    'Median',
    '95th percentile',
    'Worst',
  ]);
  const frameAfter = await watchFrames(page.getByRole('application'), ['wheel', 'pointermove']);
  const slowest = [];
  async function measureTour(name) {
    return Object.entries(await tour(page, frameAfter)).map(([motion, costs]) => {
      const figures = [0.5, 0.95, 1].map((share) => quantile(costs, share));
      row(`${name}, ${motion}`, costs.length, ...figures.map(inMilliseconds));
      return figures[1];
    });
  }
  for (const grouping of ['By order', 'By machine']) {
    await page.getByRole('radio', { name: grouping }).check();
    slowest.push(...(await measureTour(grouping)));
  }
  await explainLatestOrder(page);
  // The trials take a core of their own, so this is not the chart's cost alone.
  await measureTour('While remedies are tried');
  await page.getByText(/changes? tried/).waitFor();
  slowest.push(...(await measureTour('An order lit')));
  const worst = Math.max(...slowest);
  target(
    `${size}: 95% of the frames of every motion in ${FRAME_MILLISECONDS} ms`,
    inMilliseconds(worst),
    worst <= FRAME_MILLISECONDS,
  );
}

export const CHART_SECTIONS = { chart: () => withPlant(makePlant({ orders: ORDERS }), measure) };
