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

export function describeChange({ lateBefore, lateAfter }: OrderEffect): string {
  if (lateBefore === 0) return `becomes ${formatDuration(lateAfter)} late`;
  if (lateAfter === 0) return 'becomes on time';
  return `${formatDuration(Math.abs(lateAfter - lateBefore))} ${lateAfter > lateBefore ? 'later' : 'less late'}`;
}
