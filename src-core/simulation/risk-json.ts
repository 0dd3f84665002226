// A risk as the command line gives it. Each figure stands alone, with its 95% interval beside it.
import { MINUTE, stamp } from '../plant/time';
import type { Estimate } from './estimates';
import type { Risk } from './risk';

const rounded = (value: number): number => Math.round(value * 1e6) / 1e6;

function figure(name: string, { value, low, high }: Estimate, write: (value: number) => unknown = rounded): object {
  return { [name]: write(value), [`${name}Interval`]: [write(low), write(high)] };
}

export function riskToJson(risk: Risk): object {
  const at = (time: number): string => stamp(risk.origin + time);
  return {
    planStart: at(0),
    runs: risk.runs,
    seed: risk.seed,
    varies: risk.varies,
    plannedLateOrders: risk.plannedLateOrders,
    ...figure('lateOrders', risk.lateOrders),
    ...figure('weightedTardinessMinutes', risk.weightedTardinessMinutes),
    orders: risk.orders.map(({ order, due, planned, onTime, p50, p90, culprit }) => ({
      order,
      due: due === null ? null : at(due),
      planned: at(planned),
      ...figure('onTime', onTime),
      ...figure('p50', p50, at),
      ...figure('p90', p90, at),
      culprit,
    })),
    machines: risk.machines.map(({ machine, utilisation, down, queue, waitSeconds }) => ({
      machine,
      ...figure('utilisation', utilisation),
      ...figure('down', down),
      ...figure('queue', queue),
      ...figure('waitMinutes', waitSeconds, (seconds) => rounded(seconds / MINUTE)),
    })),
    culprits: risk.culprits.map(({ machine, lateOrders, share }) => ({
      machine,
      share: rounded(share),
      ...figure('lateOrders', lateOrders),
    })),
  };
}
