import type { AllocationResult, Standing } from '../../../src-core/allocation/allocate';
import { gapOf } from '../../../src-core/allocation/allocation';
import { allocationGrids, earlinessGrid } from '../../../src-core/allocation/allocation-grids';
import type { EarlinessTrial } from '../../../src-core/allocation/earliness';
import { dateNamer, isFull, loadShareOf, machineLoads } from '../../../src-core/allocation/views';
import { gridOf } from '../../../src-core/reports/grid';
import { gridText } from '../grid-text';
import { aligned, counted, figure, note, percent } from '../output';

const SECONDS_BETWEEN_NOTES = 1;

const ENDINGS: Record<AllocationResult['ending'], string> = {
  limit: 'the search reached its limit',
  stopped: 'the search was stopped',
  optimal: 'no allocation costs less',
};

export function standingNotes(): (standing: Standing) => void {
  let [nextAt, hadBound] = [0, false];
  return (standing) => {
    const { seconds, cost, bound } = standing;
    if (seconds < nextAt && (hadBound || bound === 0)) return;
    [nextAt, hadBound] = [seconds + SECONDS_BETWEEN_NOTES, bound > 0];
    note(
      `${seconds.toFixed(1).padStart(5)} s  cost ${figure(cost)}, bound ${figure(bound)}, gap ${percent(gapOf(standing))}`,
    );
  };
}

export function allocationSummary(
  { allocation, ending, seconds }: AllocationResult,
  trials?: EarlinessTrial[],
): string {
  const { items, machines, days, cost, bound, exact, whole } = allocation;
  if (items.length === 0) return 'There is nothing to allocate: no order needs anything to be made.';
  const [grids, date] = [allocationGrids(allocation), dateNamer(allocation)];
  const loads = gridOf('Load', machineLoads(allocation), [
    ['Machine', 'code', (row) => row.machine],
    ['Load', 'text', (row) => percent(loadShareOf(row))],
    ['Full days', 'number', (row) => row.load.filter((_, day) => isFull(row, day)).length],
  ]);
  return [
    `Allocated ${counted(items.length, 'item')} to ${counted(machines.length, 'machine')}, from ${date(0)} to ${date(days - 1)}, in ${seconds.toFixed(1)} s: ${ENDINGS[ending]}.`,
    aligned([
      ['Cost', figure(cost)],
      ['  Production', figure(exact.costs.production)],
      ['  Holding', figure(exact.costs.holding)],
      ['  Tooling', figure(exact.costs.tooling)],
      ['Bound', figure(bound), `a gap of ${percent(gapOf(allocation))}`],
      ['Orders short', figure(whole.shortfall.length)],
    ]),
    ...[grids.shortfall, grids.tooling, loads, grids.plan, earlinessGrid(trials ?? [])].map(gridText),
  ]
    .filter(Boolean)
    .join('\n\n');
}
