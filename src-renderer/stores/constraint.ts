import { defineStore } from 'pinia';
import { computed } from 'vue';
import type { DrumRequest } from '../../src-core/dbr/analyse';
import { DEFAULT_DRUM, type DrumSettings } from '../../src-core/schedule/settings';
import { stoppableWork } from '../components/stoppable-work';
import type { DrumChores } from '../constraint/drum-worker';
import type { StepId } from '../constraint/steps';
import { useAppStore } from './app';
import { useNavigationStore } from './navigation';
import { perPlant } from './per-plant';
import { usePublishedStore } from './published';
import { useSearchStore } from './search';

const useDrumWork = stoppableWork<DrumChores>(
  () => new Worker(new URL('../constraint/drum-worker.ts', import.meta.url), { type: 'module' }),
);

/** The Constraint screen's results. Each is worked out while it is in sight, and kept until the plant or a setting changes. */
export const useConstraintStore = defineStore('constraint', () => {
  const [app, navigation, published, search] = [
    useAppStore(),
    useNavigationStore(),
    usePublishedStore(),
    useSearchStore(),
  ];
  const step = perPlant<StepId>('load');
  const settings = computed((last?: DrumSettings) => {
    const chosen = search.settings.drum ?? DEFAULT_DRUM;
    return last && JSON.stringify(last) === JSON.stringify(chosen) ? last : chosen;
  });

  const request = computed((last?: DrumRequest | null): DrumRequest | null => {
    const plan = app.entered === null ? published.plan : null;
    if (!app.plant?.tables.orders.length || plan === undefined) return null;
    const { tables, today } = app.plant;
    const isSame = last?.tables === tables && last.today === today && last.settings === settings.value;
    if (isSame && last.published?.schedule === plan?.schedule) return last;
    return {
      tables,
      today,
      settings: settings.value,
      ...(plan && { published: { schedule: plan.schedule, at: app.published!.at } }),
    };
  });
  const isShown = (): boolean => navigation.screen === 'constraint';
  const analysis = useDrumWork('analysis', request, isShown);
  const trials = useDrumWork('trials', request, () => isShown() && step.value === 'size');

  const change = (edit: Partial<DrumSettings>): void => search.change({ drum: { ...settings.value, ...edit } });

  async function useAsPlan(): Promise<void> {
    search.change({ method: 'dbr' });
    if ((await search.start()) === undefined) return;
    const text = app.entered === null ? ' Publish it to get dispatch lists with buffer colours.' : '';
    app.notice = { text: `The plan now runs by drum-buffer-rope.${text}` };
  }

  return { step, settings, analysis, trials, change, useAsPlan };
});
