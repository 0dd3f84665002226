import type { Supervision, Thread } from './optimise';
import { SearchThread } from './search-thread';

/** A thread of the search that runs in its caller's own. */
export function localThread(): Thread {
  let thread: SearchThread;
  return {
    brief: (briefing) => void (thread = new SearchThread(briefing)),
    // As from a worker, so that no thread holds another's arrays.
    run: (round) => Promise.resolve(structuredClone(thread.run(round))),
  };
}

/** For a search that ends by its budget of iterations alone. */
export const UNSUPERVISED: Supervision = { interruption: () => new Promise(() => {}), onBetter: () => {} };
