// Large workbooks, through the command and through the window.
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { findBrowser } from '../../scripts/browser.js';
import { launchBrowser, serveApp } from '../browser/served-app.js';
import { measured, scratch } from './command.js';
import { writeLargeWorkbook } from './large-workbook.js';
import { table, target, whole } from './report.js';

const ROWS = 100_000;
const SIZES = [25_000, 50_000, ROWS, 200_000, 400_000];
const RUNS = 3;
const MOST_SECONDS = 5;
/** A window that answers later than this feels stuck. */
const LONGEST_PAUSE = 250;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const workbookOf = (rows) => join(scratch, `${rows}.xlsx`);

async function importOnce(rows, plant) {
  const result = await measured(['import', workbookOf(rows), '--into', join(scratch, plant)]);
  if (result.code !== 0) throw new Error(`The import of ${rows} rows failed: ${result.errors}`);
  return result;
}

async function byCommand() {
  const row = table(`drumline import, the median of ${RUNS} runs`, [
    'Rows',
    'Cells',
    'Seconds',
    'MB',
    'Again, seconds',
  ]);
  const figures = new Map();
  for (const rows of SIZES) {
    const cells = await writeLargeWorkbook(workbookOf(rows), rows);
    const runs = [];
    for (let run = 0; run < RUNS; run++) runs.push(await importOnce(rows, `${rows}-${run}.plant`));
    const [seconds, megabytes] = [runs.map((run) => run.seconds), runs.map((run) => run.gigabytes * 1000)].map(median);
    const again = await importOnce(rows, `${rows}-0.plant`);
    row(whole(rows), whole(cells), seconds.toFixed(2), whole(megabytes), again.seconds.toFixed(2));
    figures.set(rows, { seconds, megabytes });
  }
  const [some, most] = [figures.get(ROWS), figures.get(4 * ROWS)];
  target(
    `100,000 rows by the command in ${MOST_SECONDS} s`,
    `${some.seconds.toFixed(2)} s`,
    some.seconds <= MOST_SECONDS,
  );
  for (const [name, figure] of [
    ['time', 'seconds'],
    ['memory', 'megabytes'],
  ]) {
    const growth = most[figure] / some[figure];
    target(`four times the rows in at most 4.4 times the ${name}`, `${growth.toFixed(1)} times`, growth <= 4.4);
  }
}

/** Runs in the page: notes the longest time between two frames, and each value of the progress bar. */
function watchWindow() {
  const seen = (globalThis.seen = { pause: 0, shares: new Set() });
  let last = performance.now();
  (function frame() {
    seen.pause = Math.max(seen.pause, performance.now() - last);
    last = performance.now();
    seen.shares.add(globalThis.document.querySelector('progress[value]')?.value);
    globalThis.requestAnimationFrame(frame);
  })();
}

/** Returns what ends the asking, and gives the longest that the main process took to answer. */
function keepAsking(url) {
  let [isOver, longest] = [false, 0];
  const asking = (async () => {
    for (; !isOver; await setTimeout(50)) {
      const asked = performance.now();
      await fetch(url, { method: 'HEAD' });
      longest = Math.max(longest, performance.now() - asked);
    }
  })();
  return () => ((isOver = true), asking.then(() => longest));
}

async function inWindowOnce(browser) {
  const app = await serveApp();
  try {
    const page = await browser.newPage();
    await page.goto(app.url);
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText('Open files…').click()]);
    await page.evaluate(watchWindow);
    const began = performance.now();
    const slowestAnswer = keepAsking(app.url);
    await chooser.setFiles(workbookOf(ROWS));
    await page.waitForFunction(() => globalThis.document.title.startsWith('100000'), null, { timeout: 120_000 });
    const seconds = (performance.now() - began) / 1000;
    const busy = await slowestAnswer();
    const { pause, steps } = await page.evaluate(async () => {
      await new Promise((resolve) => globalThis.requestAnimationFrame(resolve));
      return { pause: globalThis.seen.pause, steps: globalThis.seen.shares.size - 1 };
    });
    await page.close();
    return { seconds, pause, steps, busy };
  } finally {
    await app.stop();
  }
}

async function inWindow() {
  if (!findBrowser()) return target('100,000 rows in the window', 'not measured: `npm test` installs a browser', false);
  const browser = await launchBrowser();
  const runs = [];
  for (let run = 0; run < RUNS; run++) runs.push(await inWindowOnce(browser));
  await browser.close();
  const [seconds, pause, steps, busy] = ['seconds', 'pause', 'steps', 'busy'].map((name) =>
    median(runs.map((run) => run[name])),
  );
  const headers = ['Rows', 'Seconds', 'Longest pause, ms', 'Main process busy, ms', 'Steps of the bar'];
  table(`In the window, until the plant is saved and open`, headers)(
    whole(ROWS),
    seconds.toFixed(2),
    whole(pause),
    whole(busy),
    steps,
  );
  target(`100,000 rows in the window in ${MOST_SECONDS} s`, `${seconds.toFixed(2)} s`, seconds <= MOST_SECONDS);
  target(`the window never pauses for ${LONGEST_PAUSE} ms`, `${whole(pause)} ms`, pause < LONGEST_PAUSE);
  target('the progress bar moves', `${steps} steps`, steps >= 5);
}

export const IMPORT_SECTIONS = {
  async import() {
    await byCommand();
    await inWindow();
  },
};
