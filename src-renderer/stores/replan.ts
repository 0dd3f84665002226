import { defineStore } from 'pinia';
import { computed, markRaw } from 'vue';
import type { PlantTables } from '../../src-core/plant/tables';
import { planChanges, type PlanChanges } from '../../src-core/progress/plan-changes';
import { rollPlan, type RollRequest } from '../../src-core/progress/roll';
import { formatMoment } from '../format';
import { useAppStore } from './app';
import { useEditStore } from './edit';
import { perPlant } from './per-plant';
import { usePlanStore } from './plan';
import { useProgressStore } from './progress';
import { usePublishedStore } from './published';

/** Moving the plan start, and what has changed from the published plan. */
export const useReplanStore = defineStore('replan', () => {
  const [app, plans, edit] = [useAppStore(), usePlanStore(), useEditStore()];
  const [progress, published] = [useProgressStore(), usePublishedStore()];
  const view = perPlant<'report' | 'changes'>('report');
  const list = perPlant<keyof PlanChanges>('orders');

  const changes = computed(() =>
    published.plan && app.plant && app.schedule && plans.plant
      ? markRaw(planChanges(published.plan, { tables: app.plant.tables, schedule: app.schedule }, plans.plant))
      : null,
  );

  /** Null until both plans are there. It throws an InputError for a request that cannot be met. */
  const roller = computed(() => {
    if (!app.plant || !app.schedule || published.plan === undefined) return null;
    const [{ today }, schedules] = [
      app.plant,
      { working: app.schedule, published: published.plan?.schedule, followed: progress.followed ?? undefined },
    ];
    return (tables: PlantTables, request: RollRequest) => rollPlan(tables, today, request, schedules);
  });

  async function roll(request: RollRequest): Promise<boolean> {
    const rolled = roller.value!;
    const label = `Move the plan start to ${formatMoment(request.to)}`;
    const isDone = await edit.applyAndTell(label, (tables) => rolled(tables, request).tables);
    if (isDone && app.published) view.value = 'changes';
    return isDone;
  }

  return { view, list, changes, roller, roll };
});
