import { Worker } from 'node:worker_threads';
import { createBirpc } from 'birpc';
import { InputError } from '../../../src-core/plant/problems';
import type { Exchanger, OnProgress, RunningExchanger } from '../../exchange/exchanger';
import workerPath from '../../exchange/worker?modulePath';

const OUT_OF_MEMORY =
  'There is not enough memory for this. Close other programs, or leave out sheets that are not needed.';

let spare: Worker | undefined;

/** Starts a thread ahead of the first import, so that it has loaded by the time the files are chosen. */
export function warmUpExchange(): void {
  spare ??= new Worker(workerPath).on('error', () => (spare = undefined));
  spare.unref();
}

/** On a thread of its own, so that the window stays alive while a large file is read or written. */
export function startExchangeThread(onProgress: OnProgress): RunningExchanger {
  const worker = spare ?? new Worker(workerPath);
  spare = undefined;
  const calls = createBirpc<Exchanger>(
    {},
    {
      post: (message) => worker.postMessage(message),
      on: (listener) =>
        worker.on('message', (message) => {
          if ('progress' in message) onProgress(message.progress);
          else listener(Array.isArray(message.e) ? { ...message, e: new InputError(message.e) } : message);
        }),
      timeout: -1,
    },
  );
  worker.on('error', (error: NodeJS.ErrnoException) =>
    calls.$close(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new InputError(OUT_OF_MEMORY) : error),
  );
  return {
    calls,
    end() {
      calls.$close();
      void worker.terminate();
    },
  };
}
