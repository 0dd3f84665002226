// Min-heaps in one shared array. An entry packs a whole-number key and an id into one float, so ties go to the lower id.

const ID_LIMIT = 2 ** 22;
/** Keys lie within plus and minus this. */
export const KEY_LIMIT = 2 ** 30 - 1;

export const entryOf = (key: number, id: number): number => key * ID_LIMIT + id;
export const idOf = (entry: number): number => entry & (ID_LIMIT - 1);
export const keyOf = (entry: number): number => Math.floor(entry / ID_LIMIT) | 0;

/** Any number as a key. */
export const toKey = (value: number): number => Math.max(-KEY_LIMIT, Math.min(KEY_LIMIT, value)) | 0;

export class Heaps {
  readonly entries: Float64Array;
  readonly first: Int32Array;
  readonly size: Int32Array;

  constructor(capacities: readonly number[]) {
    this.size = new Int32Array(capacities.length);
    this.first = new Int32Array(capacities.length + 1);
    capacities.forEach((capacity, heap) => (this.first[heap + 1] = this.first[heap] + capacity + 1));
    this.entries = new Float64Array(this.first[capacities.length]);
  }

  top(heap: number): number {
    return this.entries[this.first[heap]];
  }

  push(heap: number, entry: number): void {
    this.rise(this.first[heap], this.size[heap]++, entry);
  }

  /** Place 0 is the top, and the children of place `p` are `2p + 1` and `2p + 2`. */
  remove(heap: number, place: number): void {
    const entries = this.entries;
    const first = this.first[heap];
    const size = --this.size[heap];
    if (place === size) return;
    const last = entries[first + size];
    entries[first + size] = Infinity;
    // Sinking the hole to the bottom first needs no branch that the processor could mispredict.
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      child += +(entries[first + child + 1] < entries[first + child]);
      entries[first + place] = entries[first + child];
      place = child;
    }
    this.rise(first, place, last);
  }

  private rise(first: number, place: number, entry: number): void {
    const entries = this.entries;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (entries[first + parent] <= entry) break;
      entries[first + place] = entries[first + parent];
      place = parent;
    }
    entries[first + place] = entry;
  }
}
