// Lots packed into machine-days, timed as a schedule times them: job by job, in whole seconds.
import { tidy } from '../../common/quantities';
import { MINUTE, wholeSeconds } from '../../plant/time';
import { unitCostOf, type Flow, type Question } from '../question';

export const DUST = 1e-6;

export interface MachineDay {
  freeSeconds: number;
  /** Some are empty. */
  lots: Flow[];
}

export class Packing {
  private readonly machineDays = new Map<number, MachineDay>();
  /** By demand: the lots that it came with and, once asked for, all that it could have. */
  private readonly given: Map<number, Flow[]>;
  private readonly chances = new Map<number, Flow[]>();
  private readonly tooled: Set<number>;

  /** Rounds the flows down, but for those of the demands in `exact`. */
  constructor(
    private readonly question: Question,
    flows: Flow[],
    private readonly exact: Set<number>,
  ) {
    this.tooled = new Set(flows.map(({ pair }) => pair));
    const lots = flows.map(({ demand, pair, day }) => this.newLot(demand, pair, day));
    this.given = Map.groupBy(lots, ({ demand }) => demand);
    flows.forEach(({ demand, quantity }, at) =>
      this.add(lots[at], exact.has(demand) ? quantity : Math.floor(quantity + DUST)),
    );
    // Each job's time is rounded up to a second, which can overfill a day even now.
    for (const day of this.machineDays.values()) {
      for (const lot of this.movableIn(day))
        while (day.freeSeconds < -DUST && lot.quantity > 0)
          this.add(lot, -(this.unitsToFree(lot, -day.freeSeconds) || 1));
    }
  }

  get lots(): Flow[] {
    return [...this.machineDays.values()].flatMap(({ lots }) => lots.filter(({ quantity }) => quantity > 0));
  }

  movableIn({ lots }: MachineDay): Flow[] {
    return lots.filter(({ demand, quantity }) => quantity >= 1 && !this.exact.has(demand));
  }

  /** 0 if the whole lot would not do. */
  unitsToFree(lot: Flow, seconds: number): number {
    const least = Math.ceil(seconds / (this.question.pairs[lot.pair].minutes * MINUTE) - DUST);
    return [least, least + 1].find((units) => units <= lot.quantity && -this.secondsOf(lot, -units) >= seconds) ?? 0;
  }

  /** What `more` units add to the lot's time. */
  secondsOf(lot: Flow, more: number): number {
    const { minutes, item } = this.question.pairs[lot.pair];
    if (this.exact.has(lot.demand)) return minutes * MINUTE * more;
    const { maxLot } = this.question.items[item];
    const timeOf = (quantity: number): number =>
      quantity <= maxLot
        ? wholeSeconds(minutes * quantity)
        : Math.floor(quantity / maxLot) * wholeSeconds(minutes * maxLot) + wholeSeconds(minutes * (quantity % maxLot));
    return timeOf(lot.quantity + more) - timeOf(lot.quantity);
  }

  add(lot: Flow, more: number): void {
    this.dayOf(lot).freeSeconds -= this.secondsOf(lot, more);
    lot.quantity = tidy(lot.quantity + more);
  }

  dayOf({ pair, day }: Flow): MachineDay {
    const { pairs, capacity, days } = this.question;
    const key = pairs[pair].machine * days + day;
    if (!this.machineDays.has(key))
      this.machineDays.set(key, { freeSeconds: capacity[pairs[pair].machine][day] * MINUTE, lots: [] });
    return this.machineDays.get(key)!;
  }

  /** A lot for every tooled pair and day that may make it, cheapest first. */
  chancesOf(demand: number): Flow[] {
    if (this.chances.has(demand)) return this.chances.get(demand)!;
    const { question } = this;
    const [{ item, first, due }, given] = [question.demands[demand], this.given.get(demand)!];
    const lots = [...given];
    for (const pair of question.items[item].pairs) {
      const { machine, rule, toolingCost } = question.pairs[pair];
      if (rule === 'forbid' || (rule === null && toolingCost > 0 && !this.tooled.has(pair))) continue;
      for (let day = due; day >= first; day--) {
        const isNew = !given.some((lot) => lot.pair === pair && lot.day === day);
        if (isNew && question.capacity[machine][day] > 0) lots.push(this.newLot(demand, pair, day));
      }
    }
    const costOf = ({ pair, day }: Flow): number => unitCostOf(question, demand, pair, day);
    lots.sort((a, b) => costOf(a) - costOf(b));
    this.chances.set(demand, lots);
    return lots;
  }

  private newLot(demand: number, pair: number, day: number): Flow {
    const lot = { demand, pair, day, quantity: 0 };
    this.dayOf(lot).lots.push(lot);
    return lot;
  }
}
