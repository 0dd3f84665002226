// Every figure of the experiment, for one instance.
import { meanOf } from '../../common/lists';
import type { Random } from '../../optimiser/random';
import { accuracyOf, type Accuracy } from './accuracy';
import { flowTimeOf, jobsInQueueEstimates, smoothedEstimates, totalWorkEstimates } from './baselines';
import { RUN_END, WARM_UP_END, type Instance } from './instances';
import { completionWithoutArrivals, likelyDates, type LikelyDates } from './look-ahead';
import type { ShopRule } from './one-stage-shop';
import { runShop, type OrderRecord } from './run-shop';

/** Roll-outs are dear, so only one order in this many gets them. */
const SAMPLE_STEP = 10;
/** Times that differ by less than this are the same. */
export const TIME_TOLERANCE = 1e-6;

export const ESTIMATORS = ['fifo', 'correctedFifo', 'edd', 'totalWork', 'jobsInQueue', 'smoothed'] as const;
export type Estimator = (typeof ESTIMATORS)[number];

/** Means over the orders. */
export interface Delivery {
  /** Between due date and completion, early or late: the MAL of release timing. */
  dueDateError: number;
  tardiness: number;
  /** Between promise and completion. */
  promiseError: number;
}

export interface ShopFigures {
  estimators: Record<Estimator, Accuracy>;
  onArrival: Delivery;
  /** Holding orders shortens the queue, and so the due dates that are made from it. */
  timed: Delivery;
  /** With the due dates of `onArrival`, which shows what the timing itself gains. */
  timedSameDueDates: Delivery;
}

interface RollOutFigures {
  median: Accuracy;
  /** EF_EDD, on the same orders. */
  formula: Accuracy;
  /** The shares of the orders that were complete by their 80% and their 90% date. */
  keptAt80: number;
  keptAt90: number;
}

/** The worst over the orders. Under EDD, later arrivals may rightly make an order later than was simulated. */
interface ForwardFigures {
  fifoLargestError: number;
  eddLargestOvershoot: number;
}

export interface Figures {
  shops: Record<ShopRule, ShopFigures>;
  rollOuts: RollOutFigures;
  forward: ForwardFigures;
}

/** Leaves out the empty shop at the start, and the end, when no more orders come to overtake. */
const isScored = ({ arrival, completion }: OrderRecord): boolean => arrival >= WARM_UP_END && completion <= RUN_END;

function deliveryOf(run: OrderRecord[]): Delivery {
  const scored = run.filter(isScored);
  return {
    dueDateError: meanOf(scored, ({ due, completion }) => Math.abs(due - completion)),
    tardiness: meanOf(scored, ({ due, completion }) => Math.max(0, completion - due)),
    promiseError: meanOf(scored, ({ promise, completion }) => Math.abs(promise - completion)),
  };
}

function shopFigures(instance: Instance, rule: ShopRule, onArrival: OrderRecord[]): ShopFigures {
  const scored = onArrival.filter(isScored);
  const flowTimes = scored.map(flowTimeOf);
  const score = (estimates: number[]): Accuracy => accuracyOf(estimates, flowTimes);
  const smoothed = smoothedEstimates(onArrival, instance.machines);
  const dueDates = onArrival.map((order) => order.due);
  return {
    estimators: {
      fifo: score(scored.map((order) => order.estimates.fifo)),
      correctedFifo: score(scored.map((order) => order.estimates.correctedFifo)),
      edd: score(scored.map((order) => order.estimates.edd)),
      totalWork: score(totalWorkEstimates(scored, instance.machines)),
      jobsInQueue: score(jobsInQueueEstimates(scored, instance.machines)),
      smoothed: score(scored.map((order) => smoothed[order.id])),
    },
    onArrival: deliveryOf(onArrival),
    timed: deliveryOf(runShop(instance, rule, { timesReleases: true })),
    timedSameDueDates: deliveryOf(runShop(instance, rule, { timesReleases: true, dueDates })),
  };
}

function rollOutFigures(sample: (LikelyDates & { order: OrderRecord })[]): RollOutFigures {
  const flowTimes = sample.map(({ order }) => flowTimeOf(order));
  const medians = sample.map(({ order, median }) => median - order.release);
  const formulas = sample.map(({ order }) => order.estimates.edd);
  const keptAt = (date: keyof LikelyDates): number =>
    meanOf(sample, (entry) => Number(entry.order.completion <= entry[date] + TIME_TOLERANCE));
  return {
    median: accuracyOf(medians, flowTimes),
    formula: accuracyOf(formulas, flowTimes),
    keptAt80: keptAt('at80'),
    keptAt90: keptAt('at90'),
  };
}

/** `random` draws only the roll-outs' future orders, and must not be the one that drew the instance. */
export function measureInstance(instance: Instance, random: Random): Figures {
  const fifoForward: number[] = [];
  const fifoRun = runShop(instance, 'fifo', {
    onRelease: (order, shop) => (fifoForward[order.id] = completionWithoutArrivals(shop, order)),
  });
  const sample: (LikelyDates & { order: OrderRecord; forward: number })[] = [];
  const eddRun = runShop(instance, 'edd', {
    onRelease(order, shop) {
      if (order.id % SAMPLE_STEP > 0) return;
      const forward = completionWithoutArrivals(shop, order);
      sample.push({ order, forward, ...likelyDates(shop, order, instance, random) });
    },
  });
  return {
    shops: { fifo: shopFigures(instance, 'fifo', fifoRun), edd: shopFigures(instance, 'edd', eddRun) },
    rollOuts: rollOutFigures(sample.filter(({ order }) => isScored(order))),
    forward: {
      fifoLargestError: Math.max(...fifoRun.map(({ id, completion }) => Math.abs(fifoForward[id] - completion))),
      eddLargestOvershoot: Math.max(0, ...sample.map(({ order, forward }) => forward - order.completion)),
    },
  };
}
