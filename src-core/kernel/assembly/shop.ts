// The host fills these from a `Shop`, whose declaration says what each one means.
import { NO_FLOATS, NO_INTS } from './columns';

export let firstFamily = NO_INTS;
export let unitFirst = NO_INTS;
export let groupFirst = NO_INTS;
export let groupMachines = NO_INTS;
/** By machine: where its changeover table's lines, columns and seconds begin in `changeovers`, or NONE. */
export let changeoverFrom = NO_INTS;
export let changeoverTo = NO_INTS;
export let changeoverSeconds = NO_INTS;
export let changeovers = NO_INTS;

export let order = NO_INTS;
export let step = NO_INTS;
export let family = NO_INTS;
export let quantity = NO_FLOATS;
export let release = NO_INTS;
export let isRunning = NO_INTS;
export let overlaps = NO_INTS;
export let delivers = NO_INTS;
export let predFirst = NO_INTS;
export let preds = NO_INTS;
export let succFirst = NO_INTS;
export let succs = NO_INTS;
export let modeFirst = NO_INTS;

export let modeOp = NO_INTS;
export let group = NO_INTS;
export let run = NO_INTS;
export let setup = NO_INTS;
export let wait = NO_INTS;
export let aid = NO_INTS;
export let fixed = NO_FLOATS;
export let perUnit = NO_FLOATS;
export let transferLot = NO_FLOATS;

export let opFirst = NO_INTS;
export let due = NO_FLOATS;
export let weight = NO_FLOATS;
export let orderRelease = NO_INTS;
export let suppliedAt = NO_INTS;

export function opCount(): i32 {
  return order.length;
}

export function orderCount(): i32 {
  return due.length;
}

export function machineCount(): i32 {
  return firstFamily.length;
}

export function unitCount(): i32 {
  return unitFirst[unitFirst.length - 1];
}
