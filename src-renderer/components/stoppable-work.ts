import { computed, ref, watch, type Ref } from 'vue';
import type { Chores, RequestOf } from './background-worker';
import { backgroundWork } from './use-background-work';

/** As `backgroundWork`, but the planner can stop it. It begins again when asked, or when its request changes. */
export const stoppableWork =
  <Own extends Chores>(startWorker: () => Worker) =>
  <Kind extends keyof Own>(kind: Kind, wanted: Ref<RequestOf<Own[Kind]> | null>, isShown: () => boolean) => {
    const isStopped = ref(false);
    const setStopped = (value: boolean): void => void (isStopped.value = value);
    watch(wanted, () => setStopped(false));
    const work = backgroundWork<Own>(startWorker)(kind, wanted, () => isShown() && !isStopped.value);
    return computed(() => ({ ...work.value, isStopped: isStopped.value, setStopped }));
  };
