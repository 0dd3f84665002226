import { HORIZON } from '../plant/time';
import type { Shop } from './shop';

/** The clock time that each operation's work and wait take on average, closed time included. */
function clockTimes(shop: Shop): Float64Array {
  const times = new Float64Array(shop.size).fill(Infinity);
  const stretch = shop.groups.map((machines) => HORIZON / Math.max(1, ...machines.map((m) => shop.calendars[m].total)));
  shop.modeOp.forEach((op, mode) => {
    times[op] = Math.min(times[op], shop.run[mode] * stretch[shop.group[mode]] + shop.wait[mode]);
  });
  return times;
}

/** For each operation, the longest clock time from its start to the end of its order, if nothing queued. */
export function tailsOf(shop: Shop): Float64Array {
  const [times, tails] = [clockTimes(shop), new Float64Array(shop.size)];
  for (let op = shop.size - 1; op >= 0; op--) {
    for (let arc = shop.succFirst[op]; arc < shop.succFirst[op + 1]; arc++) {
      tails[op] = Math.max(tails[op], tails[shop.succs[arc]]);
    }
    tails[op] += times[op];
  }
  return tails;
}
