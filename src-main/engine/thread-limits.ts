// How many threads a search gets, and how long it is waited for.
import { once } from 'node:events';
import { availableParallelism, totalmem } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';

const LONGEST_TIMER = 2 ** 31 - 1;

/** A thread for each core, as far as half the memory holds them. */
export const fittingThreads = (bytesEach: number): number =>
  Math.max(1, Math.min(availableParallelism(), Math.floor(totalmem() / 2 / bytesEach)));

/** Settles on Stop or at `time`, whichever comes first. */
export function stopOrLimit(stop: AbortSignal, time: number): Promise<'stopped' | 'limit'> {
  const wait = Math.min(LONGEST_TIMER, Math.max(0, time - Date.now()));
  return Promise.race([
    stop.aborted ? ('stopped' as const) : once(stop, 'abort').then(() => 'stopped' as const),
    sleep(wait, 'limit' as const, { ref: false }),
  ]);
}
