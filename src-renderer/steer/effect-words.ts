import type { Schedule } from '../../src-core/schedule/schedule';
import type { Effect, OrderEffect } from '../../src-core/steering/effect';
import { formatDuration, formatQuantity } from '../format';

export function describeEffect({ gaining, losing, lateBefore, lateAfter, lateness }: Effect): string {
  if (gaining.length + losing.length === 0) return 'No order is more or less late.';
  const count =
    lateBefore === lateAfter
      ? `still ${formatQuantity(lateAfter)}`
      : `${formatQuantity(lateBefore)} → ${formatQuantity(lateAfter)}`;
  const total = lateness === 0 ? 'the same' : `${formatDuration(Math.abs(lateness))} ${lateness < 0 ? 'less' : 'more'}`;
  return `Late orders: ${count}, with ${total} lateness in all.`;
}

export function describeExpediting(
  { order, weight }: { order: string; weight: number },
  before: Schedule,
  after: Schedule,
): string {
  const doneIn = ({ orders }: Schedule): number => orders.find((row) => row.order === order)!.done;
  const gain = doneIn(before) - doneIn(after);
  const time = gain > 0 ? `is done ${formatDuration(gain)} sooner` : 'is done no sooner';
  return `It ${time}, and its Weight is now ${formatQuantity(weight)}.`;
}

export function describeChange({ lateBefore, lateAfter }: OrderEffect): string {
  if (lateBefore === 0) return `becomes ${formatDuration(lateAfter)} late`;
  if (lateAfter === 0) return 'becomes on time';
  return `${formatDuration(Math.abs(lateAfter - lateBefore))} ${lateAfter > lateBefore ? 'later' : 'less late'}`;
}
