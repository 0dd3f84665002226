import { defineStore } from 'pinia';
import { computed } from 'vue';
import type { SolveSettings } from '../../src-core/schedule/settings';
import { unusedName } from '../../src-core/what-if/change';
import { settingChanges } from '../../src-core/what-if/own-settings';
import { stoppableWork } from '../components/stoppable-work';
import type { JitChores } from '../jit/jit-worker';
import { METHOD_LABELS } from '../plan/wording';
import { useAppStore } from './app';
import { useNavigationStore } from './navigation';
import { perPlant } from './per-plant';
import { useSearchStore } from './search';
import { useSettledDesk } from './settled-desk';
import { useWhatIfStore } from './what-ifs';

export type JitView = 'stock' | 'periods' | 'trees' | 'safety' | 'late';

const useWork = stoppableWork<JitChores>(
  () => new Worker(new URL('../jit/jit-worker.ts', import.meta.url), { type: 'module' }),
);

/** The Just in time screen: what it works out from a settled just-in-time plan, and the ways to get one. */
export const useJitStore = defineStore('jit', () => {
  const [app, navigation, search, whatIfs] = [useAppStore(), useNavigationStore(), useSearchStore(), useWhatIfStore()];
  const view = perPlant<JitView>('stock');
  const settled = useSettledDesk();
  const desk = computed(() => (settled.value?.schedule.method === 'jit' ? settled.value : null));
  const isShown = (): boolean => navigation.screen === 'jit';
  const review = useWork('review', desk, isShown);
  const trials = useWork('trials', desk, () => isShown() && view.value === 'safety');

  async function plan(edit: Partial<SolveSettings> = {}): Promise<void> {
    search.change({ ...edit, method: 'jit' });
    await search.start();
  }

  async function compareAsWhatIf(): Promise<void> {
    const changes = settingChanges(app.search.settings, { ...search.settings, method: 'jit' });
    const made = await whatIfs.add(unusedName(METHOD_LABELS.jit, app.whatIfs), changes);
    if (typeof made === 'number') navigation.screen = 'what-if';
    else if (made.length > 0) app.report = { title: 'The what-if could not be made', problems: made };
  }

  function showLateOrders(): void {
    [navigation.screen, view.value] = ['jit', 'late'];
  }

  return { view, desk, review, trials, plan, compareAsWhatIf, showLateOrders };
});
