// A worker thread of the engine that searches for an allocation. It ends when it has no more to try.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { searchOn, type Briefing, type Candidate } from '../../src-core/allocation/search-thread';

let best: Candidate | undefined;
parentPort!.on('message', (shared: Candidate) => (best = shared));

await searchOn(workerData as Briefing, {
  tell: (finding) => parentPort!.postMessage(finding),
  listen: () => nextTurn().then(() => best),
});
parentPort!.unref();
