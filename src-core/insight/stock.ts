// Projected stock: all that a plan puts into stock and takes out of it. Times are seconds after the plant's plan start.
import { appendTo } from '../common/lists';
import { settled } from '../common/quantities';
import type { Item, Plant } from '../plant/model';
import { drawsLeft } from '../progress/begun';
import type { Operation, Schedule } from '../schedule/schedule';

/** In the order in which they count when they fall on one moment. */
const MOVE_KINDS = ['receipt', 'output', 'purchase', 'draw', 'delivery'] as const;
export type MoveKind = (typeof MOVE_KINDS)[number];

export interface Move {
  kind: MoveKind;
  time: number;
  /** Below zero for what is taken out. */
  quantity: number;
  /** Null for a receipt. */
  order: string | null;
  /** Of an output or a draw. */
  operation: Operation | null;
}

export interface Balance extends Move {
  /** The stock after it. */
  balance: number;
}

/** The moves of each item that has any, earliest first. */
export type StockMoves = Map<Item, Move[]>;

/** The schedule may be older than the plant, as a published one is: what has been done or removed since is left out. */
export function stockMoves(plant: Plant, schedule: Schedule): StockMoves {
  const items = new Map(plant.items.map((item) => [item.id, item]));
  const orders = new Map(plant.orders.map((order) => [order.id, order]));
  const operationsOf = Map.groupBy(schedule.operations, ({ job }) => job);
  const shift = schedule.origin - plant.origin;
  const moves: StockMoves = new Map();
  function add(item: Item, move: Move): void {
    if (move.quantity !== 0) appendTo(moves, item, move);
  }

  for (const item of plant.items) {
    for (const receipt of item.receipts) add(item, { kind: 'receipt', ...receipt, order: null, operation: null });
  }
  for (const { item, quantity, order, arrives } of schedule.purchases) {
    if (items.has(item))
      add(items.get(item)!, { kind: 'purchase', time: arrives + shift, quantity, order, operation: null });
  }
  for (const job of schedule.jobs) {
    const [item, operations, { order }] = [items.get(job.item), operationsOf.get(job.job), job];
    const issued = plant.issued.get(job.job);
    const isGone = !issued && plant.jobNumbers.has(job.job);
    if (!item || !operations || isGone) continue;
    for (const draw of drawsLeft(plant, job)) {
      const operation = operations.find(({ step }) => step === draw.step);
      if (operation)
        add(draw.item, { kind: 'draw', time: operation.start + shift, quantity: -draw.quantity, order, operation });
    }
    const quantity = issued && issued.state !== 'unstarted' ? issued.quantity - issued.handedOver : job.quantity;
    const last = operations.at(-1)!;
    const wait = item.steps.at(-1)?.options.find(({ machine }) => machine.id === last.machine)?.waitSeconds ?? 0;
    add(item, { kind: 'output', time: last.end + wait + shift, quantity, order, operation: last });
  }
  for (const { order: id, done } of schedule.orders) {
    const order = orders.get(id);
    if (!order) continue;
    const parts = order.item.kind === 'phantom' ? order.item.draws : [{ item: order.item, quantity: 1 }];
    for (const { item, quantity } of parts)
      add(item, {
        kind: 'delivery',
        time: done + shift,
        quantity: -quantity * order.quantity,
        order: id,
        operation: null,
      });
  }

  for (const own of moves.values())
    own.sort((a, b) => a.time - b.time || MOVE_KINDS.indexOf(a.kind) - MOVE_KINDS.indexOf(b.kind));
  return moves;
}

export function balancesOf(item: Item, moves: Move[]): Balance[] {
  let stock = item.stock;
  return moves.map((move) => ({ ...move, balance: settled((stock += move.quantity)) }));
}
