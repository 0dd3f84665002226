import { onScopeDispose, shallowRef, watch, type ShallowRef } from 'vue';
import { leversFor } from '../../src-core/explanation/candidates';
import type { Explanation } from '../../src-core/explanation/explanation';
import type { Remedy } from '../../src-core/explanation/remedies';
import { useAppStore } from '../stores/app';
import { useWhyStore } from '../stores/why';
import type { TrialReport, TrialRequest } from './remedy-worker';

/** Someone who steps through the late orders should not start trials for each. */
const SETTLE_MILLISECONDS = 150;

export interface Trials {
  /** `paused`: the plan is still changing. */
  state: 'paused' | 'trying' | 'done' | 'failed';
  remedies: Remedy[];
  tried: number;
}

/** The remedies for the selected order. They are dropped the moment that the selection or the plan changes. */
export function useRemedies(): ShallowRef<Trials> {
  const [app, why] = [useAppStore(), useWhyStore()];
  const trials = shallowRef<Trials>({ state: 'paused', remedies: [], tried: 0 });
  let worker: Worker | null = null;
  let latest = 0;

  function dismiss(): void {
    worker?.terminate();
    worker = null;
  }

  function hire(): Worker {
    const hired = new Worker(new URL('./remedy-worker.ts', import.meta.url), { type: 'module' });
    hired.onmessage = ({ data: { id, remedies, tried, isDone } }: MessageEvent<TrialReport>) => {
      if (id === latest) trials.value = { state: isDone ? 'done' : 'trying', remedies, tried };
    };
    hired.onerror = () => {
      dismiss();
      trials.value = { ...trials.value, state: 'failed' };
    };
    return hired;
  }

  function start(explanation: Explanation): void {
    const { tables, today } = app.plant!;
    const request: TrialRequest = {
      id: latest,
      desk: worker ? undefined : { tables, today, schedule: app.schedule! },
      order: explanation.order.index,
      levers: leversFor(why.explainer!, explanation),
    };
    (worker ??= hire()).postMessage(request);
  }

  watch(() => why.explainer, dismiss);
  watch(
    [() => why.explanation, () => app.search.running],
    ([explanation, isRunning], _, onCleanup) => {
      latest++;
      trials.value = { state: isRunning ? 'paused' : 'trying', remedies: [], tried: 0 };
      if (isRunning || !explanation) return;
      const timer = setTimeout(() => start(explanation), SETTLE_MILLISECONDS);
      onCleanup(() => clearTimeout(timer));
    },
    { immediate: true },
  );
  onScopeDispose(dismiss);
  return trials;
}
