// Runs a plan again and again in the kernel's simulator, each time with other luck.
import type { Kernel } from '../kernel/kernel';
import type { Plant } from '../plant/model';
import { MINUTE } from '../plant/time';
import { replay } from '../schedule/following/replay';
import { Refitter } from '../schedule/refit';
import type { Schedule } from '../schedule/schedule';
import type { Workload } from '../schedule/workload';
import { NONE } from '../shop/shop';
import { chanceColumns } from './chance-columns';
import { type FactorMemory } from './factor-memory';
import type { Variation } from './variation';

/** The working time for which a machine waits for the next job of its sequence, before it goes on to the one after. */
const PATIENCE = 30 * MINUTE;

export class Simulator {
  readonly kernel: Kernel;
  /** False if every run is the plan itself. */
  readonly varies: boolean;
  private readonly shared: number;

  /**
   * Takes the plan that the workload's kernel has in hand, and keeps the kernel until `end`.
   * `takenShare` of each gap in the plan goes to orders yet to come.
   */
  constructor(
    workload: Workload,
    variation: Variation,
    takenShare = 0,
    private readonly memory?: FactorMemory,
  ) {
    const { kernel, shop } = workload;
    const { columns, varies } = chanceColumns(workload, variation);
    [this.kernel, this.varies] = [kernel, varies];
    const plannedDone = shop.orderRelease.map((_, order) => kernel.call.doneOf(order));
    kernel.provide({ ...columns, plannedDone, suppliedFrom: shop.release });
    kernel.call.beginSimulation(PATIENCE, takenShare);
    this.shared = memory?.sharedWith(kernel) ?? 0;
  }

  /** Leaves the run's times in the kernel, and the columns of its tally. */
  run(seed: number, run: number): void {
    this.simulate(seed, run, NONE);
    this.kernel.call.tally();
  }

  /** When one order is done in that run. This is faster, since the run stops there. */
  completion(seed: number, run: number, order: number): number {
    this.simulate(seed, run, order);
    return this.kernel.call.doneOf(order);
  }

  /** The plan is in hand again, with its own times. */
  end(): void {
    this.kernel.call.endSimulation();
  }

  private simulate(seed: number, run: number, until: number): void {
    const { kernel, memory, shared } = this;
    const known = memory?.recall(seed, run, shared) ?? [];
    kernel.floats('factors').set(known);
    kernel.call.simulate(seed, run, until, known.length);
    memory?.keep(seed, run, kernel.floats('factors').subarray(0, shared));
  }
}

/** The schedule must be one of that plant. */
export function simulatorOf(plant: Plant, schedule: Schedule, variation: Variation): Simulator {
  const { workload, course } = new Refitter(plant, schedule);
  replay(workload.kernel, course);
  return new Simulator(workload, variation);
}
