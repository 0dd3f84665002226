// Why an order is done when it is. Times are seconds after the plan start.
import type { Order } from '../plant/model';
import type { Operation } from '../schedule/schedule';

/** Work that goes first. `isIdle`: the machine or the aid is not in use yet, but is kept for that work. */
export interface Rival {
  order: string;
  operation: Operation;
  isIdle: boolean;
}

export type Cause =
  /** `quantity` is that of the whole purchase or receipt. */
  | { kind: 'material'; item: string; source: 'purchase' | 'receipt'; quantity: number }
  | { kind: 'release' }
  | { kind: 'queue'; machine: string; rival: Rival }
  | { kind: 'aid'; aid: string; rival: Rival }
  /** Outside the machine's shifts and overtime. */
  | { kind: 'closed'; machine: string }
  /** Working time that is lost to a `row` of the downtime table. */
  | { kind: 'downtime'; machine: string; reason: string | null; row: number }
  | { kind: 'setup' | 'run'; machine: string }
  /** A step's Wait min. */
  | { kind: 'wait' }
  | { kind: 'pin'; job: string; step: number }
  /** It could start, but an aim wants it later. */
  | { kind: 'held' };

export type CauseKind = Cause['kind'];

/** A piece of time that has one cause. */
export interface Stretch {
  from: number;
  to: number;
  cause: Cause;
  /** The order's operation that waits or works then; null if the order itself waits for material. */
  operation: Operation | null;
}

/** All the time of one cause, such as the queue at one machine. */
export interface Share {
  key: string;
  /** That of its first stretch. */
  cause: Cause;
  seconds: number;
  stretches: Stretch[];
  /** The orders in the way or, for closed time, setups and runs, the machines. The largest first. */
  parts: { name: string; seconds: number }[];
}

export interface Explanation {
  order: Order;
  done: number;
  /** The operations that decide when it is done, from first to last. */
  chain: Operation[];
  /** From the plan start until it is done, with no gap and no overlap. */
  stretches: Stretch[];
  /** The same time by cause, the largest first. */
  shares: Share[];
}

export const rivalOf = (cause: Cause): Rival | null => ('rival' in cause ? cause.rival : null);

/** The order is being worked on, or waits as its routing says. */
export const isOwnWork = ({ kind }: Cause): boolean => kind === 'setup' || kind === 'run' || kind === 'wait';
