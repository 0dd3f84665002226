// The basis of a network with gains. Each node owns one basic arc, which leads to its parent; so following the
// parents ends either at a loop or in a cycle.

export const NO_NODE = -1;

/** An arc takes 1 of its tail's supply and `gain` of its head's. Arc `n` is the loop of node `n`, and has no head. */
export interface Network {
  supply: Float64Array;
  tail: Int32Array;
  head: Int32Array;
  gain: Float64Array;
  /** Arcs are opened and closed in groups: group `g` is those from `groupFirst[g]` up to the next group's first. */
  groupFirst: Int32Array;
}

/** Weights on a few of the nodes. */
export class NodeWeights {
  readonly nodes: Int32Array;
  readonly weight: Float64Array;
  /** By node: which of the walks have passed it, as bits. */
  readonly walks: Uint8Array;
  count = 0;

  constructor(size: number) {
    [this.nodes, this.weight, this.walks] = [new Int32Array(size), new Float64Array(size), new Uint8Array(size)];
  }

  clear(): void {
    for (let i = 0; i < this.count; i++) this.weight[this.nodes[i]] = this.walks[this.nodes[i]] = 0;
    this.count = 0;
  }

  add(node: number, weight: number, walk: number): void {
    if (this.walks[node] === 0) this.nodes[this.count++] = node;
    this.walks[node] |= walk;
    this.weight[node] += weight;
  }
}

const [FLOAT_COLUMNS, INT_COLUMNS] = [4, 5];

export class BasisForest {
  /** All the columns below, so that one copy saves them. */
  readonly bytes: Uint8Array;
  // By node.
  readonly flow: Float64Array;
  readonly price: Float64Array;
  readonly arc: Int32Array;
  readonly parent: Int32Array;
  /** The flow on its arc that uses up one unit of its supply, and what that adds to its parent's. */
  private readonly perUnit: Float64Array;
  private readonly passedOn: Float64Array;
  private readonly firstChild: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(private readonly network: Network) {
    const size = network.supply.length;
    const buffer = new ArrayBuffer(size * (8 * FLOAT_COLUMNS + 4 * INT_COLUMNS));
    const floats = (at: number): Float64Array => new Float64Array(buffer, 8 * size * at, size);
    const ints = (at: number): Int32Array => new Int32Array(buffer, size * (8 * FLOAT_COLUMNS + 4 * at), size);
    this.bytes = new Uint8Array(buffer);
    [this.flow, this.price, this.perUnit, this.passedOn] = [0, 1, 2, 3].map(floats);
    [this.arc, this.parent, this.firstChild, this.next, this.previous] = [0, 1, 2, 3, 4].map(ints);
    this.flow.set(network.supply);
    this.perUnit.fill(1);
    this.arc.forEach((_, node) => (this.arc[node] = node));
    for (const links of [this.parent, this.firstChild, this.next, this.previous]) links.fill(NO_NODE);
  }

  /** Adds to `into` the flows on basic arcs that use up `amount` of a node's supply. `walk` is a bit not yet used there. */
  route(from: number, amount: number, into: NodeWeights, walk: number): void {
    const { parent, perUnit, passedOn } = this;
    let node = from;
    for (; node !== NO_NODE && !(into.walks[node] & walk); node = parent[node]) {
      into.add(node, amount * perUnit[node], walk);
      amount *= passedOn[node];
    }
    if (node === NO_NODE) return;
    // What comes round a cycle goes round it again and again.
    const start = node;
    amount /= 1 - this.cycleGain(start);
    do {
      into.weight[node] += amount * perUnit[node];
      amount *= passedOn[node];
      node = parent[node];
    } while (node !== start);
  }

  /** Fills `into` with how each node's price moves when the arc of `top` costs one more. Parents come first. */
  subtree(top: number, into: NodeWeights): void {
    const { firstChild, next, passedOn } = this;
    const { nodes, weight } = into;
    into.clear();
    into.add(top, this.perUnit[top], 1);
    let isOnCycle = false;
    for (let i = 0; i < into.count; i++) {
      for (let child = firstChild[nodes[i]]; child !== NO_NODE; child = next[child]) {
        if (child === top) isOnCycle = true;
        else into.add(child, passedOn[child] * weight[nodes[i]], 1);
      }
    }
    if (!isOnCycle) return;
    const factor = 1 / (1 - this.cycleGain(top));
    for (let i = 0; i < into.count; i++) weight[nodes[i]] *= factor;
  }

  /** Gives `entering` to `end`, one of its nodes. Each arc from there to `leaving` passes to the next node up. */
  exchange(entering: number, flow: number, end: number, leaving: number): void {
    for (let node = end; ;) {
      const oldArc = this.arc[node];
      const oldFlow = this.flow[node];
      const oldParent = this.parent[node];
      this.attach(node, entering);
      this.flow[node] = flow;
      if (node === leaving) return;
      entering = oldArc;
      flow = oldFlow;
      node = oldParent;
    }
  }

  private cycleGain(start: number): number {
    let gain = this.passedOn[start];
    for (let node = this.parent[start]; node !== start; node = this.parent[node]) gain *= this.passedOn[node];
    return gain;
  }

  private attach(node: number, arc: number): void {
    const { parent, firstChild, next, previous } = this;
    const { tail, head, gain } = this.network;
    if (parent[node] !== NO_NODE) {
      if (previous[node] === NO_NODE) firstChild[parent[node]] = next[node];
      else next[previous[node]] = next[node];
      if (next[node] !== NO_NODE) previous[next[node]] = previous[node];
    }
    const isTail = tail[arc] === node;
    const above = isTail ? head[arc] : tail[arc];
    this.arc[node] = arc;
    parent[node] = above;
    this.perUnit[node] = isTail ? 1 : 1 / gain[arc];
    this.passedOn[node] = isTail ? -gain[arc] : -1 / gain[arc];
    if (above === NO_NODE) return;
    previous[node] = NO_NODE;
    next[node] = firstChild[above];
    if (next[node] !== NO_NODE) previous[next[node]] = node;
    firstChild[above] = node;
  }
}
