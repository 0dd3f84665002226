import type { PlantTables } from '../../src-core/plant/tables';
import { endOf, HOUR, stamp, toMinute } from '../../src-core/plant/time';
import type { Kpis, Schedule } from '../../src-core/schedule/schedule';
import type { Ending, Progress, SolveResult } from '../engine/protocol';
import { aligned, counted, figure, note } from './output';

const LATE_ORDERS_SHOWN = 10;
const SECONDS_BETWEEN_NOTES = 1;

const ENDINGS: Record<Exclude<Ending, 'rule' | 'kept'>, string> = {
  limit: 'the search reached its limit',
  stopped: 'the search was stopped',
  optimal: 'no plan can do better on the first aims',
};

const minutes = (value: number): string => `${figure(Math.round(value))} min`;

function briefly({ lateOrders, weightedTardinessMinutes, makespanMinutes, setupMinutes }: Kpis): string {
  return `${figure(lateOrders)} late, weighted tardiness ${minutes(weightedTardinessMinutes)}, makespan ${minutes(makespanMinutes)}, setups ${minutes(setupMinutes)}`;
}

export function progressNotes(): (progress: Progress) => void {
  let nextAt = 0;
  return ({ seconds, kpis }) => {
    if (seconds < nextAt) return;
    nextAt = seconds + SECONDS_BETWEEN_NOTES;
    note(`${seconds.toFixed(1).padStart(5)} s  ${briefly(kpis)}`);
  };
}

function lateOrders({ orders, origin }: Schedule, tables: PlantTables): string[] {
  const late = tables.orders
    .map(({ order, due }, i) => ({ order, due, done: origin + orders[i].done }))
    .flatMap(({ order, due, done }) =>
      due !== null && done > endOf(due) ? [{ order, due, done, by: done - endOf(due) }] : [],
    )
    .sort((a, b) => b.by - a.by);
  if (late.length === 0) return [];
  const rows = late
    .slice(0, LATE_ORDERS_SHOWN)
    .map(({ order, due, done, by }) => [order, toMinute(due), toMinute(stamp(done)), figure(by / HOUR)]);
  const more = late.length > rows.length ? [`and ${figure(late.length - rows.length)} more`] : [];
  return ['', aligned([['Late order', 'Due', 'Done', 'Hours late'], ...rows]), ...more];
}

const plannedWith = ({ method, drum }: Schedule): string =>
  drum
    ? `Planned by drum-buffer-rope, with ${drum.workCenters.join(', ')} as the drum and a buffer of ${minutes(drum.bufferMinutes)}.`
    : `Planned with the ${method} rule.`;

export function scheduleSummary({ schedule, ending, seconds }: SolveResult, tables: PlantTables): string {
  const { kpis, bounds, orders, jobs, operations, purchases } = schedule;
  const bound = (value: number): string =>
    value >= 1 ? `no plan can do better than ${minutes(Math.floor(value))}` : '';
  return [
    ending === 'rule' || ending === 'kept'
      ? plannedWith(schedule)
      : `Optimised for ${seconds.toFixed(1)} s: ${ENDINGS[ending]}.`,
    `${counted(orders.length, 'order')}, ${counted(jobs.length, 'job')}, ${counted(operations.length, 'operation')}, ${counted(purchases.length, 'purchase')}.`,
    '',
    aligned([
      ['Plan start', toMinute(stamp(schedule.origin))],
      ['Late orders', figure(kpis.lateOrders)],
      ['Weighted tardiness', minutes(kpis.weightedTardinessMinutes), bound(bounds.weightedTardinessMinutes)],
      ['Makespan', minutes(kpis.makespanMinutes), bound(bounds.makespanMinutes)],
      ['Setups', minutes(kpis.setupMinutes)],
      ['Mean flow time', minutes(kpis.meanFlowMinutes)],
      ['Holding cost', figure(kpis.holdingCost)],
    ]),
    ...lateOrders(schedule, tables),
  ].join('\n');
}
