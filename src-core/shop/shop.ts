// The netted work as flat arrays, which is how the dispatcher and the searches read it.
import type { Calendar } from '../plant/calendar';
import type { ChangeoverTable } from './changeovers';

export const NONE = -1;

/** What depends on the plant alone, and not on how it was netted. */
export interface Resources {
  /** By machine. */
  readonly calendars: Calendar[];
  readonly changeovers: (ChangeoverTable | null)[];
  readonly firstFamily: Int32Array;
  /** The machines of each group. Group `m` is machine `m` alone; the rest are work centers. */
  readonly groups: number[][];
  /** Aid `a` has the units from `unitFirst[a]` up to `unitFirst[a + 1]`. */
  readonly unitFirst: Int32Array;
}

/**
 * Operations are numbered order by order and job by job, so that each comes after all that it waits for.
 * A mode is one way to run an operation, on any machine of one group.
 * A list named `…First` gives each entry's range in another list, up to the next entry's.
 */
export interface Shop extends Resources {
  readonly size: number;

  // By operation.
  readonly order: Int32Array;
  readonly step: Int32Array;
  readonly family: Int32Array;
  readonly quantity: Float64Array;
  /** No run starts before this, for the order's Release or for bought material. */
  readonly release: Int32Array;
  /** 1 if it has begun, and so needs no setup. */
  readonly isRunning: Int32Array;
  /** The step before, where that one may hand over transfer lots. */
  readonly overlaps: Int32Array;
  /** 1 if the order itself waits for it. */
  readonly delivers: Int32Array;
  readonly predFirst: Int32Array;
  readonly preds: Int32Array;
  readonly succFirst: Int32Array;
  readonly succs: Int32Array;
  readonly modeFirst: Int32Array;

  // By mode, in seconds.
  readonly modeOp: Int32Array;
  readonly group: Int32Array;
  readonly run: Int32Array;
  readonly setup: Int32Array;
  readonly wait: Int32Array;
  /** NONE also for an aid of which there are enough for every machine. */
  readonly aid: Int32Array;
  readonly fixed: Float64Array;
  readonly perUnit: Float64Array;
  readonly transferLot: Float64Array;

  // By order.
  readonly opFirst: Int32Array;
  readonly due: Float64Array;
  readonly weight: Float64Array;
  readonly orderRelease: Int32Array;
  readonly suppliedAt: Int32Array;
}

/** The decisions that make a schedule; its times follow from them. */
export interface Plan {
  /** Each operation comes after all that it waits for. Machines and aids serve theirs in this order. */
  list: Int32Array;
  // By operation.
  mode: Int32Array;
  machine: Int32Array;
  /** The unit of its aid, or NONE. */
  unit: Int32Array;
}

export function emptyPlan(size: number): Plan {
  const column = (): Int32Array => new Int32Array(size);
  return { list: column(), mode: column(), machine: column(), unit: column().fill(NONE) };
}

/** The mode in which an operation runs on a machine, or NONE. */
export function modeOn(shop: Shop, op: number, machine: number): number {
  for (let mode = shop.modeFirst[op]; mode < shop.modeFirst[op + 1]; mode++) {
    if (shop.groups[shop.group[mode]].includes(machine)) return mode;
  }
  return NONE;
}

/** The run time of each operation in its fastest mode. */
export function shortestRuns(shop: Shop): Int32Array {
  const runs = Int32Array.from(shop.modeFirst.subarray(0, shop.size), (mode) => shop.run[mode]);
  shop.modeOp.forEach((op, mode) => (runs[op] = Math.min(runs[op], shop.run[mode])));
  return runs;
}
