import { formatDue, formatDuration, formatQuantity } from '../format';
import type { PlannedOrder } from './plan-index';

export const describeDue = ({ order }: PlannedOrder, origin: number): string =>
  order.due === Infinity ? 'no due date' : `due ${formatDue(origin + order.due)}`;

export const describeLateness = ({ lateBy }: PlannedOrder): string =>
  lateBy > 0 ? `${formatDuration(lateBy)} late` : 'On time';

export const describeAmount = (quantity: number, item: string): string => `${formatQuantity(quantity)} × ${item}`;
