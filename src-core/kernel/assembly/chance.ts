// Random numbers that depend only on the run and on what they are drawn for, so that two plans meet the same luck.

let runKey: u32 = 0;
let state: u32 = 0;

function mix(value: u32): u32 {
  value = (value ^ (value >> 16)) * 0x21f0aaad;
  value = (value ^ (value >> 15)) * 0x735a2d97;
  return value ^ (value >> 15);
}

export function beginRun(seed: i32, run: i32): void {
  runKey = mix(mix(u32(seed) + 1) + u32(run));
}

/** The numbers that follow are those of the thing with that key. */
export function drawFor(key: i32): void {
  state = mix(runKey + u32(key));
}

/** Between 0 and 1, and neither of them. */
export function uniform(): f64 {
  state += 0x61c88647;
  return (f64(mix(state)) + 0.5) / 4294967296.0;
}

/** With a mean of 1. */
export function exponential(): f64 {
  return -Math.log(uniform());
}

/** Standard, by Marsaglia's polar method. */
export function normal(): f64 {
  let x: f64;
  let square: f64;
  do {
    x = 2 * uniform() - 1;
    const y = 2 * uniform() - 1;
    square = x * x + y * y;
  } while (square >= 1);
  return x * sqrt((-2 * Math.log(square)) / square);
}
