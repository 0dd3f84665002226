// The advice as lists, for export and for the terminal.
import { toDigits } from '../common/quantities';
import { momentText } from '../plant/time';
import { gridOf, type Grid } from '../reports/grid';
import { hundredths } from '../reports/plan-grids';
import type { Advice } from './advice';
import type { Comparison } from './compare-rules';
import type { Station } from './station';

const significant = (value: number): number => toDigits(value, 5);

export function adviceGrids({ queues, origin }: Station, { runs, targets, daysLeft }: Advice): Grid[] {
  const at = (time: number | null | undefined) => (typeof time === 'number' ? momentText(origin + time) : null);
  const lines = queues.map((queue, index) => ({ ...queue, ...targets.items[index], daysLeft: daysLeft[index] }));
  return [
    gridOf('Runs', runs, [
      ['Item', 'code', (run) => run.item],
      ['Change over', 'moment', (run) => at(run.setup?.start)],
      ['Start', 'moment', (run) => at(run.start)],
      ['Empty by', 'moment', (run) => at(run.end)],
      ['Quantity', 'number', (run) => run.quantity],
      ['Stay until', 'moment', (run) => at(run.leaves)],
      ['Run as it comes', 'number', (run) => run.trailing],
    ]),
    gridOf('Queues', lines, [
      ['Item', 'code', (line) => line.item],
      ['Waiting', 'number', (line) => line.waiting],
      ['Per day', 'number', (line) => significant(line.rate)],
      ['Trigger', 'number', (line) => (line.rate > 0 ? hundredths(line.trigger) : null)],
      ['Days to trigger', 'number', (line) => (line.rate > 0 ? hundredths(line.daysLeft) : null)],
      ['Peak', 'number', (line) => (line.rate > 0 ? hundredths(line.peak) : null)],
      ['Cycle days', 'number', (line) => (line.rate > 0 ? hundredths(line.cycleDays) : null)],
    ]),
  ];
}

export const comparisonGrid = ({ rules }: Comparison): Grid =>
  gridOf('Rules', rules, [
    ['Rule', 'code', ({ rule }) => rule],
    ['Cost a day', 'number', ({ cost }) => significant(cost.value)],
    ['95% from', 'number', ({ cost }) => significant(cost.low)],
    ['95% to', 'number', ({ cost }) => significant(cost.high)],
    ['Holding', 'number', ({ holdingCost }) => significant(holdingCost)],
    ['Setups', 'number', ({ setupCost }) => significant(setupCost)],
    ['Changeovers', 'number', ({ changeovers }) => hundredths(changeovers)],
  ]);
