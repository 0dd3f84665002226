let state: u64 = 1;

export function seed(value: i32): void {
  state = u64(value) * u64(0x2545f491) + 1;
}

/** The high half of a linear congruential generator: good enough for picking moves. */
function next(): u32 {
  state = state * ((u64(0x5851f42d) << 32) | u64(0x4c957f2d)) + 1;
  return u32(state >> 32);
}

/** From 0 up to `count`. */
export function below(count: i32): i32 {
  return i32((u64(next()) * u64(count)) >> 32);
}

/** Between 0 and 1, and neither of them. */
export function fraction(): f64 {
  return (f64(next()) + 0.5) / 4294967296.0;
}
