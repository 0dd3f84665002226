import { defineStore } from 'pinia';
import { computed, markRaw, ref, watchEffect } from 'vue';
import { buildPlant } from '../../src-core/plant/build-plant';
import type { Schedule } from '../../src-core/schedule/schedule';
import { indexPlan } from '../plan/plan-index';
import { useAppStore } from './app';
import { perPlant } from './per-plant';

/** The current plan, indexed for the screens, and the order that is selected in it. */
export const usePlanStore = defineStore('plan', () => {
  const app = useAppStore();
  const plant = computed(() => app.plant && markRaw(buildPlant(app.plant.tables, app.plant.today)));
  const plan = computed(() => app.schedule && plant.value && markRaw(indexPlan(plant.value, app.schedule)));

  // Each search has a curve of its own, so the figures of the first plan from this plan start are kept here.
  const first = perPlant<Pick<Schedule, 'origin' | 'kpis'> | null>(null);
  watchEffect(() => {
    if (!app.schedule || first.value?.origin === app.schedule.origin) return;
    const kpis = (first.value ? undefined : app.search.curve[0]?.kpis) ?? app.schedule.kpis;
    first.value = { origin: app.schedule.origin, kpis };
  });
  const liveKpis = perPlant<Schedule['kpis'] | null>(null);
  watchEffect(() => {
    if (app.entered === null && app.schedule) liveKpis.value = app.schedule.kpis;
  });
  /** What the key figures are compared with. Those of a plan from another start count other work. */
  const baseline = computed(() => {
    if (app.entered !== null && liveKpis.value) return { name: 'the live plan', kpis: liveKpis.value };
    return app.published && app.published.origin === app.schedule?.origin
      ? { name: 'the published plan', kpis: app.published.kpis }
      : { name: 'the first plan', kpis: first.value?.kpis };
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

  return { plant, plan, baseline, selectedId, selected, reveals, reveal };
});
