import { defineStore } from 'pinia';
import { computed, markRaw, shallowRef, watch } from 'vue';
import type { WholePlan } from '../../src-main/service/api';
import { useAppStore } from './app';
import { useNavigationStore } from './navigation';

/** The published plan with its tables. It may be large, so the window is sent it only while it is wanted. */
export function usePublishedPlan(isWanted: () => boolean) {
  const app = useAppStore();
  const edition = computed(
    () => app.published && JSON.stringify([app.plant?.path, app.published.at, app.published.kpis]),
  );
  const fetched = shallowRef<{ edition: string; plan: WholePlan | null } | null>(null);
  let fetching = Promise.resolve();

  async function fetchPlan(wanted: string): Promise<void> {
    const whole = await app.ask('The published plan could not be read', (service) => service.publishedPlan());
    if (wanted === edition.value) fetched.value = markRaw({ edition: wanted, plan: whole ?? null });
  }
  watch(
    () => isWanted() && fetched.value?.edition !== edition.value && edition.value,
    (wanted) => wanted && (fetching = fetchPlan(wanted)),
    { immediate: true },
  );

  /** Undefined while it is on its way. Null if there is none, or if it could not be read. */
  const plan = computed(() =>
    edition.value === null ? null : fetched.value?.edition === edition.value ? fetched.value.plan : undefined,
  );
  return { plan, arrival: (): Promise<void> => fetching };
}

/** For the screens that hold the plant against the published plan. */
export const usePublishedStore = defineStore('published', () => {
  const navigation = useNavigationStore();
  return { plan: usePublishedPlan(() => ['replan', 'constraint'].includes(navigation.screen)).plan };
});
