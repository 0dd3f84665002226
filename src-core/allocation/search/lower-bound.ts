// A cost that no plan can beat. With a price on each machine-day's minutes in place of its limit, the items no longer
// compete, and each one's best tooling is found by trying all. Any prices give a true bound; the volume algorithm
// (Barahona and Anbil) looks for good ones.
import { NO_NODE } from '../../solver/basis-forest';
import { forcedTooling, isChoice, type Question } from '../question';
import type { FlowNetwork } from './flow-network';

/** An item's further choices pay their tooling by the unit, which is never more than they would pay. */
const MOST_TRIED = 7;
const [FIRST_STEP, LEAST_STEP, MOST_STEP] = [0.4, 1e-5, 2];
const [HOPE_OF_BOUND, HOPE_OF_PLAN] = [0.1, 0.02];
const MEMORY = 0.95;
const PATIENCE = 12;

export class LowerBound {
  value = -Infinity;
  /** By pair: how often the recent rounds have tooled it, from 0 to 1. */
  readonly usage: Float64Array;
  private readonly best: Float64Array;
  private readonly prices: Float64Array;
  /** By node: the minutes by which the last round overran it, and a running mean of those. */
  private readonly overrun: Float64Array;
  private readonly direction: Float64Array;
  /** By item. */
  private readonly tried: number[][];
  /** By demand: its place among those of its item. */
  private readonly places: Int32Array;
  /** For the item in hand, a row for its free pairs and one for each that is tried: each demand's cheapest arc. */
  private readonly costs: Float64Array;
  private readonly arcs: Int32Array;
  /** The same by depth, for the pairs tooled so far. */
  private readonly cheapest: Float64Array;
  private step = FIRST_STEP;
  private failures = 0;

  constructor(
    private readonly question: Question,
    private readonly network: FlowNetwork,
  ) {
    const { items, pairs, demands } = question;
    [this.best, this.prices, this.overrun, this.direction] = [0, 0, 0, 0].map(() => network.supply.map(() => 0));
    this.usage = new Float64Array(pairs.length);
    this.tried = items.map((item) =>
      item.pairs
        .filter((pair) => isChoice(pairs[pair]))
        .sort((a, b) => pairs[a].toolingCost - pairs[b].toolingCost)
        .slice(0, MOST_TRIED),
    );
    this.places = new Int32Array(demands.length);
    for (const item of items) item.demands.forEach((demand, place) => (this.places[demand] = place));
    const size = (MOST_TRIED + 1) * items.reduce((most, item) => Math.max(most, item.demands.length), 0);
    [this.costs, this.arcs, this.cheapest] = [new Float64Array(size), new Int32Array(size), new Float64Array(size)];
  }

  /** Further rounds would gain next to nothing. */
  get isSettled(): boolean {
    return this.step < LEAST_STEP;
  }

  /** One round. `upper` is the cost of a plan. */
  raise(upper: number): void {
    const { best, prices, overrun, direction, network } = this;
    const isFirst = this.value === -Infinity;
    const isHeld = (node: number): boolean => !network.isStrict[node] && best[node] <= 0 && direction[node] < 0;
    let norm = 0;
    for (let node = this.question.demands.length; node < best.length; node++)
      if (!isHeld(node)) norm += direction[node] ** 2;
    // An early plan can cost several times the best, which would make the steps far too long.
    const hope = Math.min(upper - this.value, Math.max(HOPE_OF_BOUND * this.value, HOPE_OF_PLAN * upper));
    const length = norm > 0 ? (this.step * hope) / norm : 0;
    let value = forcedTooling(this.question);
    for (let node = this.question.demands.length; node < best.length; node++) {
      // A machine-day that has to be full may have a price below zero.
      prices[node] = Math.max(network.isStrict[node] ? -Infinity : 0, best[node] + length * direction[node]);
      overrun[node] = -network.supply[node];
      value -= prices[node] * network.supply[node];
    }
    const memory = isFirst ? 0 : MEMORY;
    for (let pair = 0; pair < this.usage.length; pair++) this.usage[pair] *= memory;
    for (let item = 0; item < this.tried.length; item++) value += this.planAlone(item, 1 - memory);

    let agreement = 0;
    for (let node = 0; node < best.length; node++) {
      if (!isHeld(node)) agreement += direction[node] * overrun[node];
      direction[node] = memory * direction[node] + (1 - memory) * overrun[node];
    }
    if (value > this.value) {
      [this.value, this.failures] = [value, 0];
      best.set(prices);
      if (agreement >= 0) this.step = Math.min(MOST_STEP, 1.1 * this.step);
    } else if (++this.failures % PATIENCE === 0) this.step *= 0.66;
  }

  /** The item's least cost at the present prices. Adds its minutes to `overrun`, and `share` to its pairs' usage. */
  private planAlone(item: number, share: number): number {
    const { costs, arcs, cheapest } = this;
    const [{ head, gain, supply }, { demands }, tried] = [this.network, this.question.items[item], this.tried[item]];
    const width = demands.length;
    this.findCheapestArcs(item);
    cheapest.set(costs.subarray(0, width));
    let [least, chosen] = [Infinity, 0];
    const extend = (depth: number, from: number, fees: number, rows: number): void => {
      let total = fees;
      for (let place = 0; place < width; place++) total += cheapest[depth * width + place];
      if (total < least) [least, chosen] = [total, rows];
      for (let row = from; row <= tried.length; row++) {
        const fee = this.question.pairs[tried[row - 1]].toolingCost;
        let saving = 0;
        for (let place = 0; place < width; place++) {
          const before = cheapest[depth * width + place];
          const own = costs[row * width + place];
          if (own < before) saving += before - own;
          cheapest[(depth + 1) * width + place] = Math.min(before, own);
        }
        // With more pairs open it would save still less.
        if (saving > fee) extend(depth + 1, row + 1, fees + fee, rows | (1 << row));
      }
    };
    extend(0, 1, 0, 1);

    tried.forEach((pair, at) => chosen & (2 << at) && (this.usage[pair] += share));
    for (let place = 0; place < width; place++) {
      let at = place;
      for (let row = 1; row <= tried.length; row++)
        if (chosen & (1 << row) && costs[row * width + place] < costs[at]) at = row * width + place;
      if (head[arcs[at]] !== NO_NODE) this.overrun[head[arcs[at]]] += gain[arcs[at]] * supply[demands[place]];
    }
    return least;
  }

  private findCheapestArcs(item: number): void {
    const { costs, arcs, prices, places, question } = this;
    const { groupFirst, tail, head, gain, cost, supply, isStrict } = this.network;
    const [{ demands, pairs }, tried] = [question.items[item], this.tried[item]];
    costs.fill(Infinity, 0, (tried.length + 1) * demands.length);
    let total = 0;
    demands.forEach((demand, place) => {
      total += supply[demand];
      arcs[place] = demand;
      if (!isStrict[demand]) costs[place] = 0;
    });
    for (const pair of pairs) {
      const row = tried.indexOf(pair) + 1;
      const spread = row === 0 && isChoice(question.pairs[pair]) ? question.pairs[pair].toolingCost / total : 0;
      for (let arc = groupFirst[pair]; arc < groupFirst[pair + 1]; arc++) {
        const rent = head[arc] === NO_NODE ? 0 : gain[arc] * prices[head[arc]];
        const own = (cost[arc] + spread + rent) * supply[tail[arc]];
        const at = row * demands.length + places[tail[arc]];
        if (own >= costs[at]) continue;
        costs[at] = own;
        arcs[at] = arc;
      }
    }
  }
}
