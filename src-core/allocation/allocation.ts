// An allocation as the screen and the command show it. Plain JSON; day 0 is that of the plan start.
import type { PairRule } from '../plant/tables';
import type { Costs } from './question';

export interface Lot {
  order: string;
  item: string;
  machine: string;
  day: number;
  quantity: number;
  minutes: number;
}

export interface ShortMachine {
  machine: string;
  /** Those on which the order may be made and the machine has working time, all of it taken. */
  fullDays: number[];
  /** What it would need on top to make all that is missing. */
  minutes: number;
}

export interface Shortfall {
  order: string;
  item: string;
  /** The days on which it may be made. */
  first: number;
  due: number;
  /** What is missing. */
  quantity: number;
  /** `closed`: its machines do not work on those days. `released`: its Release is after its Due. */
  cause: 'full' | 'closed' | 'forbidden' | 'released';
  /** Those that may make it, the quickest first. */
  machines: ShortMachine[];
  /** Its item's Days early is what keeps it from being made sooner. */
  isHeldByDaysEarly: boolean;
}

export interface Outcome {
  /** By day, and within a day by machine and item. */
  lots: Lot[];
  costs: Costs;
  shortfall: Shortfall[];
}

export interface ItemPair {
  machine: string;
  minutes: number;
  unitCost: number;
  toolingCost: number;
  rule: PairRule | null;
}

export interface DayQuantity {
  day: number;
  quantity: number;
}

export interface ItemAllocation {
  item: string;
  /** The number of the step that is allocated: the first of `stepCount`. */
  step: number;
  stepCount: number;
  /** Null: no limit. */
  daysEarly: number | null;
  /** What has to be made. */
  demand: number;
  pairs: ItemPair[];
  /** With the jobs that have begun or are pinned. */
  stock: number;
  receipts: DayQuantity[];
  orders: DayQuantity[];
}

export interface Notice {
  message: string;
  isWarning: boolean;
}

export interface Allocation {
  /** The midnight at which day 0 begins, in wall-clock seconds since 1970. */
  firstDay: number;
  days: number;
  /** Each with the working minutes that it has on each day. */
  machines: { machine: string; capacity: number[] }[];
  items: ItemAllocation[];
  /** Of `exact`. */
  cost: number;
  /** No plan that is short of as little can cost less. */
  bound: number;
  /** As the model has it, in fractions. */
  exact: Outcome;
  /** The same in whole units, but for the orders that are `unrounded`. */
  whole: Outcome;
  unrounded: string[];
  notices: Notice[];
}

/** The share of its cost that a better plan could save at most. */
export const gapOf = ({ cost, bound }: { cost: number; bound: number }): number =>
  cost > 0 ? (cost - bound) / cost : 0;

export const pairKey = ({ item, machine }: { item: string; machine: string }): string => `${item}\0${machine}`;
