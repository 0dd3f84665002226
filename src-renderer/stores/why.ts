import { defineStore } from 'pinia';
import { computed, markRaw, ref } from 'vue';
import { Explainer } from '../../src-core/explanation/explainer';
import { litChain } from '../why/lit-chain';
import { useAppStore } from './app';
import { usePlanStore } from './plan';

/** Why the selected order is done when it is. Nothing is worked out until an order is selected. */
export const useWhyStore = defineStore('why', () => {
  const [app, plans] = [useAppStore(), usePlanStore()];
  const explainer = computed(
    () => plans.plan && markRaw(new Explainer(plans.plan.plant, plans.plan.schedule, app.plant!.tables)),
  );
  const explanation = computed(() => plans.selected && markRaw(explainer.value!.explain(plans.selected.order)));
  const chain = computed(() => explanation.value && markRaw(litChain(plans.plan!, explanation.value)));

  /** The key of the cause under the pointer. */
  const pointedCause = ref<string | null>(null);
  const spotlight = computed(
    () => explanation.value?.shares.find(({ key }) => key === pointedCause.value)?.stretches ?? [],
  );

  return { explainer, explanation, chain, pointedCause, spotlight };
});
