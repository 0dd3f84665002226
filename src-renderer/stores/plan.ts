import { defineStore } from 'pinia';
import { computed, markRaw, ref, watchEffect } from 'vue';
import { buildPlant } from '../../src-core/plant/build-plant';
import type { Kpis } from '../../src-core/schedule/schedule';
import { indexPlan } from '../plan/plan-index';
import { useAppStore } from './app';
import { perPlant } from './per-plant';

/** The current plan, indexed for the screens, and the order that is selected in it. */
export const usePlanStore = defineStore('plan', () => {
  const app = useAppStore();
  const plant = computed(() => app.plant && markRaw(buildPlant(app.plant.tables, app.plant.today)));
  const plan = computed(() => app.schedule && plant.value && markRaw(indexPlan(plant.value, app.schedule)));

  // Each search has a curve of its own, so the figures of the very first plan are kept here.
  const firstKpis = perPlant<Kpis | null>(null);
  watchEffect(() => {
    if (app.schedule && !firstKpis.value) firstKpis.value = app.search.curve[0]?.kpis ?? app.schedule.kpis;
  });

  const selectedId = perPlant<string | null>(null);
  const selected = computed(() =>
    selectedId.value === null ? null : (plan.value?.orderById.get(selectedId.value) ?? null),
  );
  /** Counts the requests to bring the selected order into view. */
  const reveals = ref(0);

  function reveal(order: string): void {
    selectedId.value = order;
    reveals.value++;
  }

  return { plant, plan, firstKpis, selectedId, selected, reveals, reveal };
});
