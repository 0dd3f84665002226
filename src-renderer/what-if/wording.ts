import type { Schedule } from '../../src-core/schedule/schedule';
import { AIMS, AIMS_OF_GOAL, type Aims, type DrumSettings, type Goal } from '../../src-core/schedule/settings';
import type { Effort } from '../../src-core/what-if/effort';
import type { Standing } from '../../src-main/service/api';
import { counted, formatHours } from '../format';
import { AIM_WORDING, describeSafety, GOAL_LABELS, METHOD_LABELS } from '../plan/wording';
import type { ScreenId } from '../stores/navigation';

export const LIVE_NAME = 'Live plant';

/** The screens that a what-if does not have, each with the reason. */
export const LIVE_ONLY: Partial<Record<ScreenId, string>> = {
  replan: 'Progress is reported, and the plan start moved, in the live plant. Every what-if then follows.',
  dispatch: 'Dispatch lists come from the live plant. To work to this what-if, promote it and publish the plan.',
};

export const EFFORT_LABELS: Record<Effort, string> = { 3: 'Quick', 10: 'Careful', 60: 'Thorough' };

export const STATUS_WORDS: Record<Standing['status'], string> = {
  outdated: 'Not planned',
  waiting: 'Waiting',
  searching: 'Planning…',
  searched: 'Almost ready',
  solved: '',
  failed: 'No plan',
};

export function describeGoal(goal: Goal, aims: Aims = AIMS_OF_GOAL[goal]): string {
  if (AIMS.every((aim) => aims[aim] === AIMS_OF_GOAL[goal][aim])) return GOAL_LABELS[goal];
  const ranked = (['first', 'then'] as const).map((rank) =>
    AIMS.flatMap((aim) => (aims[aim] === rank ? AIM_WORDING[aim].label : [])).join(', '),
  );
  return ranked.filter(Boolean).join('; then ');
}

export function describeDrum({ days, buffer, constraints, setups, optimise }: DrumSettings): string {
  return [
    buffer === 'auto' ? 'automatic buffer' : `buffer of ${formatHours(buffer)}`,
    days && `for ${counted(days, 'day')}`,
    constraints.length > 0 && `on ${constraints.join(' and ')}`,
    setups && 'setups counted',
    optimise && 'least lateness',
  ]
    .filter(Boolean)
    .join(', ');
}

export function describePlanning({ method, goal, aims, safetyHours }: Schedule): string {
  if (method === 'allocation') return 'Applied allocation';
  if (safetyHours) return `${METHOD_LABELS[method]}: ${describeSafety(safetyHours)}`;
  return method === 'optimise' ? `${METHOD_LABELS[method]}: ${describeGoal(goal, aims)}` : METHOD_LABELS[method];
}

/** As `+2 h`, with a true minus sign. */
export const signed = (difference: number, format: (size: number) => string): string =>
  `${difference < 0 ? '−' : '+'}${format(Math.abs(difference))}`;
