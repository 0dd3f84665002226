// Scrolling, arranging and editing a table of 100,000 rows.
import { watchFrames } from './frames.js';
import { withPlant } from './open-in-browser.js';
import { inMilliseconds, quantile, table, target, whole } from './report.js';

const ROWS = 100_000;
const FRAMES = 100;
const FRAME_MILLISECONDS = 16;
/** Pixels for each frame. The last is a drag of the scrollbar, after which no row is one that was there before. */
const SPEEDS = { 'The wheel': 100, 'A fast swipe': 400, 'The scrollbar': 20_000 };

function plantOfManyItems() {
  const items = Array.from({ length: ROWS }, (_, i) => {
    const scattered = (i * 7919) % ROWS;
    return [`P-${scattered}`, `Family ${i % 40}`, scattered % 500, i % 30, 5 + (i % 900), 1 + (i % 300) / 4];
  });
  return {
    machines: [['Machine'], ['Saw']],
    items: [['Item', 'Family', 'Stock', 'Lead days', 'Price', 'Cost'], ...items],
    routings: [
      ['Item', 'Step', 'Resource', 'Run min'],
      ['P-0', 10, 'Saw', 5],
    ],
    orders: [
      ['Order', 'Item', 'Quantity'],
      ['SO-1', 'P-0', 10],
    ],
  };
}

/** Runs in the page. */
const cellShows = ([index, text]) => globalThis.document.querySelectorAll('[role=gridcell]')[index]?.innerText === text;

/** Runs in the page. Whether the number of the row in the middle is there, in a cell or in a passing column. */
function isDrawn(box) {
  const { left, top, height } = box.getBoundingClientRect();
  const { textContent } = box.ownerDocument.elementFromPoint(left + 10, top + height / 2);
  const row = (box.scrollTop + height / 2) / parseFloat(box.firstElementChild.style.getPropertyValue('--row-height'));
  return textContent.split('\n').some((number) => Math.abs(number - row) < 2);
}

async function timeActions(page) {
  const row = table(`A grid of ${whole(ROWS)} rows: one action`, ['Action'.padEnd(26), 'Wait']);
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  const cell = (index) => page.getByRole('gridcell').nth(index);
  async function time(name, act, index, text) {
    const began = performance.now();
    await act();
    await page.waitForFunction(cellShows, [index, text]);
    row(name, `${whole(performance.now() - began)} ms`);
  }

  await button('Plant').click();
  await time('Opening it', () => button(/^Items/).click(), 0, 'P-0');
  await cell(2).click();
  await page.keyboard.type('1234');
  await time('A cell, until it is saved', () => page.keyboard.press('Enter'), 2, '1,234');
  await time('Undo', () => page.keyboard.press('ControlOrMeta+z'), 2, '0');
  await time('Sorting by text', () => button('Item').click(), 9, 'P-1');
  const find = page.getByRole('searchbox', { name: 'Find in these rows' });
  await time('Finding a word', () => find.fill('P-54321'), 0, 'P-54321');
  await button('Show all').click();
  // Two more clicks give the saved order again, in which the rows' numbers tell where they are.
  await button('Item').click({ clickCount: 2 });
}

async function timeScrolling(page) {
  const sheet = page.locator('.sheet');
  const frameAfter = await watchFrames(sheet, ['scroll']);
  const row = table(`A grid of ${whole(ROWS)} rows: a frame of scrolling`, [
    'By',
    'Median',
    '95th percentile',
    'Worst',
  ]);
  const slowest = [];
  for (const [name, pixels] of Object.entries(SPEEDS)) {
    const costs = [];
    while (costs.length < FRAMES) {
      costs.push((await frameAfter(() => sheet.evaluate((box, down) => box.scrollBy(0, down), pixels))).cost);
      if (!(await sheet.evaluate(isDrawn))) throw new Error('The rows in sight were not drawn.');
    }
    const figures = [0.5, 0.95, 1].map((share) => quantile(costs, share));
    row(name, ...figures.map(inMilliseconds));
    slowest.push(figures[1]);
  }
  const worst = Math.max(...slowest);
  const wanted = `${whole(ROWS)} rows: 95% of the frames at every speed in ${FRAME_MILLISECONDS} ms`;
  target(wanted, inMilliseconds(worst), worst <= FRAME_MILLISECONDS);
}

export const GRID_SECTIONS = {
  grid: () =>
    withPlant(plantOfManyItems(), async (page) => {
      await timeActions(page);
      await timeScrolling(page);
    }),
};
