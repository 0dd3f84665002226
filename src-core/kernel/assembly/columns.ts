export type Ints = StaticArray<i32>;
export type Floats = StaticArray<f64>;

export const NONE: i32 = -1;
// A global with no first value would be checked at every use.
export const NO_INTS: Ints = [];
export const NO_FLOATS: Floats = [];

// Nothing is ever freed: an instance serves one shop and is then dropped as a whole.
export function newInts(length: i32): Ints {
  return new StaticArray<i32>(length);
}

export function newFloats(length: i32): Floats {
  return new StaticArray<f64>(length);
}

export function copyInts(from: Ints, to: Ints): void {
  memory.copy(changetype<usize>(to), changetype<usize>(from), usize(from.length) << 2);
}
