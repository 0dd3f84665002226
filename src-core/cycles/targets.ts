// Park's target cycles: the cheapest fixed cycle of each item, for which the machine has the time to change over.
import { sumOf } from '../common/lists';
import { loadOf } from './forecast';
import type { Queue } from './station';

/** Of an item that has no inflow, all are 0. */
export interface Target {
  /** Its forecast, in units a day. */
  rate: number;
  cycleDays: number;
  /** Its queue when its run should start. */
  peak: number;
  /** Its queue when its changeover should start. */
  trigger: number;
}

export interface Targets {
  load: number;
  /** The cost a day of ideal fixed cycles. Staying on an emptied item can beat it. */
  bound: number;
  items: Target[];
}

const BISECTIONS = 60;

const ratio = (above: number, below: number): number => (above === 0 ? 0 : above / below);

/** The least price of a day of changeovers at which they fit in the spare time. */
function priceOfTime(fits: (price: number) => boolean): number {
  if (fits(0)) return 0;
  let high = 1;
  while (!fits(high) && high < Infinity) high *= 2;
  while (fits(high / 2)) high /= 2;
  let low = high / 2;
  for (let round = 0; round < BISECTIONS; round++) {
    const middle = (low + high) / 2;
    if (fits(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** The forecast must be no overload. */
export function targetsOf(queues: Queue[], forecast: number[]): Targets {
  const load = loadOf(queues, forecast);
  const idleShares = queues.map(({ capacity }, index) => 1 - forecast[index] / capacity);
  const weights = queues.map(({ holdingCost }, index) => holdingCost * forecast[index] * idleShares[index]);
  const cycleAt = (price: number, index: number): number => {
    const { setupCost, changeoverDays } = queues[index];
    return weights[index] > 0 ? Math.sqrt((2 * (setupCost + price * changeoverDays)) / weights[index]) : 0;
  };
  const sum = (term: (queue: Queue, index: number) => number): number =>
    sumOf(queues, (queue, index) => (weights[index] > 0 ? term(queue, index) : 0));

  const price = priceOfTime((tried) => sum((queue, i) => ratio(queue.changeoverDays, cycleAt(tried, i))) <= 1 - load);
  const items = queues.map(({ changeoverDays }, index) => {
    const [rate, cycleDays] = [forecast[index], cycleAt(price, index)];
    const peak = cycleDays * idleShares[index] * rate;
    return { rate, cycleDays, peak, trigger: peak - changeoverDays * rate };
  });
  const bound = sum((queue, i) => ratio(queue.setupCost, items[i].cycleDays) + (weights[i] * items[i].cycleDays) / 2);
  return { load, bound, items };
}

/** Negative when it is overdue. What has no inflow is due at once if any of it waits, and otherwise never. */
export function daysToTrigger({ rate, trigger }: Target, waiting: number): number {
  if (rate > 0) return (trigger - waiting) / rate;
  return waiting > 0 ? -Infinity : Infinity;
}
