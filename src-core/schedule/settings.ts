// What a planner can ask of the scheduler.

export const RULES = ['edd', 'fifo', 'spt', 'cr', 'atc'] as const;
export type Rule = (typeof RULES)[number];
export const METHODS = ['optimise', ...RULES, 'dbr', 'jit'] as const;
export type Method = (typeof METHODS)[number];

/** These methods take time, and start from the plan that there is. */
export const isSearch = (method: string): boolean => method === 'optimise' || method === 'jit';

export const GOALS = ['due-dates', 'makespan'] as const;
export type Goal = (typeof GOALS)[number];

export const AIMS = ['on-time', 'fewer-setups', 'less-stock', 'finish-early', 'stay-close'] as const;
export type Aim = (typeof AIMS)[number];

/** The optimiser improves the `first` aims together, and the `then` aims as far as that costs the first nothing. */
export const IMPORTANCES = ['first', 'then', 'ignore'] as const;
export type Importance = (typeof IMPORTANCES)[number];
export type Aims = Record<Aim, Importance>;

const NO_AIMS: Aims = {
  'on-time': 'ignore',
  'fewer-setups': 'ignore',
  'less-stock': 'ignore',
  'finish-early': 'ignore',
  'stay-close': 'ignore',
};

export const AIMS_OF_GOAL: Record<Goal, Aims> = {
  'due-dates': { ...NO_AIMS, 'on-time': 'first', 'fewer-setups': 'then', 'finish-early': 'then' },
  makespan: { ...NO_AIMS, 'finish-early': 'first' },
};

export const JUST_IN_TIME_AIMS: Aims = { ...NO_AIMS, 'on-time': 'first', 'less-stock': 'then' };
export const ON_TIME_ONLY: Aims = { ...NO_AIMS, 'on-time': 'first' };

/** The longest search: over eleven days, and still within what a timer can count. */
export const MAX_SECONDS = 1_000_000;
export const MAX_THREADS = 256;
export const MAX_SEED = 2 ** 32 - 1;

/** Ten weeks around the clock. */
export const MAX_BUFFER_MINUTES = 100_800;

/** Of drum-buffer-rope. */
export interface DrumSettings {
  /** The horizon, in calendar days from the plan start. Left out: until the latest Due. */
  days?: number;
  /** In working minutes. `auto` weighs margin against Holding cost. */
  buffer: number | 'auto';
  /** The work centers of the drum. None: the load decides. */
  constraints: string[];
  /** The mix counts one setup a step, and no order is split into waves. */
  setups: boolean;
  /** The drum is ordered for the least maximum tardiness. */
  optimise: boolean;
}

export const DEFAULT_DRUM: DrumSettings = { buffer: 60, constraints: [], setups: false, optimise: false };

/** A hundred days. */
export const MAX_SAFETY_HOURS = 2400;

/** Park and Kim's three ways to join a period plan and the work centers' schedules. */
export const PAPER_METHODS = [0, 1, 2] as const;
export type PaperMethod = (typeof PAPER_METHODS)[number];
export const DEFAULT_PERIOD_HOURS = 12;

export interface PaperSettings {
  method: PaperMethod;
  periodHours: number;
}

export interface SolveSettings {
  method: Method;
  goal: Goal;
  /** In place of the goal's own. At least one comes first. */
  aims?: Aims;
  /** Whether the optimiser may cut jobs into smaller lots of whole units, to finish sooner. Left out: it may. */
  splitLots?: boolean;
  /** The search's time limit. */
  seconds: number;
  /** Ends the search by the work done instead of by the clock, so that it gives the same plan every time. */
  iterations?: number;
  seed: number;
  /** Left out: one for each core. */
  threads?: number;
  /** Left out: the defaults. */
  drum?: DrumSettings;
  /** Just in time, orders are to be done this many hours by the clock before they are due. Left out: 0. */
  safetyHours?: number;
  /** Just in time, the paper's method in place of the search. */
  paper?: PaperSettings;
}

export const DEFAULT_SETTINGS: SolveSettings = { method: 'optimise', goal: 'due-dates', seconds: 10, seed: 1 };
