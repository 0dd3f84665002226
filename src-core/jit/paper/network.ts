// The period plan of one work center, by the network algorithm. The center counts as one fast machine.

/** A task's load in seconds, which has to lie in the periods from `from` up to `until`. */
export interface Window {
  load: number;
  holding: number;
  from: number;
  until: number;
}

const DUST = 1e-6;

/**
 * Whether the network from the tasks, through the periods of their windows, to the periods' capacities still carries
 * every load, after a window has been narrowed to begin at `first`. Each of its minimum cuts is a run of periods that
 * cannot hold the windows within it, and only runs that begin at `first` have gained a window.
 */
function carriesAllFrom(first: number, windows: Window[], capacity: Float64Array): boolean {
  const ending = new Float64Array(capacity.length + 1);
  for (const { load, from, until } of windows) if (from >= first) ending[until] += load;
  let spare = 0;
  for (let period = first; period < capacity.length; period++) {
    spare += capacity[period] - ending[period + 1];
    if (spare < -DUST) return false;
  }
  return true;
}

/** Pours each load into the latest capacity that is free. A window that would begin before period 1 begins at 0. */
function pour(windows: Window[], capacity: Float64Array): void {
  const free = capacity.slice();
  const density = ({ holding, load }: Window): number => holding / Math.max(1, load);
  for (const window of windows.toSorted((a, b) => b.until - a.until || density(b) - density(a))) {
    let [period, left] = [window.until - 1, window.load];
    for (; period >= 1; period--) {
      const taken = Math.min(left, free[period]);
      [free[period], left] = [free[period] - taken, left - taken];
      if (left <= DUST) break;
    }
    window.from = period;
  }
}

/** Sets each window's `from`. */
export function planPeriods(windows: Window[], capacity: Float64Array): void {
  pour(windows, capacity);
  if (windows.some(({ from }) => from < 1)) return;
  // A window that cannot be narrowed now never can, so each is narrowed all the way before a cheaper one is.
  for (const window of windows.toSorted((a, b) => b.holding - a.holding)) {
    do window.from++;
    while (window.from < window.until && carriesAllFrom(window.from, windows, capacity));
    window.from--;
  }
}
