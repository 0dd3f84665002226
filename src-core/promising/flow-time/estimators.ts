// Shim and Lee's estimates of an order's flow time, from its release to the end of its last lot.
// An allowance is the time from a release, or an arrival, to the due date.
import { workOf, type OrderSize } from './one-stage-shop';

/** What a shop knows of itself and of its demand in the long run. */
export interface ShopProfile {
  machines: number;
  /** Orders for each unit of time. */
  arrivalRate: number;
  mostLots: number;
  meanLotTime: number;
}

/** The least and the greatest allowance of the other unfinished orders; with none, Infinity and -Infinity. */
export interface AllowanceRange {
  shortest: number;
  longest: number;
}

/** EF_FIFO: the waiting work and the order's own, spread evenly over the machines. */
export const fifoFlowTime = (machines: number, order: OrderSize, waitingWork: number): number =>
  (waitingWork + workOf(order)) / machines;

/** EF_FIFO with what it leaves out: the rest of the running lots, and that the last lot has only one machine. */
export function correctedFifoFlowTime(
  machines: number,
  order: OrderSize,
  waitingWork: number,
  runningWork: number,
): number {
  const unevenEnd = (order.lotTime * (machines - 1)) / (2 * machines);
  return fifoFlowTime(machines, order, waitingWork + runningWork) + unevenEnd;
}

/**
 * The share of the orders arriving during `wait` that will be due sooner, if their allowances are spread evenly over
 * the range. It falls steadily as the order's own allowance runs down, but not below 0; this is its mean.
 */
export function overtakingShare(allowance: number, wait: number, others: AllowanceRange): number {
  const shortest = Math.min(allowance, others.shortest);
  const spread = Math.max(allowance, others.longest) - shortest;
  if (allowance === shortest) return 0;
  const atFirst = (allowance - shortest) / spread;
  const atLast = (allowance - wait - shortest) / spread;
  return atLast > 0 ? (atFirst + atLast) / 2 : atFirst ** 2 / (2 * (atFirst - atLast));
}

/** EF_EDD: the work that is ahead now, and that of the orders which will overtake while it is done. */
export function eddFlowTime(
  { machines, arrivalRate, mostLots, meanLotTime }: ShopProfile,
  order: OrderSize,
  workAhead: number,
  allowance: number,
  others: AllowanceRange,
): number {
  const wait = fifoFlowTime(machines, order, workAhead);
  const overtakers = arrivalRate * wait * overtakingShare(allowance, wait, others);
  return wait + (overtakers * (mostLots / 2) * meanLotTime) / machines;
}
