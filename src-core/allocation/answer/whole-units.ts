// Turns a plan into one of whole units that still fits. Every quantity is rounded down, and each unit that is then
// missing is put where there is room, or where room can be made by a chain of small moves.
import { sumOf } from '../../common/lists';
import { tidy } from '../../common/quantities';
import { isShortOf, madeOf, type Flow, type Question } from '../question';
import { gather } from './gathering';
import { DUST, Packing, type MachineDay } from './packing';

/** After this many passes, the orders keep their exact quantities. */
const MOST_PASSES = 6;
/** How many one search for room tries: with new lots, without, and where little is at stake. */
const MOVES = { any: 4_000, inOldLots: 300, hasty: 30 };
/** Once a pass has tried this many, every search is hasty. */
const MOVES_OF_PASS = 300_000;
const GATHERINGS_OF_PASS = 100;
const FEW_UNITS = 8;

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
  readonly packing: Packing;
  /** The demands that have lots to round. */
  private readonly rounded: number[];
  /** By demand. */
  private readonly wanted: number[];
  private readonly isShort: boolean[];
  private movesLeft = MOVES_OF_PASS;
  private gatheringsLeft = GATHERINGS_OF_PASS;

  /** The demands in `exact` are left as they are. */
  constructor(question: Question, flows: Flow[], exact: Set<number>) {
    const made = madeOf(question, flows);
    this.isShort = question.demands.map((demand, at) => isShortOf(demand, made[at]));
    this.wanted = question.demands.map(({ quantity }, at) =>
      this.isShort[at] ? Math.floor(made[at] + DUST) : quantity,
    );
    this.rounded = [...made.keys()].filter((demand) => made[demand] > 0 && !exact.has(demand));
    this.packing = new Packing(question, flows, exact);
  }

  /** Returns the demands that were met before, and have a unit for which there is no room. */
  complete(): number[] {
    const failed = this.rounded.filter((demand) => !this.isShort[demand] && !this.fill(demand));
    for (const demand of this.rounded) if (this.isShort[demand]) this.fill(demand);
    return failed;
  }

  private fill(demand: number): boolean {
    let left = tidy(this.wanted[demand] - sumOf(this.packing.chancesOf(demand), ({ quantity }) => quantity));
    // Units of a split second go missing by the thousand, so they are placed many at a time while that works.
    for (let units = Math.ceil(left / FEW_UNITS); left > DUST;) {
      const quantity = Math.min(units, left);
      const isPlaced = this.place(demand, quantity, false) || this.place(demand, quantity, true);
      if (isPlaced || (units === 1 && this.squeezeIn(demand, quantity))) left = tidy(left - quantity);
      else if (units > 1) units = Math.ceil(units / 2);
      else return false;
    }
    return true;
  }

  /** A new lot is one more job, perhaps of a single unit, so it is the second choice. */
  private place(demand: number, quantity: number, mayAddLots: boolean): boolean {
    const [{ packing }, moves, leastExcess] = [this, [] as Move[], new Map<MachineDay, number>()];
    const tryMoves = (own: number, amount: number, from: Flow | null, after: Move | null): boolean => {
      for (const into of packing.chancesOf(own)) {
        if (into.quantity === 0 && !mayAddLots) continue;
        const day = packing.dayOf(into);
        if (this.passes(after, day)) continue;
        const excess = packing.secondsOf(into, amount) - day.freeSeconds;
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
    const most = mayAddLots ? MOVES.any : MOVES.inOldLots;
    const isHasty = (): boolean => sacrifice !== undefined || this.isShort[demand] || this.movesLeft <= 0;
    for (let at = 0; at < Math.min(moves.length, isHasty() ? MOVES.hasty : most); at++, this.movesLeft--) {
      const move = moves[at];
      for (const lot of packing.movableIn(packing.dayOf(move.into))) {
        const units = lot === move.into ? 0 : packing.unitsToFree(lot, move.excess);
        if (units === 0) continue;
        if (tryMoves(lot.demand, units, lot, move)) return true;
        if (this.isShort[lot.demand] && !this.isShort[demand]) sacrifice ??= { lot, units, move };
      }
    }
    // An order that is short anyway gives way to one that is not.
    if (sacrifice) packing.add(sacrifice.lot, -sacrifice.units);
    return sacrifice !== undefined && this.carryOut(sacrifice.move);
  }

  private squeezeIn(demand: number, quantity: number): boolean {
    const { packing } = this;
    for (const lot of this.isShort[demand] ? [] : packing.chancesOf(demand)) {
      if (this.gatheringsLeft-- <= 0) break;
      // A second more, since the swaps may change how this lot's time is rounded.
      gather(packing, packing.dayOf(lot), packing.secondsOf(lot, quantity) + 1);
      if (this.place(demand, quantity, true)) return true;
    }
    return false;
  }

  private passes(chain: Move | null, day: MachineDay): boolean {
    for (let move = chain; move; move = move.after) if (this.packing.dayOf(move.into) === day) return true;
    return false;
  }

  private carryOut(last: Move): true {
    for (let move: Move | null = last; move; move = move.after) {
      if (move.from) this.packing.add(move.from, -move.quantity);
      this.packing.add(move.into, move.quantity);
    }
    return true;
  }
}

export interface WholeUnits {
  lots: Flow[];
  /** The demands whose quantities are not rounded, because whole units of them would not fit. */
  exact: Set<number>;
}

/** Some order is short although a machine works for it. */
function isOverloaded(question: Question, flows: Flow[]): boolean {
  const made = madeOf(question, flows);
  return question.demands.some((demand, at) => made[at] > 0 && isShortOf(demand, made[at]));
}

/**
 * It needs no more tooling, and an order's own fraction stays in one lot. A demand that was met still is, if need be
 * in fractions; only an overloaded plant, which has no room anywhere, is rather a unit short.
 */
export function inWholeUnits(question: Question, flows: Flow[]): WholeUnits {
  const { pairs, capacity } = question;
  const isLong = ({ pair, day }: Flow): boolean => 2 * pairs[pair].minutes > capacity[pairs[pair].machine][day];
  const mustBeMet = new Set((isOverloaded(question, flows) ? flows.filter(isLong) : flows).map(({ demand }) => demand));
  const exact = new Set<number>();
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const rounding = new Rounding(question, flows, exact);
    const failed = rounding.complete().filter((demand) => mustBeMet.has(demand));
    if (failed.length === 0) return { lots: rounding.packing.lots, exact };
    for (const demand of failed) exact.add(demand);
  }
  return { lots: flows, exact: new Set(flows.map(({ demand }) => demand)) };
}
