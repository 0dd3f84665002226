// How fast a plan is simulated and an order quoted, and whether quoted dates hold.
import { join } from 'node:path';
import { makePlant } from '../support/make-plant.js';
import { measured, plantFolder } from './command.js';
import { withPlant } from './open-in-browser.js';
import { inMilliseconds, mean, percent, quantile, table, target, whole } from './report.js';

/** They make 14,206 operations. */
const ORDERS = 600;
const [RUNS, RUNS_SECONDS] = [1000, 10];
const [QUOTES, QUOTE_MILLISECONDS] = [20, 300];
/** A planner takes at least this long to choose an item. */
const CHOOSING_MILLISECONDS = 2000;
const ACCEPTED = 50;
const [LEAST_HELD, MOST_HELD] = [0.85, 0.97];

const RELIABILITY = ['Resource', 'Run variation %', 'Hours between failures', 'Repair hours'];
const RUN_TIMES = { reliability: [RELIABILITY, ['', 20, '', '']] };
const EVERYTHING = {
  reliability: [RELIABILITY, ['', 15, 200, 4]],
  punctuality: [
    ['Item', 'Late %', 'Days late'],
    ['', 10, 1],
  ],
};

async function drumline(...args) {
  const { code, output, errors, seconds } = await measured(args.map(String));
  if (code !== 0) throw new Error(`drumline ${args[0]} exited with ${code}: ${errors}`);
  return { ...JSON.parse(output), seconds };
}

/** Like one of the plant's own orders. */
function enquiry({ orders: [header, ...rows] }, number) {
  const row = rows[(7 * number) % rows.length];
  return ['Item', 'Quantity'].map((name) => String(row[header.indexOf(name)]));
}

async function simulation(seed) {
  const folder = plantFolder({ ...makePlant({ orders: ORDERS }), ...EVERYTHING });
  const { seconds } = await drumline('simulate', folder, '--runs', RUNS, '--seed', seed);
  table(`drumline simulate, ${ORDERS} orders`, ['Runs', 'In all'])(whole(RUNS), `${seconds.toFixed(1)} s`);
  target(
    `14,206 operations: ${whole(RUNS)} runs in ${RUNS_SECONDS} s`,
    `${seconds.toFixed(1)} s`,
    seconds <= RUNS_SECONDS,
  );
}

/** Runs in the page: types the quantity, and times the frames with the answer and with everyone's chances. */
async function timeAnswer(field, quantity) {
  const { document, requestAnimationFrame } = globalThis;
  const began = performance.now();
  field.value = quantity;
  field.dispatchEvent(new Event('input'));
  async function until(isThere) {
    do {
      if (performance.now() - began > 20_000) throw new Error('A quote had no answer.');
      await new Promise(requestAnimationFrame);
    } while (!isThere());
    return performance.now() - began;
  }
  const answer = await until(() => document.querySelector('[aria-busy="false"]'));
  return [
    answer,
    await until(() => !document.querySelector('[aria-label="Ways to take it on"]').innerText.includes('…')),
  ];
}

async function quoting() {
  const tables = { ...makePlant({ orders: ORDERS }), ...EVERYTHING };
  const times = await withPlant(tables, async (page) => {
    await page.getByRole('navigation').getByRole('button', { name: 'Quote' }).click();
    await page.waitForTimeout(CHOOSING_MILLISECONDS);
    const waits = [];
    for (let number = 1; number <= QUOTES; number++) {
      const [item, quantity] = enquiry(tables, number);
      await page.getByLabel('Quantity').fill('');
      await page.getByLabel('Item').fill(item);
      waits.push(await page.getByLabel('Quantity').evaluate(timeAnswer, quantity));
    }
    return waits;
  });
  const [answers, chances] = [0, 1].map((stage) => times.map((each) => each[stage]));
  const row = table(`${QUOTES} quotes at 14,206 operations`, ['From the last key until'.padEnd(28), 'Median', 'Worst']);
  const spread = (values) => [0.5, 1].map((share) => inMilliseconds(quantile(values, share)));
  row('The quote is shown', ...spread(answers));
  row("Other orders' chances too", ...spread(chances));
  const worst = Math.max(...answers);
  target(
    `14,206 operations: every quote in ${QUOTE_MILLISECONDS} ms`,
    inMilliseconds(worst),
    worst <= QUOTE_MILLISECONDS,
  );
}

/** Each at the date that is 90% sure. */
async function acceptMany(tables, seed) {
  const folder = plantFolder(tables);
  const file = join(folder, 'quoting.plant');
  await drumline('import', folder, '--into', file);
  let runSeed = 1000 * seed;
  const simulated = async (runs) => (await drumline('simulate', file, '--runs', runs, '--seed', ++runSeed)).orders;
  const [promised, atOnce] = [(await simulated(1)).map(({ planned }) => planned), []];
  for (let number = 0; number < ACCEPTED; number++) {
    const [item, quantity] = enquiry(tables, number);
    const terms = ['--item', item, '--quantity', quantity, '--seed', ++runSeed, '--accept', `Q${number}`];
    promised.push((await drumline('quote', file, ...terms)).promise);
    if (number % 5 === 2) atOnce.push((await simulated(RUNS)).at(-1).onTime);
  }
  const orders = await simulated(RUNS);
  const later = orders.filter(({ planned }, index) => planned > promised[index]).length;
  return { later, atOnce, atEnd: orders.slice(-ACCEPTED).map(({ onTime }) => onTime) };
}

async function promises(seed) {
  const row = table(`${ACCEPTED} orders accepted at their 90% dates, on 100: the share of fresh runs on time`, [
    'What varies',
    'Orders later',
    'When accepted'.padEnd(20),
    `After all ${ACCEPTED}`.padEnd(20),
  ]);
  const ranged = (shares) =>
    `${percent(mean(shares))} (${percent(Math.min(...shares), 0)} to ${percent(Math.max(...shares), 0)})`;
  for (const [plantSeed, name, variation] of [
    [1, 'Everything', EVERYTHING],
    [2, 'Run times', RUN_TIMES],
  ]) {
    const { later, atOnce, atEnd } = await acceptMany(
      { ...makePlant({ orders: 100, seed: plantSeed }), ...variation },
      seed,
    );
    row(name, later, ranged(atOnce), ranged(atEnd));
    const held = [atOnce, atEnd].map(mean);
    target(`${name}: no order is done later than it was or was promised`, `${later} are`, later === 0);
    target(
      `${name}: 90% dates hold in ${percent(LEAST_HELD, 0)} to ${percent(MOST_HELD, 0)} of fresh runs`,
      held.map((share) => percent(share)).join(', and then '),
      held.every((share) => share >= LEAST_HELD && share <= MOST_HELD),
    );
  }
}

export const PROMISING_SECTIONS = { simulate: simulation, quote: quoting, promises };
