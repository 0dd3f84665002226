import { settled } from '../common/quantities';
import { stockMoves, type Move, type StockMoves } from '../insight/stock';
import { sumOf } from '../common/lists';
import type { Item, Plant } from '../plant/model';
import type { Schedule } from '../schedule/schedule';

const leftOver = (item: Item, moves: Move[]): number => item.stock + sumOf(moves, ({ quantity }) => quantity);

/** `shift` turns a time of `before` into one of `now`. */
function newlyOnOrder(now: Item, before: Item, shift: number): number {
  const known = new Map(before.receipts.map(({ time, quantity }) => [time + shift, quantity]));
  return sumOf(now.receipts, ({ time, quantity }) => Math.max(0, quantity - (known.get(time) ?? 0)));
}

/** The moves of a schedule that was made for `planned`, in the plant as it is now: less the purchases placed since. */
export function movesSince(planned: Plant, schedule: Schedule, now: Plant): StockMoves {
  const moves = stockMoves(now, schedule);
  if (planned === now) return moves;
  const earlier = new Map([...stockMoves(planned, schedule)].map(([item, own]) => [item.id, { item, own }]));
  for (const [item, own] of moves) {
    const before = earlier.get(item.id);
    if (!before) continue;
    // A receipt that only has a new date adds nothing to what is left over.
    const gain = leftOver(item, own) - leftOver(before.item, before.own);
    let placed = Math.min(gain, newlyOnOrder(item, before.item, planned.origin - now.origin));
    for (const move of own) {
      if (move.kind !== 'purchase' || placed <= 0) continue;
      [move.quantity, placed] = [Math.max(0, move.quantity - placed), placed - move.quantity];
    }
    moves.set(
      item,
      own.filter(({ quantity }) => settled(quantity) !== 0),
    );
  }
  return moves;
}
