// The exchanger's thread.
import { parentPort } from 'node:worker_threads';
import { createBirpc } from 'birpc';
import { InputError } from '../../src-core/plant/problems';
import { createExchanger, type Exchanger } from './exchanger';

const STEP = 0.02;
let reported = 0;

function report(share: number): void {
  if (Math.abs(share - reported) < STEP) return;
  parentPort!.postMessage({ progress: (reported = share) });
}

createBirpc<object, Exchanger>(createExchanger(report), {
  // A copied Error keeps only its message.
  post: (message) =>
    parentPort!.postMessage(message.e instanceof InputError ? { ...message, e: message.e.problems } : message),
  on: (listener) => parentPort!.on('message', listener),
});
