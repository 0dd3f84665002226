// Netting says when a step's material is there. This finds the purchase or the receipt that comes last.
import type { Need, NetJob, NetOrder } from '../netting/netted';
import type { Cause } from './explanation';

/** What arrives at `time` for a step of one of the order's jobs or, with no job, for the order itself. */
export function materialAt(net: NetOrder, job: NetJob | null, stepPosition: number, time: number): Cause | null {
  const isOwn = (need: Need): boolean => need.job === job && need.stepPosition === stepPosition;
  const purchase = net.purchases.find(({ item, feeds }) => item.leadSeconds === time && feeds.some(isOwn));
  if (purchase) return { kind: 'material', item: purchase.item.id, source: 'purchase', quantity: purchase.quantity };

  for (const { item } of net.awaited.filter((each) => each.time === time && isOwn(each.need))) {
    const quantity = item.receipts.reduce((sum, receipt) => sum + (receipt.time === time ? receipt.quantity : 0), 0);
    if (quantity > 0) return { kind: 'material', item: item.id, source: 'receipt', quantity };
  }
  return null;
}
