// Draws one run's times and deliveries, and writes them over the shop's own until they are put back.
import { NEVER } from './calendar';
import { beginRun, drawFor, exponential, normal, uniform } from './chance';
import { copyInts, newFloats, newInts, NO_FLOATS, NO_INTS } from './columns';
import { machine, mode } from './plan';
import { fixed, opCount, orderCount, perUnit, release, run, suppliedAt } from './shop';

// The host fills these; ../../simulation/chance-columns.ts says what each one means.
export let workKey = NO_INTS;
export let runSpread = NO_FLOATS;
export let failureRate = NO_FLOATS;
export let meanRepair = NO_FLOATS;
export let deliveryKey = NO_INTS;
export let deliveryAt = NO_INTS;
export let lateShare = NO_FLOATS;
export let meanDelay = NO_FLOATS;
export let takerFirst = NO_INTS;
export let takers = NO_INTS;

/** By operation: the part of its run that went on repairs. */
export let repairs = NO_INTS;
export let plannedRelease = NO_INTS;
let plannedRun = NO_INTS;
let plannedFixed = NO_FLOATS;
let plannedPerUnit = NO_FLOATS;
let plannedSupply = NO_INTS;
/** By operation: its run as a multiple of the planned one. */
export let factors = NO_FLOATS;

/** The repairs of more failures than this add up to a bell curve, and are not drawn one by one. */
const MANY_FAILURES = 50.0;

export function keepPlannedTimes(): void {
  if (plannedSupply.length == 0) {
    repairs = newInts(opCount());
    factors = newFloats(opCount());
    plannedRelease = newInts(opCount());
    plannedRun = newInts(opCount());
    plannedFixed = newFloats(opCount());
    plannedPerUnit = newFloats(opCount());
    plannedSupply = newInts(orderCount());
  }
  copyInts(release, plannedRelease);
  copyInts(suppliedAt, plannedSupply);
  for (let op = 0; op < opCount(); op++) {
    plannedRun[op] = run[mode[op]];
    plannedFixed[op] = fixed[mode[op]];
    plannedPerUnit[op] = perUnit[mode[op]];
  }
}

function stretch(op: i32, factor: f64, seconds: f64, repair: f64): void {
  const inMode = mode[op];
  repairs[op] = i32(repair);
  run[inMode] = i32(min(f64(NEVER), seconds + repair));
  fixed[inMode] = plannedFixed[op] * factor + repair;
  perUnit[inMode] = plannedPerUnit[op] * factor;
}

function resetDeliveries(): void {
  copyInts(plannedRelease, release);
  copyInts(plannedSupply, suppliedAt);
}

export function restorePlannedTimes(): void {
  resetDeliveries();
  for (let op = 0; op < opCount(); op++) stretch(op, 1, f64(plannedRun[op]), 0);
}

/** In mean repairs, for a run in which that many failures are expected. */
function repairsIn(expected: f64): f64 {
  if (expected > MANY_FAILURES) return max(0, expected + normal() * sqrt(2 * expected));
  const first = uniform();
  // The time to the first failure is never below `first`, which spares most runs the logarithm.
  if (first >= expected) return 0;
  let total = 0.0;
  for (let at = -Math.log(1 - first); at < expected; at += exponential()) total += exponential();
  return total;
}

/** In passes of their own, in which the processor can work on several operations at once. */
function drawFactors(from: i32): void {
  for (let op = from; op < opCount(); op++) {
    drawFor(workKey[op]);
    factors[op] = runSpread[machine[op]] > 0 ? normal() : 0;
  }
  for (let op = from; op < opCount(); op++) {
    const spread = runSpread[machine[op]];
    factors[op] = Math.exp(spread * (factors[op] - spread / 2));
  }
}

function drawRun(op: i32): void {
  const on = machine[op];
  const factor = factors[op];
  const seconds = max(1, nearest(f64(plannedRun[op]) * factor));
  let repair = 0.0;
  if (failureRate[on] > 0) {
    drawFor(~workKey[op]);
    repair = min(f64(NEVER), nearest(repairsIn(failureRate[on] * seconds) * meanRepair[on]));
  }
  stretch(op, factor, seconds, repair);
}

function drawDelivery(delivery: i32): void {
  drawFor(deliveryKey[delivery]);
  if (uniform() >= lateShare[delivery]) return;
  const time = i32(min(f64(NEVER), f64(deliveryAt[delivery]) + exponential() * meanDelay[delivery]));
  for (let at = takerFirst[delivery]; at < takerFirst[delivery + 1]; at++) {
    const taker = takers[at];
    if (taker >= 0) release[taker] = max(release[taker], time);
    else suppliedAt[~taker] = max(suppliedAt[~taker], time);
  }
}

/** The host has filled in the first `known` of the factors. */
export function drawMishaps(seed: i32, runNumber: i32, known: i32): void {
  beginRun(seed, runNumber);
  resetDeliveries();
  drawFactors(known);
  for (let op = 0; op < opCount(); op++) if (plannedRun[op] > 0) drawRun(op);
  for (let delivery = 0; delivery < deliveryKey.length; delivery++) drawDelivery(delivery);
}
