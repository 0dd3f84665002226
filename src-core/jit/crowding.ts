// How full the work centers and the aids on an order's route are while it needs them.
import { sumOf } from '../common/lists';
import { workBetween } from '../plant/calendar';
import type { Machine, Plant } from '../plant/model';
import type { Operation, Schedule } from '../schedule/schedule';

export interface Crowd {
  /** One of the two is null. */
  workCenter: string | null;
  aid: string | null;
  busyShare: number;
}

export class Crowding {
  private readonly machines: Map<string, Machine>;
  private readonly centers: Map<string, Machine[]>;
  private readonly ofCenter: Map<string, Operation[]>;
  private readonly ofAid: Map<string | null, Operation[]>;
  private readonly ofOrder: Map<string, Operation[]>;

  constructor(
    private readonly plant: Plant,
    { jobs, operations }: Schedule,
  ) {
    const orders = new Map(jobs.map(({ job, order }) => [job, order]));
    this.machines = new Map(plant.machines.map((machine) => [machine.id, machine]));
    this.centers = Map.groupBy(plant.machines, ({ workCenter }) => workCenter);
    this.ofCenter = Map.groupBy(operations, (operation) => this.centerOf(operation));
    this.ofAid = Map.groupBy(operations, ({ aid, aidUnit }) => (aidUnit === null ? null : aid));
    this.ofOrder = Map.groupBy(operations, ({ job }) => orders.get(job)!);
  }

  /** `alone` are the order's operations if it had the plant to itself, which tell when it could first be where. */
  fullestFor(order: string, alone: Operation[] = []): Crowd {
    const own = this.ofOrder.get(order)!;
    const spanOf = (visits: Operation[], isSame: (other: Operation) => boolean): [from: number, to: number] => {
      const first = alone.filter(isSame).reduce((least, { start }) => Math.min(least, start), Infinity);
      const to = visits.reduce((most, { end }) => Math.max(most, end), 0);
      return [first < to ? first : 0, to];
    };
    const crowds: Crowd[] = [];
    for (const [workCenter, visits] of Map.groupBy(own, (operation) => this.centerOf(operation))) {
      const span = spanOf(visits, (other) => this.centerOf(other) === workCenter);
      const open = sumOf(this.centers.get(workCenter)!, ({ id }) => this.workOn(id, ...span));
      crowds.push({ workCenter, aid: null, busyShare: this.shareOf(this.ofCenter.get(workCenter)!, span, open) });
    }
    for (const [aid, visits] of Map.groupBy(own, (operation) => operation.aid)) {
      if (aid === null || !this.ofAid.has(aid)) continue;
      const span = spanOf(visits, (other) => other.aid === aid);
      const open = this.plant.aids.find(({ id }) => id === aid)!.count * this.workOn(visits[0].machine, ...span);
      crowds.push({ workCenter: null, aid, busyShare: this.shareOf(this.ofAid.get(aid)!, span, open) });
    }
    return crowds.reduce((fullest, other) => (other.busyShare > fullest.busyShare ? other : fullest));
  }

  private shareOf(operations: Operation[], [from, to]: [number, number], open: number): number {
    const busy = sumOf(operations, ({ machine, setupStart, end }) =>
      end > from && setupStart < to ? this.workOn(machine, Math.max(from, setupStart), Math.min(to, end)) : 0,
    );
    return open > 0 ? Math.min(1, busy / open) : 0;
  }

  private workOn(machine: string, from: number, to: number): number {
    return workBetween(this.machines.get(machine)!.calendar, from, to);
  }

  private centerOf({ machine }: Operation): string {
    return this.machines.get(machine)!.workCenter;
  }
}
