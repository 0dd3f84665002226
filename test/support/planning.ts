import { expect } from 'vitest';
import { JustInTime } from '../../src-core/jit/just-in-time';
import { localThread, UNSUPERVISED } from '../../src-core/optimiser/local-thread';
import { optimise } from '../../src-core/optimiser/optimise';
import { startingPoint } from '../../src-core/optimiser/starting-point';
import { DEFAULT_SETTINGS } from '../../src-core/schedule/settings';
import { audit } from './audit';

/** Searches by a budget of iterations, so that a slow machine gets the same result. */
export async function optimised(plant, { threads = 1, ...chosen } = {}, earlier = {}) {
  const settings = { ...DEFAULT_SETTINGS, seconds: 3600, iterations: 300, ...chosen };
  const point = startingPoint(plant, settings, earlier);
  const curve = [point.start];
  const supervision = { ...UNSUPERVISED, onBetter: (solution) => curve.push(solution) };
  const { best, ending } = await optimise(point, settings, Array.from({ length: threads }, localThread), supervision);
  return { schedule: point.toSchedule(best), ending, curve };
}

export async function justInTime(plant, { threads = 1, ...chosen } = {}, earlier = {}) {
  const planner = new JustInTime(plant, { ...DEFAULT_SETTINGS, seconds: 3600, iterations: 300, ...chosen }, earlier);
  const { best } = await planner.search(Array.from({ length: threads }, localThread), UNSUPERVISED);
  return planner.toSchedule(best);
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
