// Holds back an order that would be done well before it is due.

/** An order is held only while its flow time is less than this share of the time that it has left. */
const TIGHT_ENOUGH = 0.95;

export interface ReleasePlan {
  release: number;
  promise: number;
}

/**
 * Each step gives up half of the slack. If that takes the order past others that are held, they will be in the queue
 * before it, so it is estimated again with them as `joining`. The plan is final: asking again at the release would
 * use up the slack that is left, and make far more orders late.
 */
export function planRelease<Held extends { release: number }>(
  { arrival, due }: { arrival: number; due: number },
  held: readonly Held[],
  estimate: (release: number, joining: readonly Held[]) => number,
): ReleasePlan {
  let release = arrival;
  let flowTime = estimate(release, []);
  while (flowTime < TIGHT_ENOUGH * (due - release)) {
    const before = release;
    release += (due - release - flowTime) / 2;
    const joining = held.filter((other) => other.release <= release);
    if (!joining.some((other) => other.release > before)) break;
    flowTime = estimate(release, joining);
  }
  return { release, promise: release + flowTime };
}
