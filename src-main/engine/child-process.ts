import { fork } from 'node:child_process';
import enginePath from './main?modulePath';
import type { EngineProcess } from './protocol';

export { enginePath };

/** The engine for the hosts that run without Electron. */
export function forkEngine(): EngineProcess {
  const child = fork(enginePath, { serialization: 'advanced', stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
  return {
    // A send that fails means that the child has died, which `onExit` reports.
    send: (message) => void child.send(message, () => {}),
    onMessage: (listener) => void child.on('message', listener),
    onExit: (listener) => void child.on('exit', listener).on('error', listener),
    kill: () => void child.kill(),
  };
}
