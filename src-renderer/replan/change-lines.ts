// The report of changes in words, a list of cells for each line.
import {
  shiftOf,
  type OperationChange,
  type OrderChange,
  type PlanChanges,
} from '../../src-core/progress/plan-changes';
import { formatDue, formatDuration, formatMoment, formatQuantity } from '../format';

export type ChangeList = keyof PlanChanges;
type Change = PlanChanges[ChangeList][number]['change'];

export const TONES: Partial<Record<Change, string>> = {
  'newly late': 'bad',
  later: 'warning',
  'other machine': 'warning',
  'no longer late': 'good',
  earlier: 'good',
  complete: 'good',
  delivered: 'muted',
  finished: 'muted',
};

export const HEADERS: Record<ChangeList, string[]> = {
  orders: ['Change', 'Order', 'Item', 'Due', 'Published finish', 'New finish', 'Difference'],
  operations: ['Change', 'Order', 'Job', 'Step', 'Machine', 'Published end', 'New end', 'Difference'],
  jobs: ['Change', 'Order', 'Job', 'Item', 'Published quantity', 'New quantity'],
};

const orBlank = (value: number | null, format: (value: number) => string): string =>
  value === null ? '' : format(value);
const signed = (seconds: number): string =>
  seconds === 0 ? '' : `${seconds > 0 ? '+' : '−'}${formatDuration(Math.abs(seconds))}`;
const timesOf = (row: OrderChange | OperationChange): string[] => [
  orBlank(row.was, formatMoment),
  orBlank(row.now, formatMoment),
  orBlank(shiftOf(row), signed),
];

/** Those after Change and Order. */
export function cellsOf(row: PlanChanges[ChangeList][number]): string[] {
  if ('due' in row) return [row.item, orBlank(row.due, formatDue), ...timesOf(row)];
  if ('item' in row) return [row.job, row.item, orBlank(row.was, formatQuantity), orBlank(row.now, formatQuantity)];
  const machine = row.machine === row.wasMachine ? row.machine : `${row.wasMachine} → ${row.machine}`;
  return [row.job, String(row.step), machine, ...timesOf(row)];
}
