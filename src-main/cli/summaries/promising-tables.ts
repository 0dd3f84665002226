// The flow-time experiment as text.
import { toDigits } from '../../../src-core/common/quantities';
import { cutOf, tardinessRatioOf, type Check } from '../../../src-core/promising/flow-time/acceptance';
import type { Accuracy } from '../../../src-core/promising/flow-time/accuracy';
import type { ExperimentResult } from '../../../src-core/promising/flow-time/experiment';
import { ESTIMATORS, type Delivery, type Estimator } from '../../../src-core/promising/flow-time/measure-instance';
import { SHOP_RULES, type ShopRule } from '../../../src-core/promising/flow-time/one-stage-shop';
import type { PaperFigures } from '../../../src-core/promising/flow-time/paper-figures';
import { aligned, counted } from '../output';

const NAMES: Record<Estimator, string> = {
  fifo: 'EF_FIFO',
  correctedFifo: 'EF_FIFO, corrected',
  edd: 'EF_EDD',
  totalWork: 'TWK',
  jobsInQueue: 'JIQ',
  smoothed: 'ESF',
};

const LEGEND = [
  'RER is the mean relative error of an estimated flow time, and CC its correlation with the real one.',
  'MAL is the mean distance of the completion from the promise or, for release timing, from the due date.',
].join('\n');

const SAME_DUE_DATES = [
  'Holding orders shortens the queue that due dates are made from, which inflates the cut.',
  '"Same due dates" keeps those of the run without release timing, and is the fair measure.',
].join('\n');

const accuracyCells = ({ relativeError, correlation, absoluteError }: Accuracy): string[] => [
  relativeError.toFixed(3),
  correlation.toFixed(4),
  absoluteError.toFixed(1),
];

function estimatorTable({ shops, paper }: ExperimentResult, rule: ShopRule): string {
  const rows = ESTIMATORS.map((estimator) => {
    const theirs = paper[rule].estimators[estimator];
    const published = theirs ? [theirs.relativeError, theirs.correlation, theirs.absoluteError.toFixed(1)] : [];
    return [NAMES[estimator], ...accuracyCells(shops[rule].estimators[estimator]), ...published.map(String)];
  });
  return aligned([[`${rule.toUpperCase()} shop`, 'RER', 'CC', 'MAL', 'Paper RER', 'Paper CC', 'Paper MAL'], ...rows]);
}

function timingRow(name: string, off: PaperFigures['timed'], on: PaperFigures['timed'] | Delivery): string[] {
  return [
    name,
    off.dueDateError.toFixed(1),
    on.dueDateError.toFixed(1),
    `${(100 * cutOf(off, on)).toFixed(1)}%`,
    off.tardiness.toFixed(1),
    on.tardiness.toFixed(1),
    tardinessRatioOf(off, on).toFixed(2),
    'promiseError' in on ? on.promiseError.toFixed(1) : '',
  ];
}

function timingTable({ shops, paper }: ExperimentResult): string {
  const rows = SHOP_RULES.flatMap((rule) => [
    timingRow(`${rule.toUpperCase()}, paper`, paper[rule].onArrival, paper[rule].timed),
    timingRow(`${rule.toUpperCase()}, ours`, shops[rule].onArrival, shops[rule].timed),
    timingRow(`${rule.toUpperCase()}, same due dates`, shops[rule].onArrival, shops[rule].timedSameDueDates),
  ]);
  const header = ['Release timing', 'MAL off', 'MAL on', 'Cut', 'Tardiness off', 'on', 'on/off', 'Promise error on'];
  return aligned([header, ...rows]);
}

function rollOutTable({ rollOuts }: ExperimentResult): string {
  return aligned([
    ['EDD shop, every tenth order', 'RER', 'CC', 'MAL'],
    [NAMES.edd, ...accuracyCells(rollOuts.formula)],
    ['Median of the roll-outs', ...accuracyCells(rollOuts.median)],
  ]);
}

function limitOf({ least, most }: Check): string {
  if (least === null) return `at most ${most}`;
  return most === null ? `at least ${least}` : `${least} to ${most}`;
}

function checkTable({ checks }: ExperimentResult): string {
  const rows = checks.map((check) => [
    check.name,
    limitOf(check),
    String(toDigits(check.measured, 4)),
    check.met ? 'met' : 'missed',
  ]);
  return aligned([['Check', 'Limit', 'Measured', 'Result'], ...rows]);
}

export function promisingTables(result: ExperimentResult): string {
  const { instances, seed, checks } = result;
  return [
    `Order promising after Shim and Lee (2012): means of ${counted(instances, 'instance')}, seed ${seed}.\n${LEGEND}`,
    ...SHOP_RULES.map((rule) => estimatorTable(result, rule)),
    timingTable(result),
    SAME_DUE_DATES,
    rollOutTable(result),
    checkTable(result),
    `${checks.filter((check) => check.met).length} of ${counted(checks.length, 'check')} met.`,
  ].join('\n\n');
}
