// Which job feeds which need.
import { sumOf } from '../common/lists';
import { dustOf } from '../common/quantities';
import type { Need, NetJob } from './netted';

/** What one job brings. With no job, it is output that has been handed over already. */
export interface Lot {
  job: NetJob | null;
  quantity: number;
}

/** The first lots go to the first needs. */
export function peg(lots: Lot[], needs: Need[]): void {
  if (lots.length === 0) return;
  let [position, left] = [0, lots[0].quantity];
  for (const need of needs) {
    for (let missing = need.quantity; ;) {
      if (left <= dustOf(lots[position].quantity) && position + 1 < lots.length) left = lots[++position].quantity;
      const taken = Math.min(missing, left);
      lots[position].job?.feeds.push(need);
      [missing, left] = [missing - taken, left - taken];
      if (missing <= dustOf(need.quantity) || position + 1 === lots.length) break;
    }
  }
}

/**
 * How much of each need comes from stock and receipts, of `supplied` in all; the open jobs bring the rest.
 * Past needs and lots keep their places, so that a job goes on feeding the same step when others are finished.
 */
export function suppliedShares(needs: Need[], past: Set<Need>, lots: Lot[], supplied: number): number[] {
  const shares = needs.map((need) => (past.has(need) ? 0 : need.quantity));
  let [position, left] = [lots.length, 0];
  for (let i = needs.length - 1; i >= 0; i--) {
    for (let missing = needs[i].quantity; missing > 0 && (left > 0 || position > 0);) {
      if (left <= 0) left = lots[--position].quantity;
      const taken = Math.min(missing, left);
      if (lots[position].job && !past.has(needs[i])) shares[i] -= taken;
      [missing, left] = [missing - taken, left - taken];
    }
  }

  let excess = sumOf(shares, (share) => share) - supplied;
  for (let i = needs.length - 1; i >= 0 && excess > 0; i--) {
    const cut = Math.min(excess, shares[i]);
    [shares[i], excess] = [shares[i] - cut, excess - cut];
  }
  for (let i = 0; i < needs.length && excess < 0; i++) {
    const added = past.has(needs[i]) ? 0 : Math.min(-excess, needs[i].quantity - shares[i]);
    [shares[i], excess] = [shares[i] + added, excess + added];
  }
  return shares;
}
