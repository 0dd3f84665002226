import { MINUTE, momentText } from '../plant/time';
import { gridOf, type ColumnOf, type Grid } from '../reports/grid';
import { shiftOf, type OperationChange, type OrderChange, type PlanChanges } from './plan-changes';

const moment = (time: number | null): string | null => (time === null ? null : momentText(time));

const timeColumns = (what: string): ColumnOf<OrderChange | OperationChange>[] => [
  [`Published ${what}`, 'moment', (row) => moment(row.was)],
  [`New ${what}`, 'moment', (row) => moment(row.now)],
  ['Minutes later', 'number', (row) => shiftOf(row) && Math.round(shiftOf(row)! / MINUTE)],
];

export const changeGrids = ({ orders, jobs, operations }: PlanChanges): Record<keyof PlanChanges, Grid> => ({
  orders: gridOf('Changed orders', orders, [
    ['Change', 'text', (row) => row.change],
    ['Order', 'code', (row) => row.order],
    ['Item', 'code', (row) => row.item],
    ['Due', 'moment', (row) => moment(row.due)],
    ...timeColumns('finish'),
  ]),
  jobs: gridOf('Changed jobs', jobs, [
    ['Change', 'text', (row) => row.change],
    ['Job', 'code', (row) => row.job],
    ['Order', 'code', (row) => row.order],
    ['Item', 'code', (row) => row.item],
    ['Published quantity', 'number', (row) => row.was],
    ['New quantity', 'number', (row) => row.now],
  ]),
  operations: gridOf('Changed operations', operations, [
    ['Change', 'text', (row) => row.change],
    ['Job', 'code', (row) => row.job],
    ['Step', 'number', (row) => row.step],
    ['Order', 'code', (row) => row.order],
    ['Published machine', 'code', (row) => row.wasMachine],
    ['New machine', 'code', (row) => row.machine],
    ...timeColumns('end'),
  ]),
});
