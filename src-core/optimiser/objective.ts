// The planner's aims as numbers to lower: each counts only between plans that tie on those before it.
import { MEASURES, type Measures } from '../kernel/exports';
import { HORIZON, MINUTE } from '../plant/time';
import type { Bounds } from '../schedule/schedule';
import { AIMS, type Aim, type Aims, type Goal, type Importance } from '../schedule/settings';

export interface Score {
  first: number;
  /**
   * The operations of the orders whose lots were split: only the first aims are worth splitting for.
   * Just in time, it is the weighted seconds that orders lack of their safety time.
   */
  tieBreak: number;
  then: number;
}

export interface Objective {
  aims: Aims;
  first: Measures;
  then: Measures;
  /** What lies above its ceiling counts three times, so that no aim is given up for another of the same importance. */
  ceilings: Measures;
  /** No plan's first score is lower. */
  bound: number;
}

/** As in the kernel: differences below this are rounding. */
const DUST = 1e-11;
/** As a share of the reference plan's measure. */
const CEILING = 0.9;

export function isBetter(a: Score, b: Score): boolean {
  if (Math.abs(a.first - b.first) > DUST) return a.first < b.first;
  return a.tieBreak === b.tieBreak ? a.then < b.then - DUST : a.tieBreak < b.tieBreak;
}

/** Leaves the second aims out. */
export const isBetterFirst = (a: Score, b: Score): boolean => isBetter({ ...a, then: 0 }, { ...b, then: 0 });

/** Of equals, the earliest. */
export const bestOf = <T extends { score: Score }>(solutions: T[]): T =>
  solutions.reduce((best, other) => (isBetter(other.score, best.score) ? other : best));

export const meetsBound = ({ bound }: Objective, { first }: Score): boolean => first <= bound + DUST;

export const hasThenAims = ({ then }: Objective): boolean => MEASURES.some((name) => then[name] > 0);

/** An operation can be compared with its published self only while its order keeps the same lots. */
export const keepsLots = ({ first }: Objective): boolean => first.deviation > 0;

const weigh = (weights: Measures, ceilings: Measures, measures: Measures): number =>
  MEASURES.reduce(
    (sum, name) => sum + weights[name] * (measures[name] + 2 * Math.max(0, measures[name] - ceilings[name])),
    0,
  );

export const scoreOf = ({ first, then, ceilings }: Objective, measures: Measures, tieBreak: number): Score => ({
  // Work that finds no working time makes no plan, whatever the aims.
  first: measures.makespan > HORIZON ? Infinity : weigh(first, ceilings, measures),
  tieBreak,
  then: weigh(then, ceilings, measures),
});

const NOTHING: Measures = { tardiness: 0, setups: 0, flow: 0, makespan: 0, holding: 0, deviation: 0 };

function measureOf(aim: Aim, goal: Goal): keyof Measures {
  if (aim === 'finish-early') return goal === 'makespan' ? 'makespan' : 'flow';
  return (
    { 'on-time': 'tardiness', 'fewer-setups': 'setups', 'less-stock': 'holding', 'stay-close': 'deviation' } as const
  )[aim];
}

/**
 * Aims of the same importance are weighed so that a tenth off one is worth a tenth off another,
 * by the measures of a `reference` plan that does not depend on the search.
 */
export function buildObjective(
  aims: Aims,
  goal: Goal,
  reference: Measures,
  operations: number,
  bounds: Bounds,
): Objective {
  // A measure that is near zero there would otherwise outweigh all others.
  const scales: Measures = {
    tardiness: Math.max(reference.tardiness, reference.flow / 100, MINUTE),
    setups: Math.max(reference.setups, MINUTE),
    flow: Math.max(reference.flow, MINUTE),
    makespan: Math.max(reference.makespan, MINUTE),
    holding: reference.holding || 1,
    deviation: Math.max((operations * reference.makespan) / 20, MINUTE),
  };
  function weightsOf(importance: Importance): Measures {
    const chosen = AIMS.filter((aim) => aims[aim] === importance).map((aim) => measureOf(aim, goal));
    return { ...NOTHING, ...Object.fromEntries(chosen.map((name) => [name, 1 / scales[name]])) };
  }
  const [first, then] = [weightsOf('first'), weightsOf('then')];
  const isShared = (name: keyof Measures): boolean =>
    [first, then].some(
      (weights) => weights[name] > 0 && MEASURES.some((other) => other !== name && weights[other] > 0),
    );
  const ceilings = { ...NOTHING };
  for (const name of MEASURES) ceilings[name] = isShared(name) ? CEILING * scales[name] : Infinity;
  const least = {
    ...NOTHING,
    tardiness: bounds.weightedTardinessMinutes * MINUTE,
    makespan: bounds.makespanMinutes * MINUTE,
  };
  return { aims, first, then, ceilings, bound: weigh(first, ceilings, least) };
}
