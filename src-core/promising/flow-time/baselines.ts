// The usual estimates of flow time that the paper compares its own with. Each gives one for every order, in turn.
// The weights are fitted to the very orders that are estimated, which flatters TWK and JIQ.
import { workOf, type OrderSize } from './one-stage-shop';

const SMOOTHING = 0.1;
/** Two columns that are this close to proportional cannot be told apart. */
const COLLINEAR = 1e-12;

export interface PastOrder extends OrderSize {
  release: number;
  completion: number;
  lotsWaiting: number;
}

export const flowTimeOf = ({ release, completion }: PastOrder): number => completion - release;

const ownTimeOf = (order: OrderSize, machines: number): number => workOf(order) / machines;
const dot = (a: number[], b: number[]): number => a.reduce((sum, value, i) => sum + value * b[i], 0);

/** TWK: a multiple of the order's own work, by least squares. */
export function totalWorkEstimates(orders: readonly PastOrder[], machines: number): number[] {
  const own = orders.map((order) => ownTimeOf(order, machines));
  const weight = dot(own, orders.map(flowTimeOf)) / dot(own, own);
  return own.map((time) => weight * time);
}

/** JIQ: a multiple of the order's own work and one of the lots that wait, by least squares. */
export function jobsInQueueEstimates(orders: readonly PastOrder[], machines: number): number[] {
  const own = orders.map((order) => ownTimeOf(order, machines));
  const queue = orders.map((order) => order.lotsWaiting);
  const flow = orders.map(flowTimeOf);
  const [ownSquares, queueSquares, cross] = [dot(own, own), dot(queue, queue), dot(own, queue)];
  const determinant = ownSquares * queueSquares - cross ** 2;
  if (determinant <= COLLINEAR * ownSquares * queueSquares) return totalWorkEstimates(orders, machines);
  const ownWeight = (dot(own, flow) * queueSquares - dot(queue, flow) * cross) / determinant;
  const queueWeight = (dot(queue, flow) * ownSquares - dot(own, flow) * cross) / determinant;
  return own.map((time, i) => ownWeight * time + queueWeight * queue[i]);
}

/** ESF: the smoothed flow time of the orders that were complete at the release. `orders` is a whole run, by release. */
export function smoothedEstimates(orders: readonly PastOrder[], machines: number): number[] {
  const completed = orders.toSorted((a, b) => a.completion - b.completion);
  let seen = 0;
  let smoothed: number | undefined;
  return orders.map((order) => {
    for (; seen < completed.length && completed[seen].completion <= order.release; seen++) {
      const flowTime = flowTimeOf(completed[seen]);
      smoothed = smoothed === undefined ? flowTime : SMOOTHING * flowTime + (1 - SMOOTHING) * smoothed;
    }
    return smoothed ?? ownTimeOf(order, machines);
  });
}
