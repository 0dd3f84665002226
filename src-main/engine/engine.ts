import type { AllocationResult } from '../../src-core/allocation/allocate';
import { InputError } from '../../src-core/plant/problems';
import { unpackSchedule } from './packed-schedule';
import type {
  AllocateRequest,
  AllocationProgress,
  EngineProcess,
  FromEngine,
  Progress,
  SolveRequest,
  SolveResult,
  ToEngine,
} from './protocol';

export const STOP_GRACE_MILLISECONDS = 10_000;

/** The engine answers each kind of request with its own kind of progress and result. */
interface Pending {
  resolve(result: SolveResult | AllocationResult): void;
  reject(error: Error): void;
  onProgress(progress: Progress | AllocationProgress): void;
}

/** The service's handle on the engine's process, which it starts when needed and again if it dies. */
export class Engine {
  private process?: EngineProcess;
  private pending?: Pending;

  constructor(private readonly spawn: () => EngineProcess) {}

  /** With a process of its own, so that the two can plan at once. */
  another(): Engine {
    return new Engine(this.spawn);
  }

  /** Starts the process ahead of the first plan, so that it loads while the plant is read. */
  warmUp(): EngineProcess {
    if (this.process) return this.process;
    const process = (this.process = this.spawn());
    process.onMessage((message) => {
      if (this.process === process) this.receive(message);
    });
    process.onExit(() => {
      if (this.process !== process) return;
      this.process = undefined;
      this.settle()?.reject(new Error('The planning engine stopped unexpectedly. Plan again to restart it.'));
    });
    return process;
  }

  /** One at a time. Rejects with an InputError when the plant cannot be planned. */
  solve(request: SolveRequest, onProgress: (progress: Progress) => void = () => {}): Promise<SolveResult> {
    return this.ask({ type: 'solve', request }, onProgress);
  }

  /** As `solve`. */
  allocate(
    request: AllocateRequest,
    onProgress: (progress: AllocationProgress) => void = () => {},
  ): Promise<AllocationResult> {
    return this.ask({ type: 'allocate', request }, onProgress);
  }

  /** Ends the search; `solve` then resolves with the best plan so far. */
  stop(): void {
    if (this.pending) this.process?.send({ type: 'stop' });
  }

  dispose(): void {
    const process = this.process;
    this.process = undefined;
    this.settle()?.reject(new Error('The planning engine was shut down.'));
    process?.kill();
  }

  private ask<Result extends SolveResult | AllocationResult>(
    message: ToEngine,
    onProgress: Pending['onProgress'],
  ): Promise<Result> {
    if (this.pending) return Promise.reject(new Error('A plan is already being made.'));
    return new Promise((resolve, reject) => {
      const process = this.warmUp();
      this.pending = { resolve: resolve as Pending['resolve'], reject, onProgress };
      process.send(message);
    });
  }

  private settle(): Pending | undefined {
    const pending = this.pending;
    this.pending = undefined;
    return pending;
  }

  private receive(message: FromEngine): void {
    if (message.type === 'progress') {
      const { schedule, ...progress } = message.progress;
      this.pending?.onProgress({ ...progress, schedule: schedule && unpackSchedule(schedule) });
    } else if (message.type === 'result') {
      this.settle()?.resolve({ ...message.result, schedule: unpackSchedule(message.result.schedule) });
    } else if (message.type === 'allocating') this.pending?.onProgress(message.progress);
    else if (message.type === 'allocated') this.settle()?.resolve(message.result);
    else if (message.type === 'refused') this.settle()?.reject(new InputError(message.problems));
    else this.settle()?.reject(new Error(message.message));
  }
}

/** An engine that has not let its search end in time is shut down; the next plan starts another. */
export async function stopAndWait(engine: Engine, ended: Promise<void>): Promise<void> {
  engine.stop();
  const timer = setTimeout(() => engine.dispose(), STOP_GRACE_MILLISECONDS);
  await ended;
  clearTimeout(timer);
}
