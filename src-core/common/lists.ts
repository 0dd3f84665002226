// Sums and means of lists, and maps that gather them.

export const sumOf = <T>(list: readonly T[], valueOf: (entry: T, index: number) => number): number =>
  list.reduce((sum, entry, index) => sum + valueOf(entry, index), 0);

export const meanOf = <T>(list: readonly T[], valueOf: (entry: T, index: number) => number): number =>
  sumOf(list, valueOf) / list.length;

export function columnSum(values: Int32Array | Float64Array): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at];
  return sum;
}

/** 0 for an empty one. */
export const columnMean = (values: Int32Array | Float64Array): number => columnSum(values) / Math.max(1, values.length);

export function addTo<Key>(totals: Map<Key, number>, key: Key, amount: number): void {
  totals.set(key, amount + (totals.get(key) ?? 0));
}

export function appendTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** From 0 up to `count`. */
export function firstNumbers(count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let at = 0; at < count; at++) numbers[at] = at;
  return numbers;
}

/** The first place at which `holds`, by halving: it must hold of every later entry too. The length if there is none. */
export function firstWhere<T>(list: ArrayLike<T>, holds: (entry: T) => boolean): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(list[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
