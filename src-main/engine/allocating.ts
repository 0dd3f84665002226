// An allocation in the engine's process, whose own thread stays free to report and to answer Stop.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { allocate, type AllocationResult, type AllocationThread } from '../../src-core/allocation/allocate';
import { ask } from '../../src-core/allocation/ask';
import type { Briefing, Candidate, Finding } from '../../src-core/allocation/search-thread';
import { buildPlant } from '../../src-core/plant/build-plant';
import workerPath from './allocation-worker?modulePath';
import type { AllocateRequest, AllocationProgress } from './protocol';
import { fittingThreads, stopOrLimit } from './thread-limits';

/** What a thread needs for a plant at the limit of size. */
const THREAD_BYTES = 600e6;
/** The threads stop by themselves at the deadline, and their last plans need a moment to arrive. */
const GRACE_MILLISECONDS = 40;
const LEAST_PAUSE_MILLISECONDS = 500;
/** Working a plan out in full takes a core from the search, so the pause after it is this many times as long. */
const PAUSE_FACTOR = 15;

class AllocationWorker implements AllocationThread {
  private worker?: Worker;

  async run(briefing: Briefing, onFinding: (finding: Finding) => void): Promise<void> {
    this.worker = new Worker(workerPath, { workerData: briefing }).on('message', onFinding);
    await once(this.worker, 'exit');
  }

  share(best: Candidate): void {
    this.worker?.postMessage(best);
  }

  end(): void {
    void this.worker?.terminate();
  }
}

export async function runAllocation(
  { tables, today, settings, start, watch }: AllocateRequest,
  stop: AbortSignal,
  report: (progress: AllocationProgress) => void,
): Promise<AllocationResult> {
  const began = Date.now();
  const asked = ask(buildPlant(tables, today), settings.moreDaysEarly);
  const threads = Array.from(
    { length: settings.model ? 1 : (settings.threads ?? fittingThreads(THREAD_BYTES)) },
    () => new AllocationWorker(),
  );

  let pause: NodeJS.Timeout | undefined;
  let unshown: (() => AllocationProgress) | undefined;
  function show(): void {
    pause = undefined;
    if (!unshown) return;
    const from = Date.now();
    report(unshown());
    unshown = undefined;
    pause = setTimeout(show, Math.max(LEAST_PAUSE_MILLISECONDS, PAUSE_FACTOR * (Date.now() - from)));
  }
  try {
    return await allocate(asked, settings, start, threads, {
      began,
      interruption: (deadline) => stopOrLimit(stop, deadline + GRACE_MILLISECONDS),
      onBetter(standing, allocation) {
        if (!watch) return report(standing);
        unshown = () => ({ ...standing, allocation: allocation() });
        if (!pause) show();
      },
    });
  } finally {
    clearTimeout(pause);
    for (const thread of threads) thread.end();
  }
}
