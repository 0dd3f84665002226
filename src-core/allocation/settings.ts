// What a planner can ask of an allocation.

export const MODELS = ['flow', 'inventory'] as const;
type Model = (typeof MODELS)[number];

export interface AllocationSettings {
  /** The time limit, which covers building the models too. */
  seconds: number;
  seed: number;
  /** Left out: one for each core. */
  threads?: number;
  /** In place of the search, HiGHS gets this formulation whole, on one thread. */
  model?: Model;
  /** Ends the search after this many moves of each thread, so that it gives the same plan every time. */
  iterations?: number;
  /** Added to every item's Days early. */
  moreDaysEarly?: number;
}

export const DEFAULT_ALLOCATION: AllocationSettings = { seconds: 10, seed: 1 };
