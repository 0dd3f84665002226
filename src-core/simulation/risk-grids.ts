// A risk's lists, for export.
import { HOUR, stamp } from '../plant/time';
import { gridOf, type Grid } from '../reports/grid';
import { dueText, hundredths } from '../reports/plan-grids';
import type { Culprit, Risk } from './risk';

export const culpritName = ({ machine }: Culprit): string => machine ?? 'Supplies';

const percent = (share: number): number => hundredths(100 * share);

export function orderRiskGrid({ origin, orders }: Risk): Grid {
  return gridOf('Order risk', orders, [
    ['Order', 'code', ({ order }) => order],
    ['Due', 'moment', ({ due }) => (due === null ? null : dueText(origin + due))],
    ['Planned', 'moment', ({ planned }) => stamp(origin + planned)],
    ['On time %', 'number', ({ onTime }) => percent(onTime.value)],
    ['On time % at least', 'number', ({ onTime }) => percent(onTime.low)],
    ['On time % at most', 'number', ({ onTime }) => percent(onTime.high)],
    ['P50', 'moment', ({ p50 }) => stamp(origin + p50.value)],
    ['P90', 'moment', ({ p90 }) => stamp(origin + p90.value)],
    ['Most often late for', 'text', ({ culprit }) => culprit && culpritName(culprit)],
  ]);
}

export function machineRiskGrid({ machines, culprits }: Risk): Grid {
  const lateOrders = new Map(culprits.map(({ machine, lateOrders }) => [machine, lateOrders.value]));
  return gridOf('Machine risk', machines, [
    ['Machine', 'code', ({ machine }) => machine],
    ['Busy %', 'number', ({ utilisation }) => percent(utilisation.value)],
    ['Down %', 'number', ({ down }) => percent(down.value)],
    ['Jobs waiting', 'number', ({ queue }) => hundredths(queue.value)],
    ['Wait hours', 'number', ({ waitSeconds }) => hundredths(waitSeconds.value / HOUR)],
    ['Orders made late', 'number', ({ machine }) => hundredths(lateOrders.get(machine) ?? 0)],
  ]);
}
