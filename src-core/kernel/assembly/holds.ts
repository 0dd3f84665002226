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
import { delivers, order, orderCount, overlaps, run, succFirst, succs, wait } from './shop';
import { clearResources, lastOnMachine, lastOnUnit } from './timing';
import { lotsWantedAt, takesLots } from './transfer';

/** By operation: the start that it should come as close to as it can. Empty: as early as possible. */
export let wishes = NO_INTS;
/** By order: it may be held until then, even if it could be done sooner. */
export let patience = NO_INTS;

/** By order: when it has to be done. */
let deadlines = NO_INTS;

export function openHolds(): void {
  deadlines = newInts(orderCount());
}

export function isHolding(): bool {
  return wishes.length > 0;
}

/** Of the plan in hand, which is timed as early as it can be. */
function noteDeadlines(): void {
  for (let which = 0; which < orderCount(); which++) deadlines[which] = max(doneOf(which), patience[which]);
}

/** From when `op` has its aid, if its setup takes that long. */
export function holdsAidFrom(op: i32, setup: i32): i32 {
  return min(startOf(op), startAtWork(machine[op], max(0, startWork(op) - setup)));
}

/** When the output of `op` has to be there, but for a next step that overlaps it. */
export function wantedAt(op: i32): i32 {
  let arrival = delivers[op] ? deadlines[order[op]] : NEVER;
  for (let arc = succFirst[op], last = succFirst[op + 1]; arc < last; arc++) {
    if (overlaps[succs[arc]] != op) arrival = min(arrival, startOf(succs[arc]));
  }
  return arrival;
}

/** The latest end at which `op`, in the plan's mode and on its machine, serves a next step that overlaps it. */
export function latestHandOver(op: i32): i32 {
  const after = op + 1;
  if (after == overlaps.length || overlaps[after] != op) return NEVER;
  if (!takesLots(after, mode[after])) return startOf(after) - wait[mode[op]];
  const work = lotsWantedAt(after);
  return work < 0 ? NONE : endAtWork(machine[op], work + run[mode[op]]);
}

/** Moves its start toward `wish`, as far as it still ends by `latest`. `holder` has the aid next. */
export function holdUntil(op: i32, next: i32, holder: i32, latest: i32, wish: i32): void {
  const on = machine[op];
  const seconds = run[mode[op]];
  if (holder != NONE) latest = min(latest, holdsAidFrom(holder, setupTime[holder]));
  latest = min(latest, next == NONE ? HORIZON : startOf(next));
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
  noteDeadlines();
  clearResources();
  for (let i = count - 1; i >= 0; i--) {
    const op = list[i];
    const latest = min(wantedAt(op) - wait[mode[op]], latestHandOver(op));
    const holder = unit[op] == NONE ? NONE : lastOnUnit[unit[op]];
    if (!isFixed[op]) holdUntil(op, lastOnMachine[machine[op]], holder, latest, wishes[op]);
    lastOnMachine[machine[op]] = op;
    if (unit[op] != NONE) lastOnUnit[unit[op]] = op;
  }
}
