import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Thread } from '../../src-core/optimiser/optimise';
import type { Briefing, Round, RoundResult } from '../../src-core/optimiser/search-thread';
import workerPath from './search-worker?modulePath';

/** Left alone, V8 gives each thread over 100 MB for short-lived objects, of which a search makes few. */
const resourceLimits = { maxYoungGenerationSizeMb: 24 };

export class WorkerThread implements Thread {
  private readonly worker = new Worker(workerPath, { resourceLimits });
  /** A failure between rounds is reported by the next. */
  private failure?: Error;
  private idle: Promise<unknown> = Promise.resolve();

  constructor() {
    this.worker.on('error', (error: Error) => (this.failure = error));
  }

  brief(briefing: Briefing): void {
    this.worker.postMessage(briefing);
  }

  /** A round that was not waited for must have answered first, or its answer would be taken for this one's. */
  run(round: Round): Promise<RoundResult> {
    const result = this.idle.then(() => this.ask(round));
    this.idle = result.catch(() => {});
    return result;
  }

  private async ask(round: Round): Promise<RoundResult> {
    if (this.failure) throw this.failure;
    this.worker.postMessage(round);
    return (await once(this.worker, 'message'))[0];
  }

  end(): void {
    void this.worker.terminate();
  }
}
