// The scheduling kernel, in AssemblyScript. An instance holds one shop; ../kernel.ts is its host.
import { openAnchors } from './anchors';
import { openBest } from './best';
import { openDispatcher } from './dispatcher';
import { openHolds } from './holds';
import { openPlan } from './plan';
import { openQueues } from './queues';
import { openScore } from './score';
import { openTiming } from './timing';

export { latestStartOf, setAnchors } from './anchors';
export * from './annealer';
export * from './backward-annealer';
export { beginPulling, pullOrder } from './backward-moves';
export * from './best';
export { calendars, timeBuckets, totalWork, workBuckets } from './calendar';
export { newFloats, newInts } from './columns';
export { dispatch, inLine, nextInLine } from './dispatcher';
export { follow } from './follower';
export { holdBack, patience, wishes } from './holds';
export * from './mishaps';
export * from './plan';
export * from './queues';
export { seed } from './random';
export * from './score';
export * from './shop';
export { beginSimulation, endSimulation, simulate } from './simulator';
export * from './tabu';
export * from './tally';
export { place, readyAt, retime, setupAfter } from './timing';

/** Once the host has filled in the shop. */
export function open(): void {
  openPlan();
  openTiming();
  openQueues();
  openDispatcher();
  openHolds();
  openAnchors();
  openBest();
  openScore();
}
