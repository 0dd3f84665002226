// Drawing run times is a sixth of a run. Plans that differ only in their last order can share the rest of those draws.
import type { Kernel } from '../kernel/kernel';

/** 16 MB. */
const MOST_FACTORS = 2_000_000;

/** For simulators of one plant's variation. It keeps the factors of the first plan that it meets, and of the latest seed. */
export class FactorMemory {
  private plan?: { keys: Int32Array; machines: Int32Array };
  private seed = NaN;
  private byRun: Float64Array[] = [];

  /** How many of the kernel's operations, from the first, are the kept plan's work on the same machines. */
  sharedWith(kernel: Kernel): number {
    const [keys, machines] = [kernel.ints('workKey'), kernel.ints('machine')];
    const kept = (this.plan ??= { keys: keys.slice(), machines: machines.slice() });
    let count = 0;
    while (count < keys.length && keys[count] === kept.keys[count] && machines[count] === kept.machines[count]) count++;
    return count;
  }

  recall(seed: number, run: number, shared: number): Float64Array {
    return (seed === this.seed && this.byRun[run]?.subarray(0, shared)) || new Float64Array();
  }

  /** `factors` are those of the shared operations. */
  keep(seed: number, run: number, factors: Float64Array): void {
    if (seed !== this.seed) [this.seed, this.byRun] = [seed, []];
    const isMore = factors.length > (this.byRun[run]?.length ?? 0);
    if (isMore && run * this.plan!.keys.length < MOST_FACTORS) this.byRun[run] = factors.slice();
  }
}
