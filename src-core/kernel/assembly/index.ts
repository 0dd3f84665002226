// The scheduling kernel, in AssemblyScript. An instance holds one shop; ../kernel.ts is its host.
import { openDispatcher } from './dispatcher';
import { openBest } from './best';
import { openHolds } from './holds';
import { openScore } from './score';
import { openPlan } from './plan';
import { openQueues } from './queues';
import { openTiming } from './timing';

export { calendars, timeBuckets, totalWork, workBuckets } from './calendar';
export { newFloats, newInts } from './columns';
export { dispatch } from './dispatcher';
export * from './plan';
export * from './queues';
export * from './shop';
export * from './annealer';
export * from './best';
export * from './tabu';
export * from './holds';
export * from './score';
export { seed } from './random';
export { retime } from './timing';

/** Once the host has filled in the shop. */
export function open(): void {
  openPlan();
  openTiming();
  openQueues();
  openDispatcher();
  openHolds();
  openBest();
  openScore();
}
