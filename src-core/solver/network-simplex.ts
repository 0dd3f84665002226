// The least-cost flow in a network with gains, kept optimal while groups of arcs are opened and closed.
// A step touches only the nodes that it changes, which makes it far quicker than a general solver's warm start.
import { BasisForest, NO_NODE, NodeWeights, type Network } from './basis-forest';
import { OpenArcs } from './open-arcs';

const LEAST_PIVOT = 1e-8;
const FLOW_DUST = 1e-8;
const COST_DUST = 1e-8;
/** Prices are sums of far larger terms, so their dust grows with them. */
const PRICE_DUST = 1e-11;
const [FROM_TAIL, FROM_HEAD] = [1, 2];
/** For each node. Only numerical trouble makes closing a group take more. */
const MOST_DUAL_STEPS = 20;

export interface Snapshot {
  bytes: Uint8Array;
  isGroupOpen: Uint8Array;
  objective: number;
}

/** Nodes that wait to be looked at, first come, first served. */
class NodeQueue {
  private readonly nodes: Int32Array;
  private readonly isWaiting: Uint8Array;
  private front = 0;
  size = 0;

  constructor(capacity: number) {
    [this.nodes, this.isWaiting] = [new Int32Array(capacity), new Uint8Array(capacity)];
  }

  push(node: number): void {
    if (this.isWaiting[node]) return;
    this.isWaiting[node] = 1;
    this.nodes[(this.front + this.size++) % this.nodes.length] = node;
  }

  pop(): number {
    const node = this.nodes[this.front];
    this.front = (this.front + 1) % this.nodes.length;
    this.size--;
    this.isWaiting[node] = 0;
    return node;
  }
}

export class NetworkSimplex {
  readonly basis: BasisForest;
  readonly open: OpenArcs;
  objective = 0;
  steps = 0;
  private readonly column: NodeWeights;
  private readonly row: NodeWeights;
  private readonly queue: NodeQueue;

  /** All groups are closed, so each node's supply goes into its loop. Costs should be about 1. */
  constructor(
    private readonly network: Network,
    readonly cost: Float64Array,
  ) {
    const size = network.supply.length;
    [this.basis, this.open] = [new BasisForest(network), new OpenArcs(network)];
    [this.column, this.row, this.queue] = [new NodeWeights(size), new NodeWeights(size), new NodeQueue(size)];
    this.basis.price.set(cost.subarray(0, size));
    network.supply.forEach((supply, node) => (this.objective += supply * cost[node]));
  }

  reducedCost(arc: number): number {
    return this.cost[arc] - this.along(arc, this.basis.price);
  }

  openGroups(groups: Iterable<number>): void {
    const { tail, groupFirst } = this.network;
    for (const group of groups) {
      this.open.set(group, true);
      for (let arc = groupFirst[group]; arc < groupFirst[group + 1]; arc++) this.queue.push(tail[arc]);
    }
    this.improve();
  }

  /** Gives up as soon as the objective passes `limit`, and returns false. A snapshot must then be restored. */
  closeGroup(group: number, limit: number): boolean {
    const { tail, head, groupFirst, supply } = this.network;
    const [{ basis, queue }, { isOpen }] = [this, this.open];
    this.open.set(group, false);
    for (let arc = groupFirst[group]; arc < groupFirst[group + 1]; arc++) {
      if (basis.arc[tail[arc]] === arc) queue.push(tail[arc]);
      else if (head[arc] !== NO_NODE && basis.arc[head[arc]] === arc) queue.push(head[arc]);
    }
    const lastStep = this.steps + MOST_DUAL_STEPS * supply.length;
    let isWithin = this.objective <= limit;
    while (queue.size > 0) {
      const node = queue.pop();
      if (!isWithin || (isOpen[basis.arc[node]] && basis.flow[node] > -FLOW_DUST)) continue;
      isWithin = this.driveOut(node) && this.objective <= limit && this.steps < lastStep;
    }
    return isWithin;
  }

  /** Finds the optimum after costs were changed. Working flows and prices out afresh also clears their rounding errors. */
  resolve(): void {
    const { basis, column, row, cost } = this;
    basis.flow.fill(0);
    basis.price.fill(0);
    this.network.supply.forEach((supply, node) => {
      column.clear();
      basis.route(node, 1, column, FROM_TAIL);
      for (let i = 0; i < column.count; i++) {
        const above = column.nodes[i];
        basis.flow[above] += supply * column.weight[above];
        basis.price[node] += cost[basis.arc[above]] * column.weight[above];
      }
      this.queue.push(node);
    });
    row.clear();
    this.objective = basis.flow.reduce((sum, flow, node) => sum + flow * cost[basis.arc[node]], 0);
    this.improve();
  }

  /** Into `snapshot`, if one is given. */
  save(snapshot?: Snapshot): Snapshot {
    const [{ bytes }, { isGroupOpen }, { objective }] = [this.basis, this.open, this];
    if (!snapshot) return { bytes: bytes.slice(), isGroupOpen: isGroupOpen.slice(), objective };
    snapshot.bytes.set(bytes);
    snapshot.isGroupOpen.set(isGroupOpen);
    snapshot.objective = objective;
    return snapshot;
  }

