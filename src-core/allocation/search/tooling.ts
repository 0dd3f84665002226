// A choice of the pairs to tool, with the cheapest flows that it allows.
import { columnSum } from '../../common/lists';
import { NetworkSimplex, type Snapshot } from '../../solver/network-simplex';
import { forcedTooling, isChoice, type Flow, type Question } from '../question';
import type { FlowNetwork } from './flow-network';

/** In minutes. */
const FLOW_DUST = 1e-7;
const FAULT_DUST = 1e-5;
const [FIRM_PENALTY, SETTLING_PENALTY, MOST_PENALTY] = [100, 1e4, 1e8];

/** Demand that it fails to meet, and could, is a fault: it is allowed at a penalty, so that a search can pass through. */
export class Tooling {
  /** The pairs whose tooling is a choice, and that could make something. */
  readonly choices: number[];
  /** By pair. */
  readonly fees: Float64Array;
  readonly isOpen: Uint8Array;
  /** The money that a cost of 1 in the simplex stands for: about what a minute's work costs. */
  readonly money: number;
  readonly simplex: NetworkSimplex;
  private readonly fixedCost: number;

  constructor(
    question: Question,
    readonly network: FlowNetwork,
  ) {
    const { groupFirst, cost, supply } = network;
    const usable = [...question.pairs.keys()].filter((pair) => groupFirst[pair + 1] > groupFirst[pair]);
    this.choices = usable.filter((pair) => isChoice(question.pairs[pair]));
    this.fees = Float64Array.from(question.pairs, (pair) => (isChoice(pair) ? pair.toolingCost : 0));
    this.fixedCost = forcedTooling(question);
    const minutes = columnSum(supply.subarray(0, question.demands.length));
    const meanCost = columnSum(cost) / Math.max(1, cost.length - supply.length);
    this.money = meanCost + columnSum(this.fees) / (10 * minutes) || 1;
    const scaled = cost.map((each, arc) => (network.isStrict[arc] ? FIRM_PENALTY : each / this.money));
    this.simplex = new NetworkSimplex(network, scaled);
    this.isOpen = this.simplex.open.isGroupOpen;
    this.simplex.openGroups(usable.filter((pair) => this.fees[pair] === 0));
  }

  /** With the penalty for its faults. */
  get cost(): number {
    let cost = this.fixedCost + this.money * this.simplex.objective;
    for (const pair of this.choices) if (this.isOpen[pair]) cost += this.fees[pair];
    return cost;
  }

  /** In minutes. */
  get faults(): number {
    const [{ arc, flow }, { isStrict }] = [this.simplex.basis, this.network];
    let minutes = 0;
    for (let node = 0; node < arc.length; node++) if (arc[node] === node && isStrict[node]) minutes += flow[node];
    return minutes > FAULT_DUST ? minutes : 0;
  }

  open(pair: number): void {
    this.simplex.openGroups([pair]);
  }

  /** False if the cost would pass `limit`. A snapshot must then be restored. */
  close(pair: number, limit = Infinity): boolean {
    const room = (limit - this.cost + this.fees[pair]) / this.money;
    return this.simplex.closeGroup(pair, this.simplex.objective + room);
  }

  /** `scratch` is overwritten. */
  closeIfCheaper(pair: number, scratch: Snapshot): void {
    this.simplex.save(scratch);
    if (!this.close(pair, this.cost)) this.simplex.restore(scratch);
  }

  openChoices(): number[] {
    return this.choices.filter((pair) => this.isOpen[pair]);
  }

  /** Of the choices, just these are open afterwards, unless numerical trouble keeps one from closing. */
  choose(pairs: Iterable<number>): void {
    const wanted = new Set(pairs);
    this.simplex.openGroups(this.choices.filter((pair) => wanted.has(pair) && !this.isOpen[pair]));
    let before: Snapshot | undefined;
    for (const pair of this.choices) {
      if (wanted.has(pair) || !this.isOpen[pair]) continue;
      before = this.simplex.save(before);
      if (!this.close(pair)) this.simplex.restore(before);
    }
  }

  /** As a multiple of what a minute's work costs. */
  setPenalty(penalty: number): void {
    this.network.isStrict.forEach((isStrict, node) => isStrict && (this.simplex.cost[node] = penalty));
    this.simplex.resolve();
  }

  /** Raises the penalty until no fault is left that the open pairs can avoid. False if some are. */
  mend(): boolean {
    for (let penalty = FIRM_PENALTY; penalty <= MOST_PENALTY; penalty *= 100) {
      this.setPenalty(penalty);
      if (this.faults === 0) return true;
    }
    return false;
  }

  /** Opens pairs until there is no fault, and then closes those that do not pay. False if faults are left. */
  settle(hasTime: () => boolean): boolean {
    this.setPenalty(SETTLING_PENALTY);
    while (this.faults > 0 && hasTime()) {
      const closed = this.choices.filter((pair) => !this.isOpen[pair]);
      const worths = closed.map((pair) => this.promise(pair) / this.fees[pair]);
      const best = worths.reduce((most, worth, at) => (worth > worths[most] ? at : most), 0);
      if (!(worths[best] > 0)) break;
      this.open(closed[best]);
    }
    if (this.faults > 0) return false;
    const [use, before] = [this.fees.slice(), this.simplex.save()];
    this.measureUse(use);
    for (const pair of this.openChoices().sort((a, b) => use[a] / this.fees[a] - use[b] / this.fees[b])) {
      if (!hasTime()) break;
      this.simplex.save(before);
      if (!this.close(pair, this.cost) || this.faults > 0) this.simplex.restore(before);
    }
    return true;
  }

  /** The most that opening a pair could save, by the present prices. */
  promise(pair: number): number {
    const { groupFirst, tail, supply } = this.network;
    let saving = 0;
    for (let arc = groupFirst[pair]; arc < groupFirst[pair + 1];) {
      const demand = tail[arc];
      let best = 0;
      for (; arc < groupFirst[pair + 1] && tail[arc] === demand; arc++)
        best = Math.min(best, this.simplex.reducedCost(arc));
      saving -= best * supply[demand];
    }
    return saving * this.money;
  }

  /** Fills `minutes`, by pair, with about how long it runs in all. */
  measureUse(minutes: Float64Array): void {
    const [{ arc, flow }, { pair }] = [this.simplex.basis, this.network];
    minutes.fill(0);
    for (let node = 0; node < arc.length; node++) if (arc[node] !== node) minutes[pair[arc[node]]] += flow[node];
  }

  flows(): Flow[] {
    const [{ arc, flow }, { tail, pair, day, size }] = [this.simplex.basis, this.network];
    const flows: Flow[] = [];
    arc.forEach((own, node) => {
      if (own < arc.length || flow[node] <= FLOW_DUST * Math.min(1, size[tail[own]])) return;
      flows.push({ demand: tail[own], pair: pair[own], day: day[own], quantity: flow[node] / size[tail[own]] });
    });
    return flows;
  }
}
