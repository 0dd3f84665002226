import { defineStore } from 'pinia';
import { computed, markRaw } from 'vue';
import type { Schedule } from '../../src-core/schedule/schedule';
import type { Action } from '../../src-core/steering/action';
import { effectOn } from '../../src-core/steering/effect';
import { pinConflicts } from '../../src-core/steering/pin-conflicts';
import { describeEffect, describeExpediting } from '../steer/effect-words';
import { useAppStore } from './app';
import { usePlanStore } from './plan';

/** Acting on the plan. Each action is saved at once, and is one step of Undo. */
export const useSteerStore = defineStore('steer', () => {
  const [app, plans] = [useAppStore(), usePlanStore()];
  const conflicts = computed(() => (plans.plan ? pinConflicts(plans.plan.plant, plans.plan.schedule) : []));

  /** `foreseen` is the plan that it will give, which is then shown without waiting for the service. */
  async function steer(action: Action, foreseen?: Schedule): Promise<boolean> {
    const before = app.schedule;
    if (foreseen) app.schedule = markRaw(foreseen);
    const done = await app.ask('That could not be done', (service) => service.steer(action));
    if (done !== null) {
      if (app.schedule === foreseen) app.schedule = before;
      return false;
    }
    const { plan } = plans;
    const isRetimed =
      plan && before && plan.schedule !== before && plan.schedule.orders.length === before.orders.length;
    const effect = isRetimed ? ` ${describeEffect(effectOn(plan.plant, before, plan.schedule))}` : '';
    const own = isRetimed && action.kind === 'expedite' ? ` ${describeExpediting(action, before, plan.schedule)}` : '';
    app.notice = { text: `${app.history.undo}.${own}${effect}`, offersUndo: true };
    return true;
  }

  return { conflicts, steer };
});
