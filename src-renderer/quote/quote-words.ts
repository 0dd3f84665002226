import { DAY } from '../../src-core/plant/time';
import type { Offer, Placement } from '../../src-core/promising/quote';
import { counted, formatClock, formatFullDay, formatMoment, formatQuantity } from '../format';

/** With its year, once that could be mistaken. */
export const formatPromise = (origin: number, time: number): string =>
  time < 180 * DAY ? formatMoment(origin + time) : `${formatFullDay(origin + time)} ${formatClock(origin + time)}`;

export const PLACEMENT_NAMES: Record<Placement, string> = {
  gaps: 'In the gaps of the plan',
  slack: 'Ahead of orders with time to spare',
  front: 'At the front of the queue',
};

export function describeSuffering({ moved }: Offer): string {
  if (moved.length === 0) return 'No order is done later';
  const late = moved.filter(({ turnsLate }) => turnsLate).length;
  return `${counted(moved.length, 'order')} done later, ${late === 0 ? 'none' : formatQuantity(late)} newly late`;
}
