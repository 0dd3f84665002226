import { defineStore } from 'pinia';
import { computed, markRaw, shallowRef, watch } from 'vue';
import type { TabledPlan } from '../../src-core/progress/plan-changes';
import { useAppStore } from './app';
import { useNavigationStore } from './navigation';

/** The published plan with its tables. It is fetched only for the screens that hold the plant against it. */
export const usePublishedStore = defineStore('published', () => {
  const [app, navigation] = [useAppStore(), useNavigationStore()];
  const edition = computed(
    () => app.published && JSON.stringify([app.plant?.path, app.published.at, app.published.kpis]),
  );
  /** Its plan is null if it could not be read. */
  const fetched = shallowRef<{ edition: string; plan: TabledPlan | null } | null>(null);
  watch(
    () =>
      ['replan', 'constraint'].includes(navigation.screen) && fetched.value?.edition !== edition.value && edition.value,
    async (wanted) => {
      if (!wanted) return;
      const whole = await app.ask('The published plan could not be read', (service) => service.publishedPlan());
      if (wanted === edition.value) fetched.value = markRaw({ edition: wanted, plan: whole ?? null });
    },
    { immediate: true },
  );
  /** Undefined while it is on its way. */
  const plan = computed(() =>
    edition.value === null ? null : fetched.value?.edition === edition.value ? fetched.value.plan : undefined,
  );

  return { plan };
});
