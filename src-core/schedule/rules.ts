// The dispatching rules, as priorities for the dispatcher.
import { HORIZON } from '../plant/time';
import type { Priorities } from '../shop/dispatcher';
import { toKey } from '../shop/heap';
import { shortestRuns, type Shop } from '../shop/shop';
import type { Rule } from './settings';

/** Apparent tardiness cost looks this many mean runs ahead, and this many mean setups. */
const ATC_SLACK_SCALE = 6;
const ATC_SETUP_SCALE = 4;

/** The clock time that each operation's work and wait take on average, closed time included. */
export function clockTimes(shop: Shop): Float64Array {
  const times = new Float64Array(shop.size).fill(Infinity);
  const stretch = shop.groups.map((machines) => HORIZON / Math.max(1, ...machines.map((m) => shop.calendars[m].total)));
  shop.modeOp.forEach((op, mode) => {
    times[op] = Math.min(times[op], shop.run[mode] * stretch[shop.group[mode]] + shop.wait[mode]);
  });
  return times;
}

/** For each operation, the longest sum of `times` from its start to the end of its order. */
export function tailsOf(shop: Shop, times: ArrayLike<number>): Float64Array {
  const tails = new Float64Array(shop.size);
  for (let op = shop.size - 1; op >= 0; op--) {
    for (let arc = shop.succFirst[op]; arc < shop.succFirst[op + 1]; arc++) {
      tails[op] = Math.max(tails[op], tails[shop.succs[arc]]);
    }
    tails[op] += times[op];
  }
  return tails;
}

function mean(values: Int32Array): number {
  return Math.max(1, values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length));
}

function slackRule(shop: Shop, rule: 'cr' | 'atc'): Priorities {
  const tails = tailsOf(shop, clockTimes(shop));
  const due = (op: number): number => Math.min(2 * HORIZON, shop.due[shop.order[op]]);
  const [slackScale, setupScale] = [ATC_SLACK_SCALE * mean(shop.run), ATC_SETUP_SCALE * mean(shop.setup)];
  const criticalRatio: Priorities['urgency'] = (op, _mode, _setup, now) => (due(op) - now) / Math.max(1, tails[op]);
  // The negative logarithm of the usual index, which does not underflow for distant due dates.
  const tardinessCost: Priorities['urgency'] = (op, _mode, setup, now) =>
    Math.log(Math.max(1, tails[op]) / Math.max(1e-9, shop.weight[shop.order[op]])) +
    Math.max(0, due(op) - tails[op] - now) / slackScale +
    setup / setupScale;
  const keys = Int32Array.from(tails, (tail, op) => toKey(due(op) - tail));
  return { keys, setupWeight: 0, urgency: rule === 'cr' ? criticalRatio : tardinessCost };
}

export function prioritiesOf(shop: Shop, rule: Rule): Priorities {
  const byKeys = (keys: Int32Array | null): Priorities => ({ keys, setupWeight: 0, urgency: null });
  switch (rule) {
    case 'edd':
      return byKeys(shop.order.map((order) => toKey(shop.due[order])));
    case 'fifo':
      return byKeys(null);
    case 'spt':
      return byKeys(shortestRuns(shop));
    default:
      return slackRule(shop, rule);
  }
}
