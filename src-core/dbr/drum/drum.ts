// Lays the lots on the drum's machines, in a given order. Rods hold a second visit apart from the first.
import { Kernel } from '../../kernel/kernel';
import { startAtWork, workAt } from '../../plant/calendar';
import type { Machine } from '../../plant/model';
import { HORIZON, NEVER } from '../../plant/time';
import { fixturesOf } from '../../schedule/anchors/fixtures';
import { Timeline } from '../../schedule/timeline';
import { NONE, shortestRuns } from '../../shop/shop';
import type { LotTimes } from '../analysis';
import type { Network } from './network';
import { byStanding, type Standing } from './waves';
import { after } from './working-time';

export interface Lot extends LotTimes {
  op: number;
  machine: Machine;
}

/** A lot looks for a gap only among this many of a machine's last, which keeps a long drum quick to lay. */
const LOOK_BACK = 400;

/** The paper's order: by standing, then the shortest run. */
export function drumOrder(network: Network, standingOf: (op: number) => Standing): number[] {
  const runs = shortestRuns(network.shop);
  const lots = network.tasks.flatMap(({ isOnDrum }, op) => (isOnDrum ? { op, standing: standingOf(op) } : []));
  lots.sort((a, b) => byStanding(a.standing, b.standing) || runs[a.op] - runs[b.op]);
  return network.inOrder(lots.map(({ op }) => op));
}

/** Its times, if the kernel has it in hand with that setup just before its run. */
function lotOf(network: Network, kernel: Kernel, op: number, setupSeconds: number): Lot {
  const machine = network.plant.machines[kernel.ints('machine')[op]];
  const [{ calendar }, start] = [machine, kernel.call.startOf(op)];
  const setupStart =
    setupSeconds > 0 ? startAtWork(calendar, Math.max(0, workAt(calendar, start) - setupSeconds)) : start;
  const [setupEnd, end] = [after(calendar, setupStart, setupSeconds), kernel.ints('end')[op]];
  return {
    op,
    machine,
    setupStart,
    setupEnd,
    start,
    end,
    setupSeconds,
    runSeconds: network.shop.run[kernel.ints('mode')[op]],
  };
}

const enum State {
  Untimed,
  /** Nothing outside the plant and nothing on the drum holds it up, so the rope is trusted to bring it in time. */
  Trusted,
  Timed,
}

export class Drummer {
  private readonly kernel: Kernel;
  private readonly state: Uint8Array;
  private readonly columns: Record<'mode' | 'machine' | 'arrives' | 'overlaps' | 'release', Int32Array>;

  /** A lot always waits for its order's Release; with `heedsSupplies`, also for receipts and lead times. */
  constructor(
    private readonly network: Network,
    private readonly bufferSeconds: number,
    heedsSupplies: boolean,
  ) {
    const { shop, tasks } = network;
    const kernel = (this.kernel = new Kernel(shop));
    this.state = new Uint8Array(shop.size);
    const [mode, machine, arrives] = [kernel.ints('mode'), kernel.ints('machine'), kernel.ints('arrives')];
    this.columns = { mode, machine, arrives, overlaps: kernel.ints('overlaps'), release: kernel.ints('release') };
    if (heedsSupplies) return;
    this.columns.release.set(shop.release.map((time, op) => Math.min(time, tasks[op].job.order.release)));
  }

  /** Running and pinned lots keep their places. The result is in the order in which the lots start. */
  lay(order: number[]): Lot[] {
    const { network, kernel, state } = this;
    const { plant, netting, shop, tasks } = network;
    const timeline = new Timeline(kernel, LOOK_BACK);
    const centers = Map.groupBy(plant.machines.keys(), (machine) => plant.machines[machine].workCenter);
    state.fill(State.Untimed);
    this.columns.overlaps.set(shop.overlaps);
    const fixtures = fixturesOf(plant, netting, shop).filter(({ op }) => tasks[op].isOnDrum);
    for (const { op, machine, pin } of fixtures.sort((a, b) => (a.pin?.start ?? -NEVER) - (b.pin?.start ?? -NEVER))) {
      this.columns.overlaps[op] = NONE;
      const only = machine === NONE ? centers.get(tasks[op].center)! : machine;
      timeline.insert(op, only, Math.max(0, Math.min(HORIZON, pin?.start ?? 0)));
      state[op] = State.Timed;
    }
    for (const op of order) {
      if (state[op] === State.Timed) continue;
      timeline.insert(op, centers.get(tasks[op].center)!, this.earliestStart(op));
      state[op] = State.Timed;
    }
    // A lot that went into a gap has changed what the next one is set up from.
    const lots = timeline.machines.flatMap((ops, on) =>
      ops.map((op, place) => {
        const setup = kernel.call.setupAfter(on, ops[place - 1] ?? NONE, op, this.columns.mode[op]);
        return lotOf(network, kernel, op, setup);
      }),
    );
    return lots.sort((a, b) => a.start - b.start || a.end - b.end || a.setupStart - b.setupStart || a.op - b.op);
  }

  /** After an earlier visit: the soonest that the steps between allow, and half a buffer more. */
  private earliestStart(op: number): number {
    this.timeAncestors(op);
    const { followsDrum, calendar } = this.network.tasks[op];
    if (!followsDrum) return this.kernel.call.readyAt(op);
    this.timeUnqueued(op);
    return after(calendar, this.kernel.call.startOf(op), Math.ceil(this.bufferSeconds / 2));
  }

  private timeAncestors(op: number): void {
    const { network, state, columns } = this;
    const found = new Set([op]);
    for (const each of found)
      for (const pred of network.predsOf(each)) if (state[pred] === State.Untimed) found.add(pred);
    for (const each of Int32Array.from(found).sort()) {
      if (columns.overlaps[each] !== NONE && state[each - 1] === State.Trusted) columns.overlaps[each] = NONE;
      if (each === op) return;
      const isHeld = columns.release[each] > 0 || network.predsOf(each).some((pred) => state[pred] === State.Timed);
      state[each] = isHeld ? State.Timed : State.Trusted;
      if (isHeld) this.timeUnqueued(each);
      else columns.arrives[each] = 0;
    }
  }

  /** On the machine that ends it first, as if that had nothing else to do. */
  private timeUnqueued(op: number): void {
    const [{ shop }, { call }, { mode, machine, arrives }] = [this.network, this.kernel, this.columns];
    const ready = call.readyAt(op);
    function timeOn(inMode: number, on: number): number {
      [mode[op], machine[op]] = [inMode, on];
      call.place(op, NONE, NONE, ready);
      return arrives[op];
    }
    let best = { inMode: NONE, on: NONE, arrival: Infinity };
    for (let inMode = shop.modeFirst[op]; inMode < shop.modeFirst[op + 1]; inMode++) {
      for (const on of shop.groups[shop.group[inMode]]) {
        const arrival = timeOn(inMode, on);
        if (arrival < best.arrival) best = { inMode, on, arrival };
      }
    }
    timeOn(best.inMode, best.on);
  }
}
