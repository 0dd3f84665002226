import { stamp } from '../plant/time';
import type { Advice } from './advice';
import type { Costs } from './simulation';
import type { Station } from './station';

/** The result of `drumline cycles`. */
export function adviceToJson(station: Station, advice: Advice, costs: Costs): object {
  const { rule, days, targets, alpha, next } = advice;
  const at = (time: number | null | undefined): string | null =>
    typeof time === 'number' ? stamp(station.origin + time) : null;
  return {
    machine: station.machine,
    rule,
    days,
    load: targets.load,
    alpha,
    bound: targets.bound,
    ...costs,
    items: station.queues.map(({ item, waiting }, queue) => {
      const { rate, cycleDays, peak, trigger } = targets.items[queue];
      const target = rate > 0 ? { cycleDays, peak, trigger } : { cycleDays: null, peak: null, trigger: null };
      return { item, ...target, waiting, perDay: rate };
    }),
    next: { ...next, at: at(next.at?.even), onCalendar: at(next.at?.onCalendar) },
    runs: advice.runs.map(({ item, setup, start, end, quantity, leaves, trailing }) => ({
      item,
      setupStart: at(setup?.start),
      start: at(start),
      end: at(end),
      quantity,
      leaves: at(leaves),
      trailing,
    })),
  };
}
