import { defineStore } from 'pinia';
import { computed, markRaw, nextTick, shallowRef, watch } from 'vue';
import { defaultDispatchDay, dispatchLists } from '../../src-core/dispatch/dispatch-lists';
import { buildPlant } from '../../src-core/plant/build-plant';
import type { Plant } from '../../src-core/plant/model';
import { localDay } from '../../src-core/plant/time';
import type { Schedule } from '../../src-core/schedule/schedule';
import { useAppStore } from './app';
import { useNavigationStore } from './navigation';
import { perPlant } from './per-plant';
import { usePlanStore } from './plan';

export const useDispatchStore = defineStore('dispatch', () => {
  const [app, plans, navigation] = [useAppStore(), usePlanStore(), useNavigationStore()];
  const chosenDay = perPlant<string | null>(null);
  /** Null: every machine. */
  const machine = perPlant<string | null>(null);
  const chosenSource = perPlant<'published' | 'working'>('published');
  const source = computed(() => (app.published ? chosenSource.value : 'working'));

  // The window is sent the published plan only if that is not the one it has, and only once it is wanted.
  const fetched = shallowRef<{ edition: string; plant: Plant; schedule: Schedule } | null>(null);
  const edition = computed(() => JSON.stringify([app.plant?.path, app.published?.at, app.published?.kpis]));
  const isSeparate = computed(() => source.value === 'published' && !app.published?.isCurrent);
  let fetching = Promise.resolve();

  async function fetchPublished(wanted: string): Promise<void> {
    const whole = await app.ask('The published plan could not be read', (service) => service.publishedPlan());
    if (whole)
      fetched.value = markRaw({
        edition: wanted,
        plant: buildPlant(whole.tables, whole.today),
        schedule: whole.schedule,
      });
    else chosenSource.value = 'working';
  }
  watch(
    () =>
      isSeparate.value && navigation.screen === 'dispatch' && fetched.value?.edition !== edition.value && edition.value,
    (wanted) => wanted && (fetching = fetchPublished(wanted)),
    { immediate: true },
  );

  const plan = computed(() => {
    if (!isSeparate.value) return plans.plan;
    return fetched.value?.edition === edition.value ? fetched.value : null;
  });
  const day = computed(
    () =>
      chosenDay.value ??
      (plan.value ? defaultDispatchDay(plan.value.plant, plan.value.schedule, localDay()) : localDay()),
  );
  const lists = computed(() => (plan.value ? dispatchLists(plan.value.plant, plan.value.schedule, day.value) : []));
  const toPrint = computed(() =>
    lists.value.filter((list) => list.rows.length > 0 && (machine.value === null || list.machine === machine.value)),
  );

  /** What is printed is the Dispatch screen's preview, so that screen comes up first. */
  async function print(): Promise<void> {
    navigation.screen = 'dispatch';
    await nextTick();
    await fetching;
    await nextTick();
    if (toPrint.value.length > 0) window.print();
  }

  return { chosenDay, machine, chosenSource, source, plan, day, lists, toPrint, print };
});
