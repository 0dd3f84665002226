// Puts operations into the kernel's list, in an order that every arc follows.
import type { Kernel } from '../kernel/kernel';
import { NO_TURN, turnAt } from './following/course';

const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

/** A radix sort, which is stable and several times faster here than the language's own. */
function sortedBy(keys: Uint32Array, ops: ArrayLike<number>): Int32Array {
  let [from, to] = [new Int32Array(ops), new Int32Array(ops.length)];
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    const places = new Int32Array(DIGITS + 1);
    for (let at = 0; at < from.length; at++) places[((keys[from[at]] >>> shift) & (DIGITS - 1)) + 1]++;
    for (let digit = 1; digit < DIGITS; digit++) places[digit] += places[digit - 1];
    for (let at = 0; at < from.length; at++) to[places[(keys[from[at]] >>> shift) & (DIGITS - 1)]++] = from[at];
    [from, to] = [to, from];
  }
  return from;
}

/** In the order of their turns, as far as their arcs allow. `ops` are in rising order, and `turns` by operation. */
export function listInTurn(kernel: Kernel, ops: ArrayLike<number>, turns: Int32Array): void {
  const { predFirst, preds, size } = kernel.shop;
  const keys = new Uint32Array(size);
  for (let at = 0; at < ops.length; at++) {
    const op = ops[at];
    keys[op] = turns[op] - NO_TURN;
    for (let arc = predFirst[op]; arc < predFirst[op + 1]; arc++) keys[op] = Math.max(keys[op], keys[preds[arc]]);
  }
  kernel.ints('list').set(sortedBy(keys, ops));
}

/** In the order of the times that they have. */
export function listByTime(kernel: Kernel, ops: ArrayLike<number>): void {
  const [end, setups, turns] = [kernel.ints('end'), kernel.ints('setupTime'), new Int32Array(kernel.shop.size)];
  for (let at = 0; at < ops.length; at++) {
    const op = ops[at];
    const start = kernel.call.startOf(op);
    turns[op] = turnAt(start, end[op] > start, setups[op] > 0);
  }
  listInTurn(kernel, ops, turns);
}
