// How soon each operation could run if no other work stood in its way.
import type { NetOrder } from '../../netting/netted';
import { endAtWork, workAt } from '../../plant/calendar';
import type { Item, Plant } from '../../plant/model';
import { NEVER } from '../../plant/time';
import { NONE, type Shop } from '../../shop/shop';

export interface Unhindered {
  /** By operation: none of it starts sooner. */
  head: Int32Array;
  /** The last of it ends no sooner. */
  end: Int32Array;
  /** The least time from the end of any of it to the last end that follows. */
  tail: Float64Array;
  /** By order. */
  done: Int32Array;
}

/** By operation. A job that may be split can start as soon as its first unit's components are there. */
interface Splitting {
  /** The smallest lot that it may be cut into. */
  smallest: Float64Array;
  /** Its first unit is not held by stock, receipts or purchases beyond this. */
  release: Int32Array;
  /** 1 if stock or receipts might stand in for the first of its output. */
  replaceable: Uint8Array;
}

const isSupplied = (item: Item): boolean => item.stock > 0 || item.receipts.length > 0;

function makesWholeUnits({ items, orders }: Plant): boolean {
  const isWhole = (item: Item, quantity: number): boolean => item.kind === 'bought' || Number.isInteger(quantity);
  return (
    orders.every((order) => isWhole(order.item, order.quantity)) &&
    items.every(
      (item) =>
        isWhole(item, item.stock) &&
        (item.maxLot === Infinity || isWhole(item, item.maxLot)) &&
        item.receipts.every((receipt) => isWhole(item, receipt.quantity)) &&
        item.draws.every((draw) => isWhole(draw.item, draw.quantity)),
    )
  );
}

function splittingOf(plant: Plant, netting: NetOrder[], shop: Shop, splitLots: boolean): Splitting {
  const [smallest, release, replaceable] = [shop.quantity.slice(), shop.release.slice(), new Uint8Array(shop.size)];
  const unit = makesWholeUnits(plant) ? 1 : 0;
  netting.forEach(({ jobs }, order) => {
    if (!splitLots || !jobs.some((job) => job.quantity > 1 || isSupplied(job.item))) return;
    let op = shop.opFirst[order];
    for (const { item } of jobs) {
      const last = op + item.steps.length;
      smallest.fill(unit, op, last);
      // A running step does not wait for its order's release.
      if (item.draws.some((draw) => isSupplied(draw.item)))
        release.fill(0, op, last)[op] = shop.isRunning[op] ? 0 : shop.orderRelease[order];
      replaceable[last - 1] = Number(isSupplied(item));
      op = last;
    }
  });
  return { smallest, release, replaceable };
}

/** The run of a part of an operation's quantity, rounded down. */
function runOf(shop: Shop, mode: number, quantity: number): number {
  const whole = quantity >= shop.quantity[shop.modeOp[mode]];
  return whole
    ? shop.run[mode]
    : Math.min(shop.run[mode], Math.floor(shop.fixed[mode] + shop.perUnit[mode] * quantity));
}

/** Some job of each step is set up in full, unless a changeover row says otherwise. */
export const leastSetup = (shop: Shop, mode: number, machine: number): number =>
  shop.changeovers[machine] ? 0 : shop.setup[mode];

/** The soonest end of that much of an operation, or of its first transfer lot, on any of its machines. */
function soonestEnd(shop: Shop, op: number, from: number, quantity: number, firstLotOnly = false): number {
  let end = NEVER;
  for (let mode = shop.modeFirst[op]; mode < shop.modeFirst[op + 1]; mode++) {
    const run = runOf(shop, mode, firstLotOnly ? Math.min(quantity, shop.transferLot[mode]) : quantity);
    for (const machine of shop.groups[shop.group[mode]]) {
      const calendar = shop.calendars[machine];
      const startWork = Math.max(workAt(calendar, from), leastSetup(shop, mode, machine));
      end = Math.min(end, run > 0 ? endAtWork(calendar, startWork + run) : from);
    }
  }
  return end;
}

function leastOverModes(shop: Shop, valueOf: (mode: number, op: number) => number): Int32Array {
  const least = new Int32Array(shop.size).fill(NEVER);
  shop.modeOp.forEach((op, mode) => (least[op] = Math.min(least[op], valueOf(mode, op))));
  return least;
}

function machineCount(shop: Shop, op: number): number {
  let count = 0;
  for (let mode = shop.modeFirst[op]; mode < shop.modeFirst[op + 1]; mode++)
    count += shop.groups[shop.group[mode]].length;
  return count;
}

export function unhindered(plant: Plant, netting: NetOrder[], shop: Shop, splitLots: boolean): Unhindered {
  const { smallest, release: head, replaceable } = splittingOf(plant, netting, shop, splitLots);
  const wait = leastOverModes(shop, (mode) => shop.wait[mode]);
  // The first unit sets `head`, and the last one `lastStart`.
  const [lastStart, end, done] = [shop.release.slice(), new Int32Array(shop.size), shop.suppliedAt.slice()];
  for (let op = 0; op < shop.size; op++) {
    const share = smallest[op] < shop.quantity[op] ? shop.quantity[op] / machineCount(shop, op) : 0;
    end[op] = Math.max(
      soonestEnd(shop, op, lastStart[op], smallest[op]),
      share && soonestEnd(shop, op, head[op], share),
    );
    if (shop.overlaps[op] !== NONE) end[op] = Math.max(end[op], Math.min(NEVER, end[op - 1] + wait[op - 1]));
    for (let arc = shop.succFirst[op]; arc < shop.succFirst[op + 1]; arc++) {
      const next = shop.succs[arc];
      const overlapped = shop.overlaps[next] === op;
      const first = replaceable[op] ? 0 : soonestEnd(shop, op, head[op], smallest[op], overlapped) + wait[op];
      const last = (overlapped ? soonestEnd(shop, op, lastStart[op], smallest[op], true) : end[op]) + wait[op];
      head[next] = Math.max(head[next], Math.min(NEVER, first));
      lastStart[next] = Math.max(lastStart[next], Math.min(NEVER, last));
    }
    if (shop.delivers[op]) done[shop.order[op]] = Math.max(done[shop.order[op]], end[op] + wait[op]);
  }

  const [tail, runs] = [
    new Float64Array(shop.size),
    leastOverModes(shop, (mode, op) => runOf(shop, mode, smallest[op])),
  ];
  for (let op = shop.size - 1; op >= 0; op--) {
    for (let arc = shop.succFirst[op]; arc < shop.succFirst[op + 1]; arc++) {
      const next = shop.succs[arc];
      tail[op] = Math.max(tail[op], wait[op] + (shop.overlaps[next] === op ? 0 : runs[next]) + tail[next]);
    }
  }
  return { head, end, tail, done };
}
