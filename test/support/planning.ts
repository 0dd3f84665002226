import { expect } from 'vitest';
import { optimise } from '../../src-core/optimiser/optimise';
import { SearchThread } from '../../src-core/optimiser/search-thread';
import { startingPoint } from '../../src-core/optimiser/starting-point';
import { DEFAULT_SETTINGS } from '../../src-core/schedule/settings';
import { audit } from './audit';

/** A thread of the search that runs in the test's own. */
export function localThread() {
  let thread;
  return {
    brief: (briefing) => (thread = new SearchThread(briefing)),
    run: async (round) => structuredClone(thread.run(round)),
  };
}

/** Searches by a budget of iterations, so that a slow machine gets the same result. */
export async function optimised(plant, { threads = 1, ...chosen } = {}, earlier = {}) {
  const settings = { ...DEFAULT_SETTINGS, seconds: 3600, iterations: 300, ...chosen };
  const point = startingPoint(plant, settings, earlier);
  const curve = [point.start];
  const supervision = { interruption: () => new Promise(() => {}), onBetter: (solution) => curve.push(solution) };
  const { best, ending } = await optimise(point, settings, Array.from({ length: threads }, localThread), supervision);
  return { schedule: point.toSchedule(best), ending, curve };
}

/** Valid, with true figures, and no better than its own bounds say that any plan can be. */
export function expectSound(plant, schedule, label = '') {
  const { faults, kpis } = audit(plant, schedule);
  expect(faults, label).toEqual([]);
  for (const [name, value] of Object.entries(kpis))
    expect(schedule.kpis[name], `${label} ${name}`).toBeCloseTo(value, 4);
  for (const [name, bound] of Object.entries(schedule.bounds)) {
    expect(bound, `${label} bound on ${name}`).toBeLessThanOrEqual(kpis[name] + 1e-6);
  }
}
