import { defineStore } from 'pinia';
import { computed, nextTick } from 'vue';
import { defaultDispatchDay, dispatchLists } from '../../src-core/dispatch/dispatch-lists';
import { localDay } from '../../src-core/plant/time';
import { useNavigationStore } from './navigation';
import { perPlant } from './per-plant';
import { usePlanStore } from './plan';

export const useDispatchStore = defineStore('dispatch', () => {
  const plans = usePlanStore();
  const chosenDay = perPlant<string | null>(null);
  /** Null: every machine. */
  const machine = perPlant<string | null>(null);

  const day = computed(
    () =>
      chosenDay.value ??
      (plans.plan ? defaultDispatchDay(plans.plan.plant, plans.plan.schedule, localDay()) : localDay()),
  );
  const lists = computed(() => (plans.plan ? dispatchLists(plans.plan.plant, plans.plan.schedule, day.value) : []));
  const toPrint = computed(() =>
    lists.value.filter((list) => list.rows.length > 0 && (machine.value === null || list.machine === machine.value)),
  );

  /** What is printed is the Dispatch screen's preview, so that screen comes up first. */
  async function print(): Promise<void> {
    useNavigationStore().screen = 'dispatch';
    await nextTick();
    if (toPrint.value.length > 0) window.print();
  }

  return { chosenDay, machine, day, lists, toPrint, print };
});
