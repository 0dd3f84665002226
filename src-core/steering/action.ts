// What a planner can do to a plan. Times are seconds after the plan start.
import type { Acceptance } from '../promising/quote';

export interface OperationKey {
  job: string;
  step: number;
}

export type Action =
  /** Pins it there. */
  | ({ kind: 'move'; machine: string; start: number } & OperationKey)
  | { kind: 'pin'; operations: OperationKey[] }
  | { kind: 'unpin'; operations: OperationKey[] }
  /** `quantity` stays in the job, and the rest becomes a new one. */
  | { kind: 'split'; job: string; quantity: number }
  /** Gives it that weight, and lets its work go ahead of all that is not pinned. */
  | { kind: 'expedite'; order: string; weight: number }
  | { kind: 'breakdown'; machine: string; from: number; to: number }
  /** `resource` is a machine or a work center. */
  | { kind: 'overtime'; resource: string; spans: [from: number, to: number][] }
  /** Has that quantity of an item arrive at `to`: from the receipts that come later or, failing those, as a new one. */
  | { kind: 'hasten'; item: string; quantity: number; to: number; order: string; isPurchase: boolean }
  /** Clears its Release. */
  | { kind: 'release'; order: string }
  | { kind: 'add-aid'; aid: string }
  /** Adds a quoted order. */
  | ({ kind: 'accept' } & Acceptance);
