// What the pages, the workbook and the terminal all say.
import { startOf } from '../plant/time';
import type { FloorFacts, MissingItem } from './floor';

const dayAndMonth = new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC', day: 'numeric', month: 'short' });
const amounts = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 3 });

export const amount = (quantity: number): string => amounts.format(quantity);
/** `4 Jan` for seconds since 1970. */
export const shortDay = (seconds: number): string => dayAndMonth.format(seconds * 1000);
/** `4 Jan 08:00` for `2027-01-04T08:00:00`. */
export const shortMoment = (moment: string): string => `${shortDay(startOf(moment))} ${moment.slice(11, 16)}`;

export function describeMissing({ item, quantity, waitsFor, job, expected, late }: MissingItem): string {
  const what = `${amount(quantity)} × ${item}`;
  if (expected === null) return `${what}: none is ordered or planned`;
  const source = { job: `job ${job}`, receipt: 'receipt', purchase: 'purchase not yet ordered', nothing: '' }[waitsFor];
  return `${what}: ${source}, due ${shortMoment(expected).replace(' 00:00', '')}${late ? ', too late' : ''}`;
}

export function describeStatus({ status, done }: FloorFacts): string {
  if (status === 'planned') return '';
  return `${status === 'running' ? 'Running' : 'Finished'}${done === null ? '' : `, ${amount(done)} done`}`;
}
