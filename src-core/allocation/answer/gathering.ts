// Where every day has less than a unit's time to spare, swapping units of different lengths brings those scraps together.
import type { Flow } from '../question';
import { DUST, type MachineDay, type Packing } from './packing';

const MOST_SWAPPED = 24;
/** How many days away scraps are fetched from, counted in swaps. */
const REACH = 3;

type Swap = [lot: Flow, units: number][];

/** The swap between `out`, a lot of the day, and a lot on the day of `away`, that frees most of the day. */
function bestSwap(packing: Packing, day: MachineDay, out: Flow, away: Flow): Swap {
  const other = packing.dayOf(away);
  let [best, most] = [[] as Swap, DUST];
  for (const back of packing.movableIn(other)) {
    const home = back !== away && packing.chancesOf(back.demand).find((lot) => packing.dayOf(lot) === day);
    for (let units = 1; home && units <= Math.min(MOST_SWAPPED, out.quantity); units++) {
      const excess = packing.secondsOf(away, units) - other.freeSeconds;
      const returned = excess > 0 ? packing.unitsToFree(back, excess) : 0;
      const freed = -packing.secondsOf(out, -units) - packing.secondsOf(home, returned);
      if (freed <= most || (excess > 0 && returned === 0)) continue;
      best = [
        [out, -units],
        [away, units],
        [back, -returned],
        [home, returned],
      ];
      most = freed;
    }
  }
  return best;
}

/** Tries to give the day that many free seconds. Every demand keeps its quantity, and every day still fits. */
export function gather(packing: Packing, day: MachineDay, seconds: number, reach = REACH, seen = new Set([day])): void {
  const ways = packing.movableIn(day).flatMap((out) => packing.chancesOf(out.demand).map((away) => ({ out, away })));
  const byDay = [...Map.groupBy(ways, ({ away }) => packing.dayOf(away))].filter(([other]) => !seen.has(other));
  for (const [other] of byDay) seen.add(other);
  for (const [other, own] of byDay) {
    if (reach > 1 && day.freeSeconds < seconds) gather(packing, other, seconds - day.freeSeconds, reach - 1, seen);
    for (const { out, away } of own) {
      if (day.freeSeconds >= seconds) return;
      if (other.freeSeconds >= 1) for (const [lot, units] of bestSwap(packing, day, out, away)) packing.add(lot, units);
    }
  }
}
