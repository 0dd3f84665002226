import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import {
  AIMS,
  AIMS_OF_GOAL,
  GOALS,
  type Aim,
  type Importance,
  type SolveSettings,
} from '../../src-core/schedule/settings';
import { useAppStore } from './app';
import { perPlant } from './per-plant';

/** What the planner asks of the next search, and starting and stopping it. */
export const useSearchStore = defineStore('search', () => {
  const app = useAppStore();
  const edits = perPlant<Partial<SolveSettings>>({});
  const forgetEdits = (): void => void (edits.value = {});
  // A what-if has a method and a goal of its own.
  watch(() => app.entered, forgetEdits, { flush: 'sync' });
  const settings = computed<SolveSettings>(() => ({ ...app.search.settings, ...edits.value }));
  const aims = computed(() => settings.value.aims ?? AIMS_OF_GOAL[settings.value.goal]);

  /** The search ends at once, but a large plan takes seconds to save and show. */
  const stopping = ref(false);

  async function stop(): Promise<void> {
    stopping.value = true;
    await app.ask('The search could not be stopped', (service) => service.stop());
    stopping.value = false;
  }

  function change(edit: Partial<SolveSettings>): void {
    edits.value = { ...edits.value, ...edit };
  }

  const splitLots = computed({
    get: () => settings.value.splitLots ?? true,
    set: (isAllowed) => change({ splitLots: isAllowed }),
  });

  function setAim(aim: Aim, importance: Importance): void {
    const own = { ...aims.value, [aim]: importance };
    const goal = GOALS.find((each) => AIMS.every((name) => AIMS_OF_GOAL[each][name] === own[name]));
    change(goal ? { goal, aims: undefined } : { aims: own });
  }

  return {
    settings,
    aims,
    splitLots,
    change,
    forgetEdits,
    setAim,
    start: () => app.ask('No plan could be made', (service) => service.plan(settings.value)),
    stop,
    stopping,
    publish: () => app.ask('The plan could not be published', (service) => service.publish()),
  };
});
