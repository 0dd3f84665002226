// An allocation as lists, for export and for the terminal.
import { gridOf, type Grid } from '../reports/grid';
import { hundredths } from '../reports/plan-grids';
import { gapOf, type Allocation } from './allocation';
import type { EarlinessTrial } from './earliness';
import { totalOf } from './question';
import { describeCause, describeRemedy, shortMachinesOf } from './shortfall';
import { dateNamer, machineLoads, newTooling, pairUses, projectedStock } from './views';

/** A sheet has no room for a column for each machine of a very large plant. */
const MOST_MATRIX_CELLS = 1_000_000;

type List = 'plan' | 'matrix' | 'tooling' | 'load' | 'stock' | 'shortfall' | 'costs' | 'notes';

function matrixGrid(allocation: Allocation): Grid {
  const uses = Map.groupBy(pairUses(allocation), ({ item }) => item);
  const machines = allocation.machines.slice(0, MOST_MATRIX_CELLS / allocation.items.length);
  const quantities = new Map([...uses].map(([item, own]) => [item, new Map(own.map((u) => [u.machine, u.quantity]))]));
  return gridOf('Matrix', allocation.items, [
    ['Item', 'code', (row) => row.item],
    ['Step allocated', 'number', (row) => row.step],
    ['To make', 'number', (row) => row.demand],
    ...machines.map(({ machine }): [string, 'number', (row: { item: string }) => number | undefined] => [
      machine,
      'number',
      (row) => quantities.get(row.item)!.get(machine),
    ]),
  ]);
}

function costsGrid(allocation: Allocation): Grid {
  const { cost, bound, exact, whole } = allocation;
  const lines: [string, number][] = [
    ['Production', exact.costs.production],
    ['Holding', exact.costs.holding],
    ['Tooling', exact.costs.tooling],
    ['Total', cost],
    ['No plan costs less than', bound],
    ['Gap %', 100 * gapOf(allocation)],
    ['Total in whole units', totalOf(whole.costs)],
  ];
  return gridOf('Costs', lines, [
    ['Figure', 'text', ([name]) => name],
    ['Amount', 'number', ([, amount]) => hundredths(amount)],
  ]);
}

export function allocationGrids(allocation: Allocation): Record<List, Grid> {
  const date = dateNamer(allocation);
  const steps = new Map(allocation.items.map(({ item, step }) => [item, step]));
  const loads = machineLoads(allocation).flatMap(({ machine, capacity, load }) =>
    capacity.flatMap((available, day) => (available > 0 ? { machine, day, available, minutes: load[day] } : [])),
  );
  const stocks = [...projectedStock(allocation)].flatMap(([item, days]) => days.map((day) => ({ item, ...day })));
  return {
    plan: gridOf('Allocation', allocation.whole.lots, [
      ['Day', 'moment', (row) => date(row.day)],
      ['Machine', 'code', (row) => row.machine],
      ['Item', 'code', (row) => row.item],
      ['Step', 'number', (row) => steps.get(row.item)],
      ['Order', 'code', (row) => row.order],
      ['Quantity', 'number', (row) => row.quantity],
      ['Load min', 'minutes', (row) => hundredths(row.minutes)],
    ]),
    matrix: matrixGrid(allocation),
    tooling: gridOf('New tooling', newTooling(allocation), [
      ['Item', 'code', (row) => row.item],
      ['Machine', 'code', (row) => row.machine],
      ['Tooling cost', 'number', (row) => row.toolingCost],
      ['Quantity', 'number', (row) => row.quantity],
      ['Rule', 'text', (row) => row.rule],
    ]),
    load: gridOf('Daily load', loads, [
      ['Machine', 'code', (row) => row.machine],
      ['Day', 'moment', (row) => date(row.day)],
      ['Load min', 'minutes', (row) => hundredths(row.minutes)],
      ['Available min', 'minutes', (row) => hundredths(row.available)],
      ['Load %', 'number', (row) => Math.round((100 * row.minutes) / row.available)],
    ]),
    stock: gridOf('Projected stock', stocks, [
      ['Item', 'code', (row) => row.item],
      ['Day', 'moment', (row) => date(row.day)],
      ['Made', 'number', (row) => row.made],
      ['Received', 'number', (row) => row.received],
      ['Ordered', 'number', (row) => row.due],
      ['Left', 'number', (row) => row.stock],
    ]),
    shortfall: gridOf('Shortfall', allocation.whole.shortfall, [
      ['Order', 'code', (row) => row.order],
      ['Item', 'code', (row) => row.item],
      ['Due', 'moment', (row) => date(row.due)],
      ['Short', 'number', (row) => row.quantity],
      ['Machines', 'text', (row) => shortMachinesOf(row).join(', ') || null],
      ['Why', 'text', (row) => describeCause(row, date)],
      ['What would help', 'text', describeRemedy],
    ]),
    costs: costsGrid(allocation),
    notes: gridOf('Notes', allocation.notices, [['Note', 'text', (row) => row.message]]),
  };
}

export const earlinessGrid = (trials: EarlinessTrial[]): Grid =>
  gridOf('More days early', trials, [
    ['More days', 'number', (row) => row.moreDays],
    ['Cost', 'number', (row) => hundredths(row.cost)],
    ['Saving', 'number', (row) => hundredths(row.saving)],
    ['Pairs to tool', 'number', (row) => row.tooledPairs],
    ['Units short', 'number', (row) => row.short],
  ]);

export const workbookGrids = (allocation: Allocation, trials: EarlinessTrial[] = []): Grid[] => [
  ...Object.values(allocationGrids(allocation)),
  ...(trials.length > 1 ? [earlinessGrid(trials)] : []),
];
