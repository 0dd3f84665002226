// A worker thread of the engine.
import { parentPort } from 'node:worker_threads';
import { SearchThread, type Briefing, type Round } from '../../src-core/optimiser/search-thread';

let thread: SearchThread | undefined;

parentPort!.on('message', (message: Briefing | Round) => {
  if ('problem' in message) thread = new SearchThread(message);
  else parentPort!.postMessage(thread!.run(message));
});
