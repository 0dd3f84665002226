// What moving the plan start will do, in words.
import { startOf } from '../../src-core/plant/time';
import type { Row } from '../../src-core/plant/tables';
import type { RollSummary } from '../../src-core/progress/roll';
import { formatMoment, formatQuantity } from '../format';

export interface RollSection {
  id: keyof RollSummary;
  title: string;
  effect: string;
  headers: string[];
  rows: (string | number)[][];
}

const receiptCells = ({ item, date, quantity }: Row<'receipts'>) => [
  item,
  formatMoment(startOf(date)),
  formatQuantity(quantity),
];

export function rollSections(summary: RollSummary, isCounted: boolean): RollSection[] {
  return [
    {
      id: 'finished',
      title: 'Finished jobs',
      effect: isCounted
        ? 'They leave the plan. Their output is in the counted stock.'
        : 'They leave the plan, and their output enters stock.',
      headers: ['Job', 'Item', 'Output'],
      rows: summary.finished.map(({ job, item, quantity }) => [job, item, formatQuantity(quantity)]),
    },
    {
      id: 'running',
      title: 'Running operations',
      effect: 'They stay on their machines, and go on first.',
      headers: ['Job', 'Step', 'Machine', 'Left to do'],
      rows: summary.running.map(({ job, step, machine, left }) => [job, step, machine ?? '', formatQuantity(left)]),
    },
    {
      id: 'unreported',
      title: 'Not reported',
      effect: 'They should have begun by then, and are planned again.',
      headers: ['Job', 'Step', 'Machine'],
      rows: summary.unreported.map(({ job, step, machine }) => [job, step, machine]),
    },
    {
      id: 'placed',
      title: 'Purchases placed',
      effect: 'They become receipts, so their lead time does not begin again.',
      headers: ['Item', 'Arrives', 'Quantity'],
      rows: summary.placed.map(receiptCells),
    },
    {
      id: 'arrived',
      title: 'Receipts arrived',
      effect: isCounted
        ? 'They are in the counted stock, and leave the receipts.'
        : 'They move from the receipts into stock.',
      headers: ['Item', 'Date', 'Quantity'],
      rows: summary.arrived.map(receiptCells),
    },
    {
      id: 'delivered',
      title: 'Orders delivered',
      effect: 'They leave the orders, and take their quantity out of stock.',
      headers: ['Order', 'Item', 'Quantity'],
      rows: summary.delivered.map(({ order, item, quantity }) => [order, item, formatQuantity(quantity)]),
    },
    {
      id: 'stock',
      title: 'Stock changes',
      effect: 'What all this does to the Stock column.',
      headers: ['Item', 'Before', 'After'],
      rows: summary.stock.map(({ item, before, after }) => [item, formatQuantity(before), formatQuantity(after)]),
    },
  ];
}
