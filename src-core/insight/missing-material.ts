// What each operation draws that is not on hand. Stock goes to whatever draws it first.
import { appendTo } from '../common/lists';
import { settled } from '../common/quantities';
import { operationKey } from '../plant/look-ups';
import { type Move, type StockMoves } from './stock';

export interface Lack {
  item: string;
  quantity: number;
  /** The receipt, purchase or output that will cover it; null if nothing does. */
  supply: Move | null;
  /** The supply comes after it is needed, or not at all. */
  isLate: boolean;
}

interface Pool {
  moves: Move[];
  position: number;
  taken: number;
}

/** Of what comes in time, that which is already ordered goes first. Failing any, the soonest. */
function nextPool(pools: Pool[], time: number): Pool | undefined {
  const timeOf = ({ moves, position }: Pool): number => moves[position].time;
  const open = pools.filter(({ moves, position }) => position < moves.length);
  return open.find((pool) => timeOf(pool) <= time) ?? open.sort((a, b) => timeOf(a) - timeOf(b))[0];
}

/** By `operationKey`. An operation that has all it needs is left out. */
export function missingMaterial(moves: StockMoves): Map<string, Lack[]> {
  const lacks = new Map<string, Lack[]>();
  for (const [item, own] of moves) {
    let onHand = Math.max(0, item.stock);
    const pools = ['receipt', 'output', 'purchase'].map((kind): Pool => ({
      moves: own.filter((move) => move.kind === kind),
      position: 0,
      taken: 0,
    }));
    for (const { quantity: change, time, operation } of own) {
      if (change > 0) continue;
      let missing = Math.max(0, -change - onHand);
      onHand = Math.max(0, onHand + change);
      while (settled(missing) > 0) {
        const pool = nextPool(pools, time);
        const supply = pool ? pool.moves[pool.position] : null;
        const quantity = pool ? Math.min(missing, supply!.quantity - pool.taken) : missing;
        missing -= quantity;
        if (pool && settled(supply!.quantity - (pool.taken += quantity)) <= 0)
          [pool.position, pool.taken] = [pool.position + 1, 0];
        if (!operation) continue;
        const lack = { item: item.id, quantity: settled(quantity), supply, isLate: !supply || supply.time > time };
        const key = operationKey(operation);
        appendTo(lacks, key, lack);
      }
    }
  }
  return lacks;
}
