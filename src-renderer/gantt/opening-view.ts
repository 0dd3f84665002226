// How a chart is laid out before the planner has moved it.
import { textWidth } from '../../src-core/reports/text-width';
import type { Charted, Plan } from '../plan/plan-index';
import { fitted, type Extent, type Viewport } from './viewport';

/** The chart opens no further out than where an average run is this wide. */
const OPENING_RUN_PIXELS = 22;

export function openingViewOf(plan: Plan<Charted>, extent: Extent): Viewport {
  const { operations } = plan.schedule;
  const meanRun = operations.reduce((sum, { runSeconds }) => sum + runSeconds, 0) / operations.length;
  const legible = (meanRun / OPENING_RUN_PIXELS) * extent.width || Infinity;
  const firstStart = operations.reduce((least, { setupStart }) => Math.min(least, setupStart), plan.end);
  // Where all work waits for a purchase or a release, the chart would open empty.
  const from = firstStart > legible / 2 ? firstStart : 0;
  return fitted({ from: 0, scale: 1, top: 0 }, extent, from, Math.min(plan.end, from + legible));
}

export function widthOfNames(machines: string[]): number {
  const longest = machines.reduce((most, id) => Math.max(most, textWidth(id)), 0);
  return Math.max(96, Math.min(184, 8 * Math.ceil(longest * 0.9 + 3)));
}
