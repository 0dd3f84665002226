import { utilityProcess } from 'electron';
import { enginePath } from '../engine/child-process';
import type { EngineProcess } from '../engine/protocol';

export function forkUtilityEngine(): EngineProcess {
  const child = utilityProcess.fork(enginePath, [], { serviceName: 'Drumline planning engine' });
  // Without a listener a crash of the engine would be thrown here. `exit` follows it.
  child.on('error', () => {});
  return {
    send: (message) => child.postMessage(message),
    onMessage: (listener) => void child.on('message', listener),
    onExit: (listener) => void child.on('exit', listener),
    // One that is still starting cannot be ended yet.
    kill: () => void (child.kill() || child.once('spawn', () => child.kill())),
  };
}
