import { NO_NODE, type Network } from './basis-forest';

/** The open arcs at each node. Loops are always open; the groups start closed. */
export class OpenArcs {
  /** Those of a node are in `arcs` from its `first` up to its `end`. */
  readonly first: Int32Array;
  readonly end: Int32Array;
  readonly arcs: Int32Array;
  readonly isGroupOpen: Uint8Array;
  readonly isOpen: Uint8Array;
  /** Where each arc is listed: for its tail, and then for its head. */
  private readonly places: Int32Array;

  constructor(private readonly network: Network) {
    const { supply, tail, head, groupFirst } = network;
    this.first = new Int32Array(supply.length + 1);
    for (const ends of [tail, head]) for (const node of ends) if (node !== NO_NODE) this.first[node + 1]++;
    for (let node = 0; node < supply.length; node++) this.first[node + 1] += this.first[node];
    this.end = this.first.slice();
    this.arcs = new Int32Array(this.first[supply.length]);
    this.places = new Int32Array(2 * tail.length);
    this.isGroupOpen = new Uint8Array(groupFirst.length - 1);
    this.isOpen = new Uint8Array(tail.length).fill(1, 0, supply.length);
    for (let node = 0; node < supply.length; node++) this.put(node, node, this.end[node]++);
  }

  set(group: number, isOpen: boolean): void {
    const { tail, head, groupFirst } = this.network;
    if (this.isGroupOpen[group] === Number(isOpen)) return;
    this.isGroupOpen[group] = Number(isOpen);
    for (let arc = groupFirst[group]; arc < groupFirst[group + 1]; arc++) {
      this.isOpen[arc] = Number(isOpen);
      for (let side = 0; side < 2; side++) {
        const node = side === 0 ? tail[arc] : head[arc];
        if (node === NO_NODE) continue;
        if (isOpen) this.put(node, arc, this.end[node]++);
        else this.put(node, this.arcs[--this.end[node]], this.places[2 * arc + side]);
      }
    }
  }

  private put(node: number, arc: number, place: number): void {
    this.arcs[place] = arc;
    this.places[2 * arc + Number(this.network.tail[arc] !== node)] = place;
  }
}
