// What the pages, the workbook and the terminal all say.
import { localFormats, type LocalFormats } from '../locale/local-formats';
import { DAY, MINUTE, startOf } from '../plant/time';
import type { FloorFacts, MissingItem } from './floor';

/** `4 Jan 08:00` for `2027-01-04T08:00:00`. */
export const shortMoment = (moment: string, { date, clock }: LocalFormats): string =>
  `${date(startOf(moment))} ${clock(startOf(moment))}`;

export function missingWords(
  { item, quantity, waitsFor, job, expected, late }: MissingItem,
  local: LocalFormats,
): string {
  const what = `${local.quantity(quantity)} × ${item}`;
  if (expected === null) return `${what}: none is ordered or planned`;
  const source = { job: `job ${job}`, receipt: 'receipt', purchase: 'purchase not yet ordered', nothing: '' }[waitsFor];
  const when = startOf(expected) % DAY < MINUTE ? local.date(startOf(expected)) : shortMoment(expected, local);
  return `${what}: ${source}, due ${when}${late ? ', too late' : ''}`;
}

export function statusWords({ status, done }: FloorFacts, local: LocalFormats): string {
  if (status === 'planned') return '';
  return `${status === 'running' ? 'Running' : 'Finished'}${done === null ? '' : `, ${local.quantity(done)} done`}`;
}

// Programs may read a workbook or a command's output, so those are the same on every computer.
const FIXED = localFormats('en-GB');
export const describeMissing = (missing: MissingItem): string => missingWords(missing, FIXED);
export const describeStatus = (facts: FloorFacts): string => statusWords(facts, FIXED);
