import { renameSync } from 'node:fs';

const PAUSES_MS = [20, 50, 100, 300];

/** On Windows a virus scanner or the indexer opens each new file for a moment, during which it cannot be renamed. */
export function renamePatiently(from: string, to: string): void {
  for (const pause of PAUSES_MS) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}