  restore({ bytes, isGroupOpen, objective }: Snapshot): void {
    this.basis.bytes.set(bytes);
    this.objective = objective;
    const now = this.open.isGroupOpen;
    for (let group = 0; group < now.length; group++)
      if (now[group] !== isGroupOpen[group]) this.open.set(group, isGroupOpen[group] === 1);
  }

  private along(arc: number, byNode: Float64Array): number {
    const { tail, head, gain } = this.network;
    return head[arc] === NO_NODE ? byNode[tail[arc]] : byNode[tail[arc]] + gain[arc] * byNode[head[arc]];
  }

  /** The primal method. An arc can only have become worth using at a node whose price has risen. */
  private improve(): void {
    const [{ queue, row }, { first, end, arcs }] = [this, this.open];
    while (queue.size > 0) {
      const node = queue.pop();
      let entering = -1;
      let least = -COST_DUST - PRICE_DUST * Math.abs(this.basis.price[node]);
      for (let at = first[node]; at < end[node]; at++) {
        const reduced = this.reducedCost(arcs[at]);
        if (reduced >= least) continue;
        least = reduced;
        entering = arcs[at];
      }
      if (entering < 0) continue;
      this.routeArc(entering);
      const leaving = this.firstToEmpty();
      if (leaving === NO_NODE) continue;
      this.basis.subtree(leaving, row);
      const shift = least / this.column.weight[leaving];
      for (let i = 0; i < row.count; i++) if (shift * row.weight[row.nodes[i]] > 0) queue.push(row.nodes[i]);
      this.pivot(entering, leaving, Math.max(0, this.basis.flow[leaving]));
      queue.push(node);
    }
  }

  private routeArc(arc: number): void {
    const { tail, head, gain } = this.network;
    this.column.clear();
    this.basis.route(tail[arc], 1, this.column, FROM_TAIL);
    this.basis.route(head[arc], gain[arc], this.column, FROM_HEAD);
  }

  /** Ties are broken differently from step to step, so that steps that move no flow do not go round in a circle. */
  private firstToEmpty(): number {
    const [{ nodes, weight, count }, { flow }] = [this.column, this.basis];
    const offset = (Math.imul(this.steps, 0x9e3779b1) >>> 8) % count;
    let leaving = NO_NODE;
    let least = Infinity;
    for (let i = 0; i < count; i++) {
      const node = nodes[i + offset < count ? i + offset : i + offset - count];
      if (weight[node] <= LEAST_PIVOT || Math.max(0, flow[node]) >= least * weight[node]) continue;
      least = Math.max(0, flow[node]) / weight[node];
      leaving = node;
    }
    return leaving;
  }

  /** A step of the dual method: the node's arc is closed, or its flow is below zero. */
  private driveOut(leaving: number): boolean {
    const { basis, column, queue } = this;
    const flow = basis.flow[leaving];
    basis.subtree(leaving, this.row);
    let entering = this.cheapestReplacement(leaving, flow > -FLOW_DUST ? 1 : -1);
    if (entering < 0 && Math.abs(flow) < FLOW_DUST) entering = this.cheapestReplacement(leaving, -1);
    if (entering < 0) return false;
    this.routeArc(entering);
    this.pivot(entering, leaving, flow);
    for (let i = 0; i < column.count; i++) {
      const node = column.nodes[i];
      if (basis.flow[node] <= -FLOW_DUST || !this.open.isOpen[basis.arc[node]]) queue.push(node);
    }
    return true;
  }

  private cheapestReplacement(leaving: number, sign: number): number {
    const [{ nodes, weight, count }, { first, end, arcs }] = [this.row, this.open];
    const own = this.basis.arc[leaving];
    let entering = -1;
    let least = Infinity;
    for (let i = 0; i < count; i++) {
      const node = nodes[i];
      if (sign * weight[node] <= 0) continue;
      for (let at = first[node]; at < end[node]; at++) {
        const pivot = sign * this.along(arcs[at], weight);
        if (pivot <= LEAST_PIVOT || arcs[at] === own) continue;
        // The dust makes the larger pivot win a tie.
        const reduced = Math.max(0, this.reducedCost(arcs[at])) + PRICE_DUST;
        if (reduced >= least * pivot) continue;
        least = reduced / pivot;
        entering = arcs[at];
      }
    }
    return entering;
  }

  /** `column` is that of the entering arc and `row` that of the leaving node, which has `flow` to give up. */
  private pivot(entering: number, leaving: number, flow: number): void {
    const { basis, column, row, network } = this;
    const reduced = this.reducedCost(entering);
    const amount = flow / column.weight[leaving];
    const shift = reduced / column.weight[leaving];
    for (let i = 0; i < column.count; i++) basis.flow[column.nodes[i]] -= amount * column.weight[column.nodes[i]];
    for (let i = 0; i < row.count; i++) basis.price[row.nodes[i]] += shift * row.weight[row.nodes[i]];
    const end = column.walks[leaving] & FROM_TAIL ? network.tail[entering] : network.head[entering];
    basis.exchange(entering, amount, end, leaving);
    this.objective += amount * reduced;
    this.steps++;
  }
}
