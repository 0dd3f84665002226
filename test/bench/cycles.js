// How soon changeover advice follows a new count, and how long Park's experiment takes.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser, serveApp } from '../browser/served-app.js';
import { makeInflowPlant } from '../support/make-inflow-plant.js';
import { measured, plantFolder, SHARED } from './command.js';
import { inMilliseconds, percent, quantile, table, target } from './report.js';

const [ITEMS, COUNTS, ADVICE_MILLISECONDS] = [100, 20, 100];
const EXPERIMENT_SECONDS = 10;

/** Runs in the page: types a count, and times the first frame with the advice that follows from it. */
async function timeAdvice(field, waiting) {
  const { document, requestAnimationFrame, MutationObserver } = globalThis;
  const screen = document.querySelector('.cycles');
  const advised = new Promise((resolve) => {
    const observer = new MutationObserver(() => screen.ariaBusy === 'false' && resolve(observer.disconnect()));
    observer.observe(screen, { attributeFilter: ['aria-busy'] });
  });
  const began = performance.now();
  field.value = waiting;
  for (const kind of ['input', 'change']) field.dispatchEvent(new Event(kind));
  await advised;
  await new Promise(requestAnimationFrame);
  return performance.now() - began;
}

async function waitsOn(tables, browser) {
  const app = await serveApp(plantFolder(tables));
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  try {
    await page.goto(app.url);
    await page.getByRole('group', { name: 'Changeover figures' }).waitFor();
    const waits = [];
    for (let count = 0; count < COUNTS; count++) {
      // A planner takes at least this long to type the next one.
      await page.waitForTimeout(500);
      waits.push(
        await page
          .getByLabel(/^Waiting/)
          .nth(count)
          .evaluate(timeAdvice, String(1001 + count)),
      );
    }
    return waits;
  } finally {
    await Promise.all([page.close(), app.stop()]);
  }
}

async function advice(seed) {
  const row = table(`From a typed count to advice on the screen, ${ITEMS} items`, ['Load', 'Median', 'Worst']);
  const browser = await launchBrowser();
  let worst = 0;
  for (const load of [0.5, 0.85]) {
    const waits = await waitsOn(makeInflowPlant({ items: ITEMS, load, seed: Number(seed) }), browser);
    row(load, ...[0.5, 1].map((share) => inMilliseconds(quantile(waits, share))));
    worst = Math.max(worst, ...waits);
  }
  await browser.close();
  const wanted = `advice for ${ITEMS} items in ${ADVICE_MILLISECONDS} ms`;
  target(wanted, `at worst ${inMilliseconds(worst)}`, worst <= ADVICE_MILLISECONDS);
}

async function experiment(seed) {
  const plants = [1, 2, 3].map((number) => join(SHARED, 'plants', `cycles-${number}`)).filter(existsSync);
  const { code, output, errors, seconds } = await measured(['experiment', 'changeover', ...plants, '--seed', seed]);
  if (code !== 0) throw new Error(`drumline experiment exited with ${code}: ${errors}`);
  const [furthest, took] = [JSON.parse(output).furthestFromPaper, `${seconds.toFixed(1)} s`];
  table("Park's experiment", ['In all', 'Furthest from the paper'])(took, percent(furthest));
  target(`the changeover experiment in ${EXPERIMENT_SECONDS} s`, took, seconds <= EXPERIMENT_SECONDS);
  target("every ratio within 15% of the paper's", percent(furthest), furthest <= 0.15);
}

export const CYCLE_SECTIONS = { 'cycles-advice': advice, 'cycles-experiment': experiment };
