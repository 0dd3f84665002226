import { NO_QUEUE, type Queue } from './station';
import { daysToTrigger, type Target } from './targets';

/** The queues in the order in which they reach their triggers. */
export class Urgency {
  private readonly order: Int32Array;
  readonly daysLeft: Float64Array;

  constructor(
    private readonly queues: Pick<Queue, 'capacity' | 'changeoverDays'>[],
    private readonly targets: Target[],
  ) {
    this.order = Int32Array.from(queues.keys());
    this.daysLeft = new Float64Array(queues.length);
  }

  /** By insertion, since few change places between two decisions. Ties go to the one listed first. */
  sort(waiting: Float64Array): void {
    const { order, daysLeft, targets } = this;
    for (let place = 0; place < order.length; place++) {
      const queue = order[place];
      const days = (daysLeft[queue] = daysToTrigger(targets[queue], waiting[queue]));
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
    const { order, queues, targets } = this;
    let [alpha, busyDays, isFirst] = [1, 0, true];
    for (let place = 0; place < order.length; place++) {
      const queue = order[place];
      const { rate, growingDays } = targets[queue];
      if (queue === leftOut || rate === 0) continue;
      const startDays = busyDays + queues[queue].changeoverDays;
      const grown = waiting[queue] + startDays * rate;
      if (!isFirst && grown > alpha * growingDays * rate) alpha = grown / (growingDays * rate);
      busyDays = startDays + grown / (queues[queue].capacity - rate);
      isFirst = false;
    }
    return alpha;
  }
}
