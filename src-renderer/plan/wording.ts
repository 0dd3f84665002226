// The scheduler's settings in a planner's words.
import { safetySeconds } from '../../src-core/jit/safety';
import type { Aim, Goal, Importance, Method } from '../../src-core/schedule/settings';
import { formatDuration } from '../format';

export const METHOD_LABELS: Record<Method, string> = {
  optimise: 'Optimiser',
  edd: 'Earliest due date',
  fifo: 'First in, first out',
  spt: 'Shortest job first',
  cr: 'Critical ratio',
  atc: 'Urgency and setups',
  dbr: 'Drum-buffer-rope',
  jit: 'Just in time',
};

export const describeSafety = (hours: number): string =>
  hours === 0 ? 'no safety time' : `a safety time of ${formatDuration(safetySeconds(hours))}`;

export const GOAL_LABELS: Record<Goal, string> = { 'due-dates': 'Meet due dates', makespan: 'Finish soonest' };

export const AIM_WORDING: Record<Aim, { label: string; about: string }> = {
  'on-time': { label: 'On time', about: 'Least lateness, weighty orders first' },
  'fewer-setups': { label: 'Fewer setups', about: 'Run like jobs back to back' },
  'less-stock': { label: 'Less stock', about: 'Leave parts waiting less' },
  'finish-early': { label: 'Finish early', about: 'Get the work done sooner' },
  'stay-close': { label: 'Stay close to the published plan', about: 'Move as little as possible' },
};

export const IMPORTANCE_LABELS: Record<Importance, string> = { first: 'First', then: 'Then', ignore: 'Ignore' };
