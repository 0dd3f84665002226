// The dispatching rules, as rankings for the kernel's dispatcher.
import { columnMean } from '../common/lists';
import type { Kernel } from '../kernel/kernel';
import { NEVER } from '../plant/time';
import { shortestRuns } from '../shop/shop';
import { tailsOf } from '../shop/tails';
import type { Rule } from './settings';

/** Apparent tardiness cost looks ahead by this many mean orders' paths, and by this many mean setups. */
const ATC_SLACK_SCALE = 0.5;
const ATC_SETUP_SCALE = 2;

const KEY_LIMIT = 4 * NEVER;

/** Any number as a key of the dispatcher. */
export const toKey = (value: number): number => Math.max(-KEY_LIMIT, Math.min(KEY_LIMIT, value));

const scaleOf = (values: Int32Array | Float64Array): number => Math.max(1, columnMean(values));

/** Leaves the rule's plan in the kernel's hand. */
export function dispatchByRule(kernel: Kernel, rule: Rule): void {
  const { shop, call } = kernel;
  kernel.rankBy(rule === 'fifo' ? 'arrival' : 'keys');
  if (rule === 'edd') kernel.ints('keys').set(shop.order.map((order) => toKey(shop.due[order])));
  if (rule === 'spt') kernel.ints('keys').set(shortestRuns(shop));
  if (rule === 'cr' || rule === 'atc') {
    const tails = tailsOf(shop);
    kernel.floats('tails').set(tails);
    kernel.ints('keys').set(shop.order.map((order, op) => toKey(Math.min(NEVER, shop.due[order]) - tails[op])));
    if (rule === 'cr') kernel.rankBy('criticalRatio');
    else kernel.rankBy('tardinessCost', 1 / (ATC_SETUP_SCALE * scaleOf(shop.setup)), ATC_SLACK_SCALE * scaleOf(tails));
  }
  call.dispatch();
}
