// Weighted tardiness, speed and memory on synthetic plants that use every rule.
import { makePlant } from '../support/make-plant.js';
import { plantFolder, schedule } from './command.js';
import { mean, percent, table, target, whole } from './report.js';

/** By seed from 1: the least weighted tardiness of 13 dispatching rules, measured with another program. */
const SIZES = [
  { orders: 100, seconds: 10, wanted: 0.65, bestRule: [39_597, 130_992] },
  { orders: 500, seconds: 10, wanted: 0.45, bestRule: [444_417, 130_532] },
  { orders: 5000, seconds: 30, wanted: 0.15, bestRule: [5_368_332], gigabytes: 1.5 },
];
const REPEATS = 3;
const STOP_AFTER = 5000;

const folderOf = (orders, seed = 1) => plantFolder(makePlant({ orders, seed }));
const tardiness = ({ kpis }) => kpis.weightedTardinessMinutes;

async function compare(title, flags, seed) {
  const row = table(title, [
    'Orders, seed',
    'Operations',
    'edd',
    'atc',
    'Best of 13 rules',
    'Drumline',
    'Below it',
    'Search',
    'In all',
    'Memory',
  ]);
  const sizes = [];
  for (const size of SIZES) {
    const runs = [];
    for (const [i, baseline] of size.bestRule.entries()) {
      const folder = folderOf(size.orders, i + 1);
      const rules = [await schedule(folder, '--method edd'), await schedule(folder, '--method atc')];
      const run = await schedule(folder, `--seconds ${size.seconds} --seed ${seed}${flags}`);
      const below = 1 - tardiness(run) / baseline;
      const figures = [run.operations, ...rules.map(tardiness), baseline, tardiness(run)].map(whole);
      const costs = [
        `${run.search.seconds.toFixed(2)} s`,
        `${run.seconds.toFixed(1)} s`,
        `${run.gigabytes.toFixed(2)} GB`,
      ];
      row(`${whole(size.orders)}, ${i + 1}`, ...figures, percent(below), ...costs);
      runs.push({ ...run, below });
    }
    sizes.push({ ...size, runs });
  }
  return sizes;
}

async function plants(seed) {
  const sizes = await compare('Synthetic plants: weighted tardiness in minutes', '', seed);
  for (const { orders, seconds, wanted, gigabytes, runs } of sizes) {
    const below = mean(runs.map((run) => run.below));
    target(
      `${whole(orders)} orders, ${seconds} s: ${percent(wanted, 0)} below the best rule`,
      percent(below),
      below >= wanted,
    );
    const peak = runs[0].gigabytes;
    if (gigabytes)
      target(`${whole(orders)} orders: at most ${gigabytes} GB`, `${peak.toFixed(2)} GB`, peak <= gigabytes);
  }
  const overrun =
    1000 * Math.max(...sizes.flatMap(({ seconds, runs }) => runs.map((run) => run.search.seconds - seconds)));
  target('the search ends within 200 ms of its time limit', `${whole(overrun)} ms`, overrun <= 200);
}

async function speed() {
  const row = table(`Speed: the median of ${REPEATS} runs`, [
    'Orders',
    'Operations',
    'edd, CSV to JSON',
    "Ctrl-C to the search's end",
    'Ctrl-C to JSON',
  ]);
  async function median(run) {
    const runs = [];
    while (runs.length < REPEATS) runs.push(await run());
    return runs.sort((a, b) => a.seconds - b.seconds)[REPEATS >> 1];
  }
  const [times, delays] = [new Map(), []];
  for (const { orders } of SIZES) {
    const folder = folderOf(orders);
    const rule = await median(() => schedule(folder, '--method edd'));
    // Windows has no signal to send.
    const stop =
      process.platform !== 'win32' &&
      (await median(() => schedule(folder, '--seconds 60', { interruptAfter: STOP_AFTER })));
    const delay = stop && 1000 * stop.search.seconds - STOP_AFTER;
    if (stop) delays.push(delay);
    row(
      whole(orders),
      whole(rule.operations),
      `${rule.seconds.toFixed(2)} s`,
      ...(stop ? [delay, 1000 * stop.seconds].map((time) => `${whole(time)} ms`) : []),
    );
    times.set(orders, rule.seconds);
  }
  const slowest = Math.max(...delays);
  if (delays.length > 0) target('the search ends within 200 ms of Stop', `${whole(slowest)} ms`, slowest <= 200);
  const [large, ratio] = [times.get(5000), times.get(5000) / times.get(500)];
  target('5,000 orders by edd: CSV to JSON in 5 s', `${large.toFixed(2)} s`, large <= 5);
  target('5,000 orders by edd: at most 15 times the time for 500', `${ratio.toFixed(1)} times`, ratio <= 15);
}

export const GENERATED_SECTIONS = {
  plants,
  'whole-lots': (seed) => compare('The same plants with --no-split-lots', ' --no-split-lots', seed),
  speed,
};
