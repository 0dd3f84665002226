// Simulates a plan many times, and sums the runs up.
import { addTo } from '../common/lists';
import type { Kernel } from '../kernel/kernel';
import { buildPlant } from '../plant/build-plant';
import type { Order, Plant } from '../plant/model';
import { MINUTE } from '../plant/time';
import { NONE } from '../shop/shop';
import type { Desk } from '../steering/issuing';
import { exactly, Mean, meanOfSample, quantileOf, ranked, shareOf } from './estimates';
import type { Culprit, CulpritShare, MachineRisk, OrderRisk, Risk, RiskSettings } from './risk';
import { checkRuns } from './runs';
import { simulatorOf } from './simulator';
import { Variation } from './variation';

class RunLog {
  private readonly completions: Int32Array;
  readonly samples: Risk['samples'];
  private readonly machines: Record<Exclude<keyof MachineRisk, 'machine'>, Mean>[];
  /** By machine, and then for supplies. */
  private readonly culprits: Mean[];
  /** By order: how often each of those made it late. */
  private readonly culpritsOfOrder: (Map<number, number> | undefined)[] = [];
  private readonly visits: Int32Array;

  constructor(
    private readonly plant: Plant,
    private readonly kernel: Kernel,
    private readonly runs: number,
  ) {
    this.completions = new Int32Array(runs * plant.orders.length);
    this.samples = { lateOrders: new Float64Array(runs), weightedTardinessMinutes: new Float64Array(runs) };
    this.machines = plant.machines.map(() => ({
      utilisation: new Mean(),
      down: new Mean(),
      queue: new Mean(),
      waitSeconds: new Mean(),
    }));
    this.culprits = Array.from({ length: plant.machines.length + 1 }, () => new Mean());
    this.visits = new Int32Array(plant.machines.length);
    for (const machine of kernel.ints('machine')) this.visits[machine]++;
  }

  /** The run that the kernel has just tallied. */
  add(run: number): void {
    const { kernel, samples } = this;
    const [done, culprit, blamed] = [kernel.ints('done'), kernel.ints('culprit'), new Int32Array(this.culprits.length)];
    for (const { index, due, weight } of this.plant.orders) {
      this.completions[index * this.runs + run] = done[index];
      if (done[index] <= due) continue;
      samples.lateOrders[run]++;
      samples.weightedTardinessMinutes[run] += (weight * (done[index] - due)) / MINUTE;
      if (culprit[index] === NONE) continue;
      blamed[culprit[index]]++;
      const own = (this.culpritsOfOrder[index] ??= new Map());
      addTo(own, culprit[index], 1);
    }
    this.culprits.forEach((mean, cause) => mean.add(blamed[cause]));
    const [open, busy, repairs, queued] = (['open', 'busy', 'repair', 'queued'] as const).map((name) =>
      kernel.floats(`${name}Seconds`),
    );
    this.machines.forEach(({ utilisation, down, queue, waitSeconds }, machine) => {
      const seconds = Math.max(1, open[machine]);
      utilisation.add(busy[machine] / seconds);
      down.add(repairs[machine] / seconds);
      queue.add(queued[machine] / seconds);
      waitSeconds.add(queued[machine] / Math.max(1, this.visits[machine]));
    });
  }

  orderRisk({ id, index, due }: Order, planned: number, varies: boolean): OrderRisk {
    const sorted = this.completions.subarray(index * this.runs, (index + 1) * this.runs).sort();
    const onTime = sorted.findLastIndex((done) => done <= due) + 1;
    const [worst] = [...(this.culpritsOfOrder[index] ?? [])].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
    return {
      order: id,
      due: due === Infinity ? null : due,
      planned,
      onTime: varies && due < Infinity ? shareOf(onTime, this.runs) : exactly(onTime / this.runs),
      p50: quantileOf(sorted, 0.5),
      p90: quantileOf(sorted, 0.9),
      percentiles: new Int32Array(101).map((_, percent) => ranked(sorted, (percent * this.runs) / 100)),
      culprit: worst ? this.culpritAt(worst[0]) : null,
    };
  }

  machineRisks(): MachineRisk[] {
    return this.machines.map(({ utilisation, down, queue, waitSeconds }, machine) => ({
      machine: this.plant.machines[machine].id,
      utilisation: utilisation.estimate(),
      down: down.estimate(),
      queue: queue.estimate(),
      waitSeconds: waitSeconds.estimate(),
    }));
  }

  culpritShares(allLateOrders: number): CulpritShare[] {
    return this.culprits
      .map((mean, cause) => ({ ...this.culpritAt(cause), lateOrders: mean.estimate() }))
      .filter(({ lateOrders }) => lateOrders.value > 0)
      .map((culprit) => ({ ...culprit, share: culprit.lateOrders.value / allLateOrders }))
      .sort((a, b) => b.share - a.share);
  }

  private culpritAt(cause: number): Culprit {
    return { machine: this.plant.machines[cause]?.id ?? null };
  }
}

/** `onProgress` gets the share of the runs that are done. */
export function assessRisk(
  { tables, today, schedule }: Desk,
  { runs, seed }: RiskSettings,
  onProgress?: (share: number) => void,
): Risk {
  checkRuns(runs, tables.orders.length);
  const plant = buildPlant(tables, today);
  const simulator = simulatorOf(plant, schedule, new Variation(tables));
  const { varies } = simulator;
  const count = varies ? runs : 1;
  const log = new RunLog(plant, simulator.kernel, count);
  for (let run = 0; run < count; run++) {
    simulator.run(seed, run);
    log.add(run);
    onProgress?.((run + 1) / count);
  }
  const lateOrders = meanOfSample(log.samples.lateOrders);
  return {
    origin: plant.origin,
    runs,
    seed,
    varies,
    plannedLateOrders: schedule.kpis.lateOrders,
    lateOrders,
    weightedTardinessMinutes: meanOfSample(log.samples.weightedTardinessMinutes),
    orders: plant.orders.map((order) => log.orderRisk(order, schedule.orders[order.index].done, varies)),
    machines: log.machineRisks(),
    culprits: log.culpritShares(lateOrders.value),
    samples: log.samples,
  };
}
