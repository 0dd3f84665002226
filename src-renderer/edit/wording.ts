import type { CodeKind } from '../../src-core/editing/codes';
import { fieldsOf, type AnyRow } from '../../src-core/plant/columns';
import type { TableName } from '../../src-core/plant/tables';
import { formatCell } from '../format';

/** What a table and one of its rows are called, and what to do while it has none. */
export const WORDS: Record<TableName, { title: string; noun: string; first?: string }> = {
  settings: { title: 'Settings', noun: 'setting' },
  machines: {
    title: 'Machines',
    noun: 'machine',
    first: 'Begin here: type the name of each machine, line or bench. ',
  },
  shifts: {
    title: 'Shifts',
    noun: 'shift',
    first: 'Without shifts, machines work around the clock. Type one, such as Days, Mon-Fri, 08:00, 17:00.',
  },
  downtime: {
    title: 'Holidays and downtime',
    noun: 'downtime',
    first: 'For a holiday, fill in From and nothing else.',
  },
  overtime: { title: 'Overtime', noun: 'overtime' },
  aids: { title: 'Aids', noun: 'aid' },
  items: { title: 'Items', noun: 'item', first: 'Type the code of each thing that you make or buy.' },
  bom: { title: 'BOMs', noun: 'BOM line', first: 'Type each component, and how much of it goes into one unit.' },
  routings: {
    title: 'Routings',
    noun: 'step',
    first: 'Type each step with its machine and minutes. Rows with the same step number are alternatives.',
  },
  changeovers: { title: 'Changeovers', noun: 'changeover' },
  receipts: { title: 'Receipts', noun: 'receipt' },
  orders: { title: 'Orders', noun: 'order', first: 'Type each order with its item, quantity and due date.' },
  inflow: { title: 'Inflow', noun: 'inflow' },
  pairs: {
    title: 'Allocation rules',
    noun: 'allocation rule',
    first: 'Force or forbid a machine for an item here, or by a click on the Allocation screen.',
  },
  reliability: {
    title: 'Reliability',
    noun: 'reliability',
    first: 'Leave Resource blank for a row that holds for every machine. A run variation of 15% is a fair first guess.',
  },
  punctuality: {
    title: 'Late supplies',
    noun: 'punctuality',
    first: 'Leave Item blank for a row that holds for all that you buy.',
  },
  issued: { title: 'Issued jobs', noun: 'job' },
  pins: { title: 'Pins', noun: 'pin' },
  progress: { title: 'Reports', noun: 'report' },
  advice: { title: 'Inflow advice', noun: 'advice' },
};

export const KIND_NOUNS: Record<CodeKind, string> = {
  resource: 'machine or work center',
  calendar: 'calendar',
  aid: 'aid',
  item: 'item',
  family: 'family',
  order: 'order',
};

/** A row by its key. */
export const rowName = (table: TableName, row: AnyRow): string =>
  fieldsOf(table)
    .flatMap((column) => (column.key && row[column.field] !== null ? formatCell(row[column.field], column) : []))
    .join(' · ');
