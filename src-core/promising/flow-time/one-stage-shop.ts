// One stage of identical machines with no setups or calendars: the simplest plant, in a form that is cheap to copy.

export const SHOP_RULES = ['fifo', 'edd'] as const;
export type ShopRule = (typeof SHOP_RULES)[number];

/** Its lots are alike, and may run side by side. */
export interface OrderSize {
  lots: number;
  lotTime: number;
}

export interface ShopOrder extends OrderSize {
  id: number;
  due: number;
}

export const workOf = ({ lots, lotTime }: OrderSize): number => lots * lotTime;

const copyOf = ({ id, lots, lotTime, due }: ShopOrder): ShopOrder => ({ id, lots, lotTime, due });

export class OneStageShop {
  /** The time of all the released lots that have not started. */
  waitingWork = 0;
  waitingLots = 0;
  /** In rising order: the machines are alike, so it does not matter which is which. */
  private freeAt: number[];
  /** The next order comes last. Each counts only its lots that have not started. */
  private queue: ShopOrder[] = [];

  /** An order's completion is known, and told, as soon as its last lot starts. */
  constructor(
    machines: number,
    private readonly rule: ShopRule,
    private readonly onLastLot?: (id: number, completion: number) => void,
  ) {
    this.freeAt = Array.from({ length: machines }, () => -Infinity);
  }

  /** The copy tells nobody of its completions. */
  copy(): OneStageShop {
    const copy = new OneStageShop(0, this.rule);
    copy.waitingWork = this.waitingWork;
    copy.waitingLots = this.waitingLots;
    copy.freeAt = this.freeAt.slice();
    copy.queue = this.queue.map(copyOf);
    return copy;
  }

  waitingWorkDueBy(due: number): number {
    return this.queue.reduce((sum, order) => (order.due <= due ? sum + workOf(order) : sum), 0);
  }

  runningWorkAt(time: number): number {
    return this.freeAt.reduce((sum, free) => sum + Math.max(0, free - time), 0);
  }

  /** Releases must come in the order of their times. Of two orders with the same due date, the earlier goes first. */
  release(order: ShopOrder, time: number): void {
    this.runUntil(time);
    const { freeAt, queue } = this;
    for (let i = 0; i < freeAt.length && freeAt[i] < time; i++) freeAt[i] = time;
    let place = queue.length;
    for (; place > 0 && (this.rule === 'fifo' || queue[place - 1].due <= order.due); place--) {
      queue[place] = queue[place - 1];
    }
    queue[place] = copyOf(order);
    this.waitingWork += workOf(order);
    this.waitingLots += order.lots;
  }

  /**
   * Starts the lots that begin before `time`; a machine that is free just then can still choose what is released then.
   * Stops early with the completion of the `watched` order if its last lot starts, and otherwise returns Infinity.
   */
  runUntil(time: number, watched?: number): number {
    const { freeAt, queue } = this;
    const lastMachine = freeAt.length - 1;
    while (queue.length > 0 && freeAt[0] < time) {
      const order = queue[queue.length - 1];
      const { lots, lotTime } = order;
      let started = 0;
      let end = 0;
      for (; started < lots && freeAt[0] < time; started++) {
        end = freeAt[0] + lotTime;
        let place = 0;
        for (; place < lastMachine && freeAt[place + 1] <= end; place++) freeAt[place] = freeAt[place + 1];
        freeAt[place] = end;
      }
      order.lots -= started;
      this.waitingLots -= started;
      this.waitingWork -= started * lotTime;
      if (order.lots > 0) break;
      queue.pop();
      this.onLastLot?.(order.id, end);
      if (order.id === watched) return end;
    }
    return Infinity;
  }
}
