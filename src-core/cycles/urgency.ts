import { NO_QUEUE, type Queue } from './station';
import { daysToTrigger, type Target } from './targets';

/** The queues in the order in which they reach their triggers. */
export class Urgency {
  readonly daysLeft: Float64Array;
  private readonly order: Int32Array;
  /** What waited when `daysLeft` was last worked out. */
  private readonly counted: Float64Array;
  // Flat, because an idle machine asks at every arrival.
  private readonly rates: Float64Array;
  private readonly peaks: Float64Array;
  private readonly changeoverDays: Float64Array;
  /** To shorten the queue by one unit, while more arrive. */
  private readonly unitDays: Float64Array;

  constructor(
    queues: Pick<Queue, 'capacity' | 'changeoverDays'>[],
    private readonly targets: Target[],
  ) {
    this.order = Int32Array.from(queues.keys());
    this.daysLeft = new Float64Array(queues.length);
    this.counted = new Float64Array(queues.length).fill(NaN);
    this.rates = Float64Array.from(targets, ({ rate }) => rate);
    this.peaks = Float64Array.from(targets, ({ peak }) => peak);
    this.changeoverDays = Float64Array.from(queues, ({ changeoverDays }) => changeoverDays);
    this.unitDays = Float64Array.from(queues, ({ capacity }, queue) => 1 / (capacity - targets[queue].rate));
  }

  /** By insertion, since few change places between two decisions. Ties go to the one listed first. */
  sort(waiting: Float64Array): void {
    const { order, daysLeft, counted, targets } = this;
    for (let place = 0; place < order.length; place++) {
      const queue = order[place];
      if (counted[queue] !== waiting[queue]) {
        counted[queue] = waiting[queue];
        daysLeft[queue] = daysToTrigger(targets[queue], waiting[queue]);
      }
      const days = daysLeft[queue];
      let to = place;
      for (; to > 0; to--) {
        const ahead = order[to - 1];
        if (daysLeft[ahead] < days || (daysLeft[ahead] === days && ahead < queue)) break;
        order[to] = ahead;
      }
      order[to] = queue;
    }
  }

  first(leftOut: number = NO_QUEUE): number {
    return this.order[0] === leftOut ? (this.order[1] ?? NO_QUEUE) : this.order[0];
  }

  /** Park's alpha: by how much the cycles must stretch, for the queues to be emptied in turn before any is overdue. */
  stretch(waiting: Float64Array, leftOut: number = NO_QUEUE): number {
    const { order, rates, peaks, changeoverDays, unitDays } = this;
    let alpha = 1;
    let busyDays = 0;
    let isFirst = true;
    for (let place = 0; place < order.length; place++) {
      const queue = order[place];
      if (queue === leftOut || rates[queue] === 0) continue;
      const startDays = busyDays + changeoverDays[queue];
      const grown = waiting[queue] + startDays * rates[queue];
      if (!isFirst && grown > alpha * peaks[queue]) alpha = grown / peaks[queue];
      busyDays = startDays + grown * unitDays[queue];
      isFirst = false;
    }
    return alpha;
  }
}
