import { describeLateCause, type Lateness } from '../../../src-core/jit/lateness';
import type { PlantTables } from '../../../src-core/plant/tables';
import { endOf, HOUR, stamp, toMinute } from '../../../src-core/plant/time';
import type { Kpis, Schedule } from '../../../src-core/schedule/schedule';
import type { Method } from '../../../src-core/schedule/settings';
import type { Ending, Progress } from '../../engine/protocol';
import type { PlantResult } from '../../service/commands/scheduling';
import { aligned, counted, figure, note, shortTable } from '../output';

const LATE_ORDERS_SHOWN = 10;
const SECONDS_BETWEEN_NOTES = 1;

const ENDINGS: Record<Exclude<Ending, 'rule' | 'kept'>, string> = {
  limit: 'the search reached its limit',
  stopped: 'the search was stopped',
  optimal: 'no plan can do better on the first aims',
  settled: 'fresh starts found nothing better',
};

const minutes = (value: number): string => `${figure(Math.round(value))} min`;

function briefly(kpis: Kpis, method: Method): string {
  const dates = `${figure(kpis.lateOrders)} late, weighted tardiness ${minutes(kpis.weightedTardinessMinutes)}`;
  return method === 'jit'
    ? `${dates}, holding cost ${figure(kpis.holdingCost)}`
    : `${dates}, makespan ${minutes(kpis.makespanMinutes)}, setups ${minutes(kpis.setupMinutes)}`;
}

export function progressNotes(method: Method): (progress: Progress) => void {
  let nextAt = 0;
  return ({ seconds, kpis }) => {
    if (seconds < nextAt) return;
    nextAt = seconds + SECONDS_BETWEEN_NOTES;
    note(`${seconds.toFixed(1).padStart(5)} s  ${briefly(kpis, method)}`);
  };
}

function lateOrders({ orders, origin }: Schedule, tables: PlantTables, lateness?: Lateness): string[] {
  const causes = new Map(lateness?.orders.map((late) => [late.order, describeLateCause(late)]));
  const late = tables.orders
    .map(({ order, due }, i) => ({ order, due, done: origin + orders[i].done }))
    .flatMap(({ order, due, done }) =>
      due !== null && done > endOf(due) ? [{ order, due, done, by: done - endOf(due) }] : [],
    )
    .sort((a, b) => b.by - a.by);
  if (late.length === 0) return [];
  const headers = ['Late order', 'Due', 'Done', 'Hours late', lateness ? 'Why' : ''];
  const table = shortTable(headers, late, LATE_ORDERS_SHOWN, ({ order, due, done, by }) => [
    order,
    toMinute(due),
    toMinute(stamp(done)),
    figure(by / HOUR),
    causes.get(order) ?? '',
  ]);
  const centers = lateness?.workCenters
    .slice(0, LATE_ORDERS_SHOWN)
    .map(({ workCenter, orders }) => `${workCenter} (${counted(orders.length, 'order')})`);
  return ['', table, ...(centers?.length ? ['', `At fault: ${centers.join(', ')}.`] : [])];
}

function plannedWith({ method, drum, periodPlan }: Schedule): string {
  if (periodPlan)
    return `Planned by Park and Kim's method ${periodPlan.method}, in periods of ${figure(periodPlan.periodHours)} h. The period plan costs ${figure(periodPlan.cost)}.`;
  return drum
    ? `Planned by drum-buffer-rope, with ${drum.workCenters.join(', ')} as the drum and a buffer of ${minutes(drum.bufferMinutes)}.`
    : `Planned with the ${method} rule.`;
}

export function scheduleSummary({ schedule, ending, seconds, lateness }: PlantResult, tables: PlantTables): string {
  const { kpis, bounds, orders, jobs, operations, purchases } = schedule;
  const bound = (value: number): string =>
    value >= 1 ? `no plan can do better than ${minutes(Math.floor(value))}` : '';
  return [
    ending === 'rule' || ending === 'kept'
      ? plannedWith(schedule)
      : `${schedule.method === 'jit' ? 'Planned just in time' : 'Optimised'} for ${seconds.toFixed(1)} s: ${ENDINGS[ending]}.`,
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
    ...lateOrders(schedule, tables, lateness),
  ].join('\n');
}
