// What the screen, the sheets, the workbook and the terminal all say of a buffer.
import type { BufferStatus, HoldUp } from './analysis';

export const STATUS_NAMES: Record<BufferStatus, string> = {
  arrived: 'Arrived',
  green: 'Green',
  yellow: 'Yellow',
  red: 'Red',
  black: 'Black',
};

const STATUS_MEANINGS: Record<BufferStatus, string> = {
  arrived: 'at the drum',
  green: 'in good time',
  yellow: 'watch it',
  red: 'expedite',
  black: 'the drum will wait',
};

export const describeBuffer = (status: BufferStatus): string => `${STATUS_NAMES[status]}: ${STATUS_MEANINGS[status]}`;

export const OUTSIDE_CAUSE = 'Deliveries and Release dates';

export function describeHoldUp({ item, step, resource, job }: HoldUp): string {
  if (step === null) return `Waits for ${item}`;
  return `${job === null ? '' : `Job ${job}, `}${item}, step ${step} on ${resource}`;
}
