// A min-heap of entries that pack a key and an id, so that ties go to the lower id.

export function entryOf(key: i32, id: i32): i64 {
  return (i64(key) << 32) | i64(id);
}

export function idOf(entry: i64): i32 {
  return i32(entry);
}

export function keyOf(entry: i64): i32 {
  return i32(entry >> 32);
}

/** Place 0 holds the size and place 1 the top; the children of place `p` are `2p` and `2p + 1`. */
export type Heap = StaticArray<i64>;
export const TOP = 1;

export function newHeap(capacity: i32): Heap {
  return new StaticArray<i64>(capacity + 2);
}

export function sizeOf(heap: Heap): i32 {
  return i32(heap[0]);
}

function rise(heap: Heap, place: i32, entry: i64): void {
  while (place > TOP && heap[place >> 1] > entry) {
    heap[place] = heap[place >> 1];
    place >>= 1;
  }
  heap[place] = entry;
}

export function push(heap: Heap, entry: i64): void {
  const size = sizeOf(heap) + 1;
  heap[0] = size;
  rise(heap, size, entry);
}

export function remove(heap: Heap, place: i32): void {
  const size = sizeOf(heap) - 1;
  heap[0] = size;
  if (place > size) return;
  const last = heap[size + 1];
  heap[size + 1] = i64.MAX_VALUE;
  // Sinking the hole to the bottom first needs no branch that the processor could mispredict.
  for (let child = place << 1; child <= size; child = place << 1) {
    child += i32(heap[child + 1] < heap[child]);
    heap[place] = heap[child];
    place = child;
  }
  rise(heap, place, last);
}
