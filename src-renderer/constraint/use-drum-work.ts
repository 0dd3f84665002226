import { markRaw, shallowRef, watch, type Ref, type ShallowRef } from 'vue';
import type { DrumRequest } from '../../src-core/dbr/analyse';
import { useAppStore } from '../stores/app';
import type { DrumReport, DrumResults } from './drum-worker';

export interface DrumWork<Result> {
  /** The last result with its request. It stays in sight while the next is worked out. */
  done: { request: DrumRequest; result: Result } | null;
  isBusy: boolean;
  progress: number;
  problem: string | null;
}

const NOTHING = { done: null, isBusy: false, progress: 0, problem: null };

export function useDrumWork<Kind extends keyof DrumResults>(
  kind: Kind,
  wanted: Ref<DrumRequest | null>,
  isShown: () => boolean,
): ShallowRef<DrumWork<DrumResults[Kind]>> {
  const [app, work] = [useAppStore(), shallowRef<DrumWork<DrumResults[Kind]>>(NOTHING)];
  watch(
    () => app.place,
    () => (work.value = NOTHING),
    { flush: 'sync' },
  );
  watch(
    [() => isShown() && wanted.value, () => app.place],
    ([request], _, onCleanup) => {
      if (!request || work.value.done?.request === request) return;
      work.value = { ...NOTHING, done: work.value.done, isBusy: true };
      const worker = new Worker(new URL('./drum-worker.ts', import.meta.url), { type: 'module' });
      onCleanup(() => worker.terminate());
      function end(outcome: Partial<DrumWork<DrumResults[Kind]>>): void {
        worker.terminate();
        work.value = { ...NOTHING, ...outcome };
      }
      worker.onerror = () => end({ problem: 'The analysis failed inside Drumline.' });
      worker.onmessage = ({ data }: MessageEvent<DrumReport<DrumResults[Kind]>>) => {
        if ('progress' in data) work.value = { ...work.value, ...data };
        else end('problem' in data ? data : { done: markRaw({ request, result: data.result }) });
      };
      worker.postMessage({ kind, request });
    },
    { immediate: true },
  );
  return work;
}
