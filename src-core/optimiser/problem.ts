import type { Recipe } from '../netting/net-orders';
import type { Plant } from '../plant/model';
import type { Kpis, Schedule } from '../schedule/schedule';
import type { Plan } from '../shop/shop';
import type { Objective, Score } from './objective';

/** What the threads search on. It crosses to them as plain data. */
export interface Problem {
  plant: Plant;
  objective: Objective;
  splitLots: boolean;
  /** Only if staying close to it is an aim. */
  published: Schedule | null;
  /** Only if work is pinned or running: the plan that shows how its pins can be kept. */
  earlier: Schedule | null;
  /** The keys of the pins that the first plan misses. No other may be missed. */
  hopelessPins: Set<string>;
  /** The search then goes backward from the due dates, less the safety time. */
  justInTime?: { safetyHours: number };
}

export interface Solution {
  recipe: Recipe;
  /** For the shop that the recipe gives. */
  plan: Plan;
  score: Score;
  kpis: Kpis;
}
