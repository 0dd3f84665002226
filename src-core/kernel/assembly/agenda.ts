// Each machine's next event, and the first of them all: a tournament whose leaves are the machines.
import { entryOf, newHeap, TOP } from './heap';
import { machineCount } from './shop';

export const NO_EVENT = i32.MAX_VALUE;

let entries = newHeap(0);

export function clearAgenda(): void {
  if (entries.length < 2 * machineCount() + 2) entries = newHeap(2 * machineCount());
  entries.fill(entryOf(NO_EVENT, 0));
}

export function setEvent(on: i32, time: i32): void {
  let place = machineCount() + on;
  let entry = entryOf(time, on);
  if (entries[place] == entry) return;
  entries[place] = entry;
  while (place > TOP) {
    entry = min(entry, entries[place ^ 1]);
    place >>= 1;
    entries[place] = entry;
  }
}

/** An entry of a heap, with the time as its key and the machine as its id. */
export function firstEvent(): i64 {
  return entries[TOP];
}
