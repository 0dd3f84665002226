// The random shops and orders of the experiment.
import type { Random } from '../../optimiser/random';
import { fifoFlowTime, type ShopProfile } from './estimators';
import type { OrderSize } from './one-stage-shop';

const MOST_MACHINES = 10;
/** The paper gives no load or length of run. These bring its figures about. */
const LOAD = 0.98;
export const WARM_UP_END = 10_000;
export const RUN_END = 100_000;

export interface Design {
  products: number;
  mostLots: number;
  /** On average a customer allows this many times the FIFO estimate. */
  meanPatience: number;
}

export const DESIGNS: readonly Design[] = [10, 50, 100].flatMap((products) =>
  [20, 60].flatMap((mostLots) => [1, 1.5].map((meanPatience) => ({ products, mostLots, meanPatience }))),
);

export interface Demand extends ShopProfile {
  /** By product. */
  lotTimes: number[];
  meanPatience: number;
}

/** It has no due date yet, because that depends on the queue that it finds. */
export interface Enquiry extends OrderSize {
  arrival: number;
  patience: number;
}

export interface Instance extends Demand {
  /** In the order of their arrival. */
  enquiries: Enquiry[];
}

const wholeBetween = (random: Random, least: number, most: number): number => least + random.below(most - least + 1);

export function drawEnquiry(demand: Demand, after: number, random: Random): Enquiry {
  return {
    arrival: after - Math.log(random.fraction()) / demand.arrivalRate,
    lots: wholeBetween(random, 1, demand.mostLots),
    lotTime: demand.lotTimes[random.below(demand.lotTimes.length)],
    patience: demand.meanPatience * (0.5 + random.fraction()),
  };
}

export const dueDateOf = (enquiry: Enquiry, machines: number, waitingWork: number): number =>
  enquiry.arrival + enquiry.patience * fifoFlowTime(machines, enquiry, waitingWork);

export function drawInstance({ products, mostLots, meanPatience }: Design, random: Random): Instance {
  const machines = wholeBetween(random, 1, MOST_MACHINES);
  const lotTimes = Array.from({ length: products }, () => wholeBetween(random, machines, 10 * machines));
  const meanLotTime = lotTimes.reduce((sum, time) => sum + time) / products;
  const arrivalRate = (LOAD * machines) / ((meanLotTime * (mostLots + 1)) / 2);
  const instance: Instance = { machines, arrivalRate, mostLots, meanLotTime, lotTimes, meanPatience, enquiries: [] };
  let next = drawEnquiry(instance, 0, random);
  while (next.arrival <= RUN_END) {
    instance.enquiries.push(next);
    next = drawEnquiry(instance, next.arrival, random);
  }
  return instance;
}
