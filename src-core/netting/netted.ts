// What netting yields.
import type { Item, Machine, Order, Running } from '../plant/model';

/** A quantity that a step of a job draws or, with no job, that the order itself takes. */
export interface Need {
  job: NetJob | null;
  stepPosition: number;
  quantity: number;
}

export interface NetJob {
  /** Its number, if it has been issued. */
  name: string | null;
  order: Order;
  /** For a job that has begun, a copy with only the steps and the draws that are left. */
  item: Item;
  /** What it is expected to yield. */
  quantity: number;
  running: readonly Running[];
  /** For each step, when the stock, receipts and purchases that it draws are there. */
  materialAt: number[];
  feeds: Need[];
  /** Where a method has chosen it: the only machine for its first step. */
  firstMachine?: Machine;
}

interface NetPurchase {
  item: Item;
  quantity: number;
  feeds: Need[];
}

/** Receipts, or stock in its Wait min, of which a need gets the last at `time`. */
interface Awaited {
  need: Need;
  item: Item;
  time: number;
}

export interface NetOrder {
  order: Order;
  /** A component's jobs come before those that draw it. */
  jobs: NetJob[];
  purchases: NetPurchase[];
  awaited: Awaited[];
  /** When the part of it that is not made is there. */
  suppliedAt: number;
  /** It was netted under a job limit. */
  isSplit: boolean;
}

/** The number of each job's first operation. */
export function firstOperations(netting: NetOrder[]): Map<NetJob, number> {
  const firsts = new Map<NetJob, number>();
  let count = 0;
  for (const { jobs } of netting) {
    for (const job of jobs) {
      firsts.set(job, count);
      count += job.item.steps.length;
    }
  }
  return firsts;
}
