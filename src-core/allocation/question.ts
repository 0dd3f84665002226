// What an allocation is asked, as plain data that can cross to a worker thread. Day 0 is that of the plan start.
import type { PairRule } from '../plant/tables';

interface AllocatedItem {
  id: string;
  /** The number of its first step, which is the one that is allocated. */
  step: number;
  stepCount: number;
  holdingCost: number;
  maxLot: number;
  pairs: number[];
  demands: number[];
}

/** An item on a machine that its first step may run on. */
export interface Pair {
  item: number;
  machine: number;
  /** Of one unit. */
  minutes: number;
  unitCost: number;
  toolingCost: number;
  rule: PairRule | null;
}

/** What has to be made for one order, on the days from `first` to `due`. */
export interface Demand {
  order: string;
  item: number;
  quantity: number;
  first: number;
  due: number;
  /** The day of its Release. */
  released: number;
  /** At most 1, and never 0. */
  weight: number;
}

export interface Question {
  days: number;
  machines: string[];
  /** Working minutes, by machine and day. */
  capacity: number[][];
  items: AllocatedItem[];
  pairs: Pair[];
  demands: Demand[];
}

/** A quantity that is made for one demand, on one pair and day. */
export interface Flow {
  demand: number;
  pair: number;
  day: number;
  quantity: number;
}

export interface Costs {
  production: number;
  holding: number;
  tooling: number;
}

/** Whether to pay for its tooling is for the search to decide. */
export const isChoice = ({ toolingCost, rule }: Pair): boolean => toolingCost > 0 && rule === null;

export const forcedTooling = ({ pairs }: Question): number =>
  pairs.reduce((sum, { rule, toolingCost }) => sum + (rule === 'force' ? toolingCost : 0), 0);

/** Of making one unit and holding it until it is due. */
export function unitCostOf({ items, pairs, demands }: Question, demand: number, pair: number, day: number): number {
  return pairs[pair].unitCost + items[pairs[pair].item].holdingCost * (demands[demand].due - day);
}

/** Tooling is paid for the pairs that make something, and for those that are forced. */
export function costsOf(question: Question, flows: Flow[]): Costs {
  const { items, pairs, demands } = question;
  const costs = { production: 0, holding: 0, tooling: forcedTooling(question) };
  for (const { demand, pair, day, quantity } of flows) {
    costs.production += quantity * pairs[pair].unitCost;
    costs.holding += quantity * items[pairs[pair].item].holdingCost * (demands[demand].due - day);
  }
  for (const pair of new Set(flows.map((flow) => flow.pair)))
    if (isChoice(pairs[pair])) costs.tooling += pairs[pair].toolingCost;
  return costs;
}

export const totalOf = ({ production, holding, tooling }: Costs): number => production + holding + tooling;

/** By demand. */
export function madeOf({ demands }: Question, flows: Flow[]): number[] {
  const made = demands.map(() => 0);
  for (const { demand, quantity } of flows) made[demand] += quantity;
  return made;
}

/** Less than this is a solver's rounding error. */
export const isShortOf = ({ quantity }: Demand, made: number): boolean => quantity - made > 1e-5 + 1e-9 * quantity;

/** Calls `visit` for each demand of the pair's item and each day on which the pair may make it, latest day first. */
export function eachChance(question: Question, pair: number, visit: (demand: number, day: number) => void): void {
  const { item, machine, rule } = question.pairs[pair];
  if (rule === 'forbid') return;
  const minutes = question.capacity[machine];
  for (const demand of question.items[item].demands) {
    const { first, due } = question.demands[demand];
    for (let day = due; day >= first; day--) if (minutes[day] > 0) visit(demand, day);
  }
}
