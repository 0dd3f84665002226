// Some aims want work later than it could be. This moves it there, keeping every sequence and every deadline.
import { endAtWork, HORIZON, NEVER, startAtWork, totalWork, workAt } from './calendar';
import { newInts, NO_INTS, NONE } from './columns';
import {
  arrives,
  doneOf,
  end,
  endWork,
  isFixed,
  list,
  machine,
  mode,
  setupTime,
  startOf,
  startWork,
  unit,
} from './plan';
import { delivers, order, orderCount, run, succFirst, succs, wait } from './shop';
import { clearResources, lastOnMachine, lastOnUnit } from './timing';

/** By operation: the start that it should come as close to as it can. Empty: as early as possible. */
export let wishes = NO_INTS;
/** By order: it may be held until then, even if it could be done sooner. */
export let patience = NO_INTS;

let deadlines = NO_INTS;

export function openHolds(): void {
  deadlines = newInts(orderCount());
}

export function isHolding(): bool {
  return wishes.length > 0;
}

/** The latest end that keeps nothing waiting but the machine. `holder` has the aid next. */
function latestEnd(op: i32, holder: i32, arrival: i32): i32 {
  const latest = arrival - wait[mode[op]];
  if (holder == NONE) return latest;
  return min(latest, min(startOf(holder), startAtWork(machine[holder], startWork(holder) - setupTime[holder])));
}

/** Moves its start toward `wish`, as far as its output is still there by `arrival`. */
export function holdUntil(op: i32, next: i32, holder: i32, arrival: i32, wish: i32): void {
  const on = machine[op];
  const seconds = run[mode[op]];
  const latest = min(latestEnd(op, holder, arrival), next == NONE ? HORIZON : startOf(next));
  if (latest <= end[op]) return;
  const latestWork = next == NONE ? totalWork[on] : startWork(next) - setupTime[next];
  if (seconds > 0) {
    endWork[op] = max(endWork[op], min(min(latestWork, workAt(on, latest)), workAt(on, wish) + seconds));
    end[op] = endAtWork(on, endWork[op]);
  } else {
    // Staying a second short of what follows keeps the order of the two visible in the schedule.
    end[op] = max(end[op], min(min(latest - 1, wish), startAtWork(on, latestWork)));
    endWork[op] = workAt(on, end[op]);
  }
  arrives[op] = min(NEVER, end[op] + wait[mode[op]]);
}

/** Takes the first `count` operations of the list, timed as early as they can be, and holds them back. */
export function holdBack(count: i32): void {
  if (!isHolding()) return;
  for (let which = 0; which < orderCount(); which++) deadlines[which] = max(doneOf(which), patience[which]);
  clearResources();
  for (let i = count - 1; i >= 0; i--) {
    const op = list[i];
    let arrival = delivers[op] ? deadlines[order[op]] : NEVER;
    for (let arc = succFirst[op]; arc < succFirst[op + 1]; arc++) arrival = min(arrival, startOf(succs[arc]));
    const holder = unit[op] == NONE ? NONE : lastOnUnit[unit[op]];
    if (!isFixed[op]) holdUntil(op, lastOnMachine[machine[op]], holder, arrival, wishes[op]);
    lastOnMachine[machine[op]] = op;
    if (unit[op] != NONE) lastOnUnit[unit[op]] = op;
  }
}
