// How good the plan in hand is: its measures, and their weighted sums for the first aims and for the others.
import { Floats, newFloats, newInts, NO_FLOATS, NO_INTS, NONE } from './columns';
import { doneOf, dormant, end, machine, setupTime, startOf } from './plan';
import { due, opFirst, orderCount, orderRelease, weight } from './shop';

/** In the order of the host's `MEASURES`. All but the holding cost are seconds. */
export enum Measure {
  Tardiness,
  Setups,
  Flow,
  Makespan,
  Holding,
  Deviation,
}
export const MEASURE_COUNT = 6;

/** Running on another machine than the published one counts as much as being this far off. */
const MACHINE_CHANGE_SECONDS = 3600.0;

export let firstWeights = newFloats(MEASURE_COUNT);
export let thenWeights = newFloats(MEASURE_COUNT);
/** By measure: what lies above it counts three times, as in the host's `weigh`. */
export let ceilings = newFloats(MEASURE_COUNT);
// From the host's `holdingColumns`.
export let perStart = NO_FLOATS;
export let perDelivery = NO_FLOATS;
export let holdingConstant = NO_FLOATS;
/** By operation, where staying close is an aim: NONE for one that the published plan lacks. */
export let publishedMachine = NO_INTS;
export let publishedStart = NO_INTS;

export const measures = newFloats(MEASURE_COUNT);
/** By order. */
export let done = NO_INTS;

export function openScore(): void {
  done = newInts(orderCount());
}

export function isAimedAt(measure: Measure): bool {
  return firstWeights[measure] + thenWeights[measure] > 0;
}

export function weighted(weights: Floats): f64 {
  let sum = 0.0;
  for (let measure = 0; measure < MEASURE_COUNT; measure++) {
    sum += weights[measure] * (measures[measure] + 2 * max(0.0, measures[measure] - ceilings[measure]));
  }
  return sum;
}

export function tardinessOf(which: i32, time: i32): f64 {
  return weight[which] * max(0.0, f64(time) - due[which]);
}

export function flowOf(which: i32, time: i32): f64 {
  return f64(max(0, time - orderRelease[which]));
}

/** Needs `done` to be up to date. */
export function holdingCost(): f64 {
  let cost = holdingConstant[0];
  for (let which = 0; which < orderCount(); which++) {
    if (dormant[which]) continue;
    cost += perDelivery[which] * max(f64(done[which]), isFinite(due[which]) ? due[which] : 0.0);
    for (let op = opFirst[which]; op < opFirst[which + 1]; op++) {
      if (perStart[op] != 0) cost += perStart[op] * startOf(op);
    }
  }
  return max(0.0, cost);
}

function addDeviation(which: i32): void {
  for (let op = opFirst[which]; op < opFirst[which + 1]; op++) {
    if (publishedMachine[op] == NONE) continue;
    const moved = publishedMachine[op] == machine[op] ? 0.0 : MACHINE_CHANGE_SECONDS;
    measures[Measure.Deviation] += f64(abs(startOf(op) - publishedStart[op])) + moved;
  }
}

/** Fills `measures` and `done` from the times as they stand. */
export function measure(): void {
  measures.fill(0);
  let makespan = 0;
  for (let which = 0; which < orderCount(); which++) {
    if (dormant[which]) continue;
    let setups: i64 = 0;
    for (let op = opFirst[which], last = opFirst[which + 1]; op < last; op++) {
      setups += setupTime[op];
      makespan = max(makespan, end[op]);
    }
    done[which] = doneOf(which);
    measures[Measure.Setups] += f64(setups);
    measures[Measure.Tardiness] += tardinessOf(which, done[which]);
    measures[Measure.Flow] += flowOf(which, done[which]);
    if (publishedMachine.length > 0) addDeviation(which);
  }
  measures[Measure.Makespan] = makespan;
  if (isAimedAt(Measure.Holding)) measures[Measure.Holding] = holdingCost();
}
