// An order's operations, each with all that it waits for before its machine comes into it.
import type { NetJob, NetOrder } from '../netting/netted';
import { runningAt } from '../plant/look-ups';
import type { Operation } from '../schedule/schedule';
import type { Cause } from './explanation';
import { arrivalOf, handOverAt, type Routed } from './hand-over';
import { materialAt } from './material';

export interface Link extends Routed {
  job: NetJob;
  position: number;
}

/** What comes last of all that is waited for: another operation's output, or something from outside the shop. */
export type Gate = { time: number } & ({ link: Link } | { cause: Cause });

const latest = (gates: Gate[]): Gate => gates.reduce((last, gate) => (gate.time > last.time ? gate : last));

const quantityLeft = ({ job, position }: Link): number => runningAt(job.running, position)?.quantity ?? job.quantity;

export class OrderNetwork {
  private readonly links: Map<NetJob, Link[]>;

  /** `operations` has those of each of the order's jobs. */
  constructor(
    private readonly net: NetOrder,
    operations: Operation[][],
  ) {
    const linksOf = (job: NetJob, index: number): Link[] =>
      operations[index].map((operation, position) => {
        const { options } = job.item.steps[position];
        const option = options.find(({ machine }) => machine.id === operation.machine)!;
        return { operation, option, job, position, spentSeconds: runningAt(job.running, position)?.spentSeconds ?? 0 };
      });
    this.links = new Map(this.net.jobs.map((job, index) => [job, linksOf(job, index)]));
  }

  /** What completes the order. */
  lastGate(): Gate {
    return latest([...this.feeding(null, 0), this.supply(null, 0, this.net.suppliedAt)]);
  }

  /** Work that has begun, or is pinned, may start before something that it would otherwise wait for. */
  gateOf(link: Link): Gate {
    const { job, position, operation } = link;
    const before = this.links.get(job)![position - 1];
    const inLots = before && before.option.transferLot < quantityLeft(before);
    const gates: Gate[] = [
      before
        ? { time: inLots ? handOverAt(before, link, quantityLeft(link)) : arrivalOf(before), link: before }
        : { time: this.net.order.release, cause: { kind: 'release' } },
      ...this.feeding(job, position),
      this.supply(job, position, job.materialAt[position]),
    ];
    return latest([...gates.filter(({ time }) => time <= operation.start), { time: 0, cause: { kind: 'wait' } }]);
  }

  private feeding(job: NetJob | null, position: number): Gate[] {
    return this.net.jobs
      .filter(({ feeds }) => feeds.some((need) => need.job === job && need.stepPosition === position))
      .flatMap((feeder) => this.links.get(feeder)!.slice(-1))
      .map((link) => ({ time: arrivalOf(link), link }));
  }

  /** With no purchase or receipt at that time, it is the Wait min of a step that is reported as finished. */
  private supply(job: NetJob | null, position: number, time: number): Gate {
    return { time, cause: (time > 0 && materialAt(this.net, job, position, time)) || { kind: 'wait' } };
  }
}
