// What the progress panel says about a search.
import type { Bounds, Kpis, Schedule } from '../../src-core/schedule/schedule';
import { AIMS, AIMS_OF_GOAL, JUST_IN_TIME_AIMS, type Aim } from '../../src-core/schedule/settings';
import type { SearchState } from '../../src-main/service/api';
import { formatRounded } from '../format';
import { FIGURES } from './figures';
import { METHOD_LABELS } from './wording';

const FIGURE_OF_AIM: Partial<Record<Aim, keyof Kpis>> = {
  'on-time': 'weightedTardinessMinutes',
  'fewer-setups': 'setupMinutes',
  'less-stock': 'holdingCost',
  'finish-early': 'meanFlowMinutes',
};

/** The figure of the most important aim that had room to improve when the search began. */
export function leadingFigure({ settings, curve }: SearchState): keyof Kpis {
  const aims = settings.method === 'jit' ? JUST_IN_TIME_AIMS : (settings.aims ?? AIMS_OF_GOAL[settings.goal]);
  const figureOf = (aim: Aim) =>
    aim === 'finish-early' && settings.goal === 'makespan' ? 'makespanMinutes' : FIGURE_OF_AIM[aim];
  const figures = ['first', 'then'].flatMap((importance) =>
    AIMS.flatMap((aim) => (aims[aim] === importance && figureOf(aim)) || []),
  );
  return figures.find((name) => curve[0]?.kpis[name] !== 0) ?? figures[0] ?? 'weightedTardinessMinutes';
}

export const boundOf = (name: keyof Kpis, bounds: Bounds): number | undefined => (bounds as Partial<Kpis>)[name];

export function describeBound(name: keyof Kpis, { bounds, kpis }: Schedule): string {
  const bound = boundOf(name, bounds);
  if (bound === undefined) return '';
  const isMet = kpis[name] <= bound + 1e-6;
  return `No plan can do better than ${isMet ? 'this one’s ' : ''}${FIGURES[name].format(bound)}.`;
}

export function describeEnding({ ending, seconds }: SearchState, { method, drum }: Schedule): string {
  const after = `after ${formatRounded(seconds)} s`;
  if (method === 'allocation') return 'The plan follows the allocation.';
  switch (ending) {
    case 'limit':
      return `Reached the time limit ${after}.`;
    case 'stopped':
      return `Stopped ${after}. The best plan is kept.`;
    case 'optimal':
      return `Ended ${after}: no plan can do better on what comes first.`;
    case 'settled':
      return `Ended ${after}: fresh starts found nothing better.`;
    case 'rule':
      if (drum) return `Planned by drum-buffer-rope, at the pace of ${drum.workCenters.join(', ')}.`;
      return `Planned by rule: ${METHOD_LABELS[method].toLowerCase()}.`;
    case 'kept':
      return 'Re-timed after a change, and not optimised.';
    case null:
      return 'This is the saved plan.';
  }
}
