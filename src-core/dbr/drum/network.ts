// A shop's operations as the method sees them: which are on the drum, and how long the rope allows for each.
import { sumOf } from '../../common/lists';
import type { NetJob, NetOrder } from '../../netting/netted';
import type { Calendar } from '../../plant/calendar';
import type { Plant, Step } from '../../plant/model';
import { MINUTE, wholeSeconds } from '../../plant/time';
import type { Shop } from '../../shop/shop';
import type { Routes } from '../routes';

export interface Task {
  job: NetJob;
  position: number;
  step: Step;
  center: string;
  calendar: Calendar;
  /** Setup and run, as if the run were shared among all the machines that can do it. */
  seconds: number;
  waitSeconds: number;
  isOnDrum: boolean;
  /** It waits, directly or not, for work on the drum. */
  followsDrum: boolean;
}

/** Neither the drum nor what follows it: the rope decides when it starts. */
export const isPulled = ({ isOnDrum, followsDrum }: Task): boolean => !isOnDrum && !followsDrum;

export class Network {
  /** By operation. */
  readonly tasks: Task[] = [];

  constructor(
    readonly plant: Plant,
    readonly netting: NetOrder[],
    readonly shop: Shop,
    routes: Routes,
    centers: string[],
  ) {
    const { tasks } = this;
    for (const job of netting.flatMap(({ jobs }) => jobs)) {
      job.item.steps.forEach((step, position) => {
        const [op, row] = [tasks.length, routes.rowOf(step)];
        const { workCenter: center, calendar } = row.machine;
        const minutes =
          row.setupSeconds / MINUTE + row.fixedMinutes + (row.runMinutes * job.quantity) / step.options.length;
        tasks.push({
          job,
          position,
          step,
          center,
          calendar,
          seconds: shop.isRunning[op] ? shop.run[shop.modeFirst[op]] : wholeSeconds(minutes),
          waitSeconds: row.waitSeconds,
          isOnDrum: centers.includes(center),
          followsDrum: this.predsOf(op).some((pred) => !isPulled(tasks[pred])),
        });
      });
    }
  }

  predsOf(op: number): Int32Array {
    return this.shop.preds.subarray(this.shop.predFirst[op], this.shop.predFirst[op + 1]);
  }

  /** For each that `op` waits for: the time of the other components that it has to share a work center with. */
  crowdingAt(op: number): (pred: number) => number {
    const { tasks } = this;
    const isComponent = (pred: number): boolean => tasks[pred].job !== tasks[op].job && isPulled(tasks[pred]);
    const preds = this.predsOf(op);
    if (preds.length < 2) return () => 0;
    const byItem = Map.groupBy(new Set(preds.filter(isComponent)), (pred) => tasks[pred].job.item.index);
    const components = [...byItem].map(([item, lasts]) => {
      const own = lasts.flatMap((last) => tasks.slice(last - tasks[last].position, last + 1));
      return { item, centers: new Set(own.map(({ center }) => center)), seconds: sumOf(own, ({ seconds }) => seconds) };
    });
    const crowding = new Map(
      components.map((own) => {
        const shares = (other: typeof own): boolean =>
          other !== own && [...own.centers].some((center) => other.centers.has(center));
        return [own.item, sumOf(components.filter(shares), ({ seconds }) => seconds)];
      }),
    );
    return (pred) => (isComponent(pred) ? crowding.get(tasks[pred].job.item.index)! : 0);
  }

  /** Operations of the drum in the order given, but for a second visit, which stays behind its first. */
  inOrder(ops: number[]): number[] {
    const keys = new Float64Array(this.shop.size).fill(-Infinity);
    ops.forEach((op, place) => (keys[op] = place));
    for (let op = 0; op < keys.length; op++) {
      if (this.tasks[op].followsDrum) for (const pred of this.predsOf(op)) keys[op] = Math.max(keys[op], keys[pred]);
    }
    return ops.toSorted((a, b) => keys[a] - keys[b] || a - b);
  }
}
