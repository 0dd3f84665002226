import { fork } from 'node:child_process';
import enginePath from './main?modulePath';
import type { EngineProcess } from './protocol';

export { enginePath };

/** The engine for the hosts that run without Electron. */
export function forkEngine(): EngineProcess {
  // As for the worker threads, V8's own share for short-lived objects is needlessly large.
  const execArgv = ['--max-semi-space-size=16'];
  const child = fork(enginePath, {
    execArgv,
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  return {
    // A send that fails means that the child has died, which `onExit` reports.
    send: (message) => void child.send(message, () => {}),
    onMessage: (listener) => void child.on('message', listener),
    onExit: (listener) => void child.on('exit', listener).on('error', listener),
    kill: () => void child.kill(),
  };
}
