import type { Shortage } from '../../src-core/insight/shortages';
import type { Item } from '../../src-core/plant/model';
import { formatDay, formatDuration, formatQuantity } from '../format';

export function describeKind({ kind, leadSeconds }: Item): string {
  if (kind !== 'bought') return kind === 'made' ? 'Made' : 'Phantom';
  return leadSeconds > 0 ? `Bought, lead time ${formatDuration(leadSeconds)}` : 'Bought';
}

export const describeShortage = ({ quantity, from }: Shortage, origin: number): string =>
  `Runs out ${formatDay(origin + from)}, ${formatQuantity(quantity)} short`;
