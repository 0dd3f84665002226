import type { Rule } from './settings';
import { NO_QUEUE, type Queue } from './station';
import { targetsOf } from './targets';
import { Urgency } from './urgency';

/** Names the queue to change over to, once the current one is empty. NO_QUEUE or the current one: stay. */
export type Choose = (waiting: Float64Array, current: number) => number;

function fullestAbove(levels: number[]): Choose {
  return (waiting) => {
    let [best, most] = [NO_QUEUE, -Infinity];
    for (let queue = 0; queue < waiting.length; queue++) {
      if (waiting[queue] === 0 || waiting[queue] - levels[queue] <= most) continue;
      best = queue;
      most = waiting[queue] - levels[queue];
    }
    return best;
  };
}

const urgencyOf = (queues: Queue[], forecast: number[]): Urgency =>
  new Urgency(queues, targetsOf(queues, forecast).items);

/** Each gives the rule as it stands under one forecast. */
export const CHOOSERS: Record<Rule, (queues: Queue[], forecast: number[]) => Choose> = {
  stay(queues, forecast) {
    const urgency = urgencyOf(queues, forecast);
    return (waiting, current) => {
      urgency.sort(waiting);
      const first = urgency.first(current);
      if (first === NO_QUEUE || waiting[first] === 0) return NO_QUEUE;
      return urgency.daysLeft[first] <= 0 || urgency.stretch(waiting, current) > 1 ? first : NO_QUEUE;
    };
  },
  // Never by stretched cycles, as the paper has it: items with long cycles would starve.
  dbl(queues, forecast) {
    const urgency = urgencyOf(queues, forecast);
    return (waiting) => {
      urgency.sort(waiting);
      const first = urgency.first();
      return urgency.daysLeft[first] < Infinity ? first : NO_QUEUE;
    };
  },
  'perkins-kumar': (queues) => fullestAbove(queues.map(() => 0)),
  lin(queues, forecast) {
    const costless = queues.map((queue) => ({ ...queue, setupCost: 0 }));
    return fullestAbove(targetsOf(costless, forecast).items.map(({ peak }) => peak));
  },
};
