// Turns a plan into one of whole units that still fits. Every quantity is rounded down, and each unit that is then
// missing is put where there is room, or where room can be made by a chain of small moves.
import { sumOf, tidy } from '../netting/lots';
import { MINUTE, wholeSeconds } from '../plant/time';
import { isShortOf, madeOf, unitCostOf, type Flow, type Question } from './question';

const DUST = 1e-6;
/** After this many passes, the orders that are left keep their exact quantities. */
const MOST_PASSES = 6;
/** How many are tried in one search for room, in one where little is at stake, and in all before each is such. */
const MOVES = { search: 4_000, hasty: 30, pass: 100_000 };
const FEW_UNITS = 8;

interface MachineDay {
  freeSeconds: number;
  lots: Flow[];
}

/** Adds `quantity` to the lot `into`, taking it from the lot `from` if there is one. */
interface Move {
  into: Flow;
  from: Flow | null;
  quantity: number;
  /** The move that this one makes room for. */
  after: Move | null;
  /** By how much the machine-day of `into` would overrun. */
  excess: number;
}

class Rounding {
  private readonly machineDays = new Map<number, MachineDay>();
  /** By demand: a lot for every pair and day that may make it, cheapest first. Made when first asked for. */
  private readonly chances = new Map<number, Flow[]>();
  private readonly given: Map<number, Flow[]>;
  private readonly tooled: Set<number>;
  /** By demand. */
  private readonly wanted: number[];
  private readonly isShort: boolean[];
  private movesLeft = MOVES.pass;

  /** The demands in `exact` are left as they are. */
  constructor(
    private readonly question: Question,
    flows: Flow[],
    private readonly exact: Set<number>,
  ) {
    const made = madeOf(question, flows);
    this.isShort = question.demands.map((demand, at) => isShortOf(demand, made[at]));
    this.wanted = question.demands.map(({ quantity }, demand) =>
      this.isShort[demand] ? Math.floor(made[demand] + DUST) : quantity,
    );
    this.tooled = new Set(flows.map(({ pair }) => pair));
    const lots = flows.map((flow) => ({ ...flow, quantity: 0 }));
    this.given = Map.groupBy(lots, ({ demand }) => demand);
    flows.forEach(({ demand, quantity }, at) => {
      this.machineDayOf(lots[at]).lots.push(lots[at]);
      this.add(lots[at], exact.has(demand) ? quantity : Math.floor(quantity + DUST));
    });
  }

  get lots(): Flow[] {
    return [...this.machineDays.values()].flatMap(({ lots }) => lots.filter(({ quantity }) => quantity > 0));
  }

  /** Returns the demands that were met before, and have a unit for which there is no room. */
  complete(): number[] {
    const rounded = [...this.given.keys()].filter((demand) => !this.exact.has(demand));
    // Each job's time is rounded up to a second, which can overfill a day even now.
    for (const day of this.machineDays.values()) {
      for (const lot of day.lots)
        while (day.freeSeconds < -DUST && lot.quantity >= 1 && !this.exact.has(lot.demand))
          this.add(lot, -(this.unitsToFree(lot, -day.freeSeconds) || 1));
    }
    const failed = rounded.filter((demand) => !this.isShort[demand] && !this.fill(demand));
    for (const demand of rounded) if (this.isShort[demand]) this.fill(demand);
    return failed;
  }

  private fill(demand: number): boolean {
    let left = tidy(this.wanted[demand] - sumOf(this.chancesOf(demand), ({ quantity }) => quantity));
    // Units of a split second go missing by the thousand, so they are placed many at a time while that works.
    for (let units = Math.ceil(left / FEW_UNITS); left > DUST;) {
      const quantity = Math.min(units, left);
      if (this.place(demand, quantity, false) || this.place(demand, quantity, true)) left = tidy(left - quantity);
      else if (units > 1) units = Math.ceil(units / 2);
      else return false;
    }
    return true;
  }

