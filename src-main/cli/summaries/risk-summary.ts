import { DAY, dayOf, stamp, toMinute } from '../../../src-core/plant/time';
import type { Estimate } from '../../../src-core/simulation/estimates';
import type { Risk } from '../../../src-core/simulation/risk';
import { culpritName } from '../../../src-core/simulation/risk-grids';
import { counted, figure, percent, shortTable } from '../output';

const LINES = 10;

const ranged = ({ value, low, high }: Estimate, write: (value: number) => string): string =>
  low === high ? write(value) : `${write(value)} (${write(low)} to ${write(high)})`;

export function riskSummary(risk: Risk): string {
  const at = (time: number | null): string => toMinute(stamp(risk.origin + time!));
  // A due date at midnight is the end of the day that the planner wrote.
  const due = (time: number): string => ((risk.origin + time) % DAY === 0 ? dayOf(risk.origin + time - 1) : at(time));
  // Those that the plan itself has late are no news, so they come last.
  const isPlannedLate = ({ planned, due }: Risk['orders'][number]): number => Number(planned > due!);
  const atRisk = risk.orders
    .filter(({ onTime }) => onTime.value < 1)
    .sort((a, b) => isPlannedLate(a) - isPlannedLate(b) || a.onTime.value - b.onTime.value);
  const busiest = risk.machines.toSorted((a, b) => b.utilisation.value - a.utilisation.value);
  return [
    `Late orders in ${counted(risk.runs, 'run')}: ${ranged(risk.lateOrders, figure)} of ${figure(risk.orders.length)}. The plan has ${figure(risk.plannedLateOrders)}.`,
    shortTable(['Order', 'On time', 'Due', 'Planned', 'P50', 'P90'], atRisk, LINES, (row) => [
      row.order,
      ranged(row.onTime, percent),
      due(row.due!),
      ...[row.planned, row.p50.value, row.p90.value].map(at),
    ]),
    shortTable(['Cause', 'Orders made late', 'Share'], risk.culprits, LINES, (row) => [
      culpritName(row),
      ranged(row.lateOrders, figure),
      percent(row.share),
    ]),
    shortTable(['Machine', 'Busy', 'Down', 'Jobs waiting'], busiest, LINES, (row) => [
      row.machine,
      percent(row.utilisation.value),
      percent(row.down.value),
      ranged(row.queue, figure),
    ]),
  ]
    .filter(Boolean)
    .join('\n\n');
}
