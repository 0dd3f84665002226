// Makes a forked child look like an Electron utility process: it has `process.parentPort`, and no `process.send`.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  const send = process.send.bind(process);
  process.send = undefined;
  process.parentPort = {
    postMessage: (message) => send(message),
    on: (_event, listener) => process.on('message', (data) => listener({ data })),
  };
  process.on('disconnect', () => process.exit());
}