  /** A new lot is one more job, perhaps of a single unit, so it is the second choice. */
  private place(demand: number, quantity: number, mayAddLots: boolean): boolean {
    const [moves, leastExcess] = [[] as Move[], new Map<MachineDay, number>()];
    const tryMoves = (own: number, amount: number, from: Flow | null, after: Move | null): boolean => {
      for (const into of this.chancesOf(own)) {
        if (into.quantity === 0 && !mayAddLots) continue;
        const day = this.machineDayOf(into);
        if (this.passes(after, day)) continue;
        const excess = this.secondsOf(into, amount) - day.freeSeconds;
        const move = { into, from, quantity: amount, after, excess };
        if (excess <= DUST) return this.carryOut(move);
        if (excess >= (leastExcess.get(day) ?? Infinity)) continue;
        leastExcess.set(day, excess);
        moves.push(move);
      }
      return false;
    };
    if (tryMoves(demand, quantity, null, null)) return true;
    let sacrifice: { lot: Flow; units: number; move: Move } | undefined;
    const isHasty = (): boolean => sacrifice !== undefined || this.isShort[demand] || this.movesLeft <= 0;
    for (let at = 0; at < Math.min(moves.length, isHasty() ? MOVES.hasty : MOVES.search); at++, this.movesLeft--) {
      const move = moves[at];
      for (const lot of this.machineDayOf(move.into).lots) {
        const units = lot === move.into || this.exact.has(lot.demand) ? 0 : this.unitsToFree(lot, move.excess);
        if (units === 0) continue;
        if (tryMoves(lot.demand, units, lot, move)) return true;
        if (this.isShort[lot.demand] && !this.isShort[demand]) sacrifice ??= { lot, units, move };
      }
    }
    // An order that is short anyway gives way to one that is not.
    if (sacrifice) this.add(sacrifice.lot, -sacrifice.units);
    return sacrifice !== undefined && this.carryOut(sacrifice.move);
  }

  private passes(chain: Move | null, day: MachineDay): boolean {
    for (let move = chain; move; move = move.after) if (this.machineDayOf(move.into) === day) return true;
    return false;
  }

  private carryOut(last: Move): true {
    for (let move: Move | null = last; move; move = move.after) {
      if (move.from) this.add(move.from, -move.quantity);
      this.add(move.into, move.quantity);
    }
    return true;
  }

  /** 0 if the whole lot would not do. */
  private unitsToFree(lot: Flow, seconds: number): number {
    const least = Math.ceil(seconds / (this.question.pairs[lot.pair].minutes * MINUTE) - DUST);
    return [least, least + 1].find((units) => units <= lot.quantity && -this.secondsOf(lot, -units) >= seconds) ?? 0;
  }

  /** What `more` units add to the lot's time, as a schedule counts it: job by job, in whole seconds. */
  private secondsOf(lot: Flow, more: number): number {
    const { minutes, item } = this.question.pairs[lot.pair];
    if (this.exact.has(lot.demand)) return minutes * MINUTE * more;
    const { maxLot } = this.question.items[item];
    const timeOf = (quantity: number): number =>
      quantity <= maxLot
        ? wholeSeconds(minutes * quantity)
        : Math.floor(quantity / maxLot) * wholeSeconds(minutes * maxLot) + wholeSeconds(minutes * (quantity % maxLot));
    return timeOf(lot.quantity + more) - timeOf(lot.quantity);
  }

  private add(lot: Flow, more: number): void {
    this.machineDayOf(lot).freeSeconds -= this.secondsOf(lot, more);
    lot.quantity = tidy(lot.quantity + more);
  }

  private machineDayOf({ pair, day }: Flow): MachineDay {
    const { pairs, capacity, days } = this.question;
    const key = pairs[pair].machine * days + day;
    if (!this.machineDays.has(key))
      this.machineDays.set(key, { freeSeconds: capacity[pairs[pair].machine][day] * MINUTE, lots: [] });
    return this.machineDays.get(key)!;
  }

  private chancesOf(demand: number): Flow[] {
    if (this.chances.has(demand)) return this.chances.get(demand)!;
    const { question } = this;
    const [{ item, first, due }, given] = [question.demands[demand], this.given.get(demand)!];
    const lots = [...given];
    for (const pair of question.items[item].pairs) {
      const { machine, rule, toolingCost } = question.pairs[pair];
      if (rule === 'forbid' || (rule === null && toolingCost > 0 && !this.tooled.has(pair))) continue;
      for (let day = due; day >= first; day--) {
        if (question.capacity[machine][day] === 0 || given.some((lot) => lot.pair === pair && lot.day === day))
          continue;
        lots.push({ demand, pair, day, quantity: 0 });
        this.machineDayOf(lots.at(-1)!).lots.push(lots.at(-1)!);
      }
    }
    const costOf = ({ pair, day }: Flow): number => unitCostOf(question, demand, pair, day);
    this.chances.set(
      demand,
      lots.sort((a, b) => costOf(a) - costOf(b)),
    );
    return lots;
  }
}

export interface WholeUnits {
  lots: Flow[];
  /** The demands whose quantities are not rounded, because whole units of them would not fit. */
  exact: Set<number>;
}

/** It needs no more tooling, and every demand that was met still is. An order's own fraction stays in one lot. */
export function inWholeUnits(question: Question, flows: Flow[]): WholeUnits {
  const exact = new Set<number>();
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const rounding = new Rounding(question, flows, exact);
    const failed = rounding.complete();
    if (failed.length === 0) return { lots: rounding.lots, exact };
    for (const demand of failed) exact.add(demand);
  }
  return { lots: flows, exact: new Set(flows.map(({ demand }) => demand)) };
}
