import { markRaw, shallowRef, watch, type Ref, type ShallowRef } from 'vue';
import { useAppStore } from '../stores/app';
import type { Chores, Report, RequestOf, ResultOf } from './background-worker';

export interface BackgroundWork<Request, Result> {
  /** The last result with its request. It stays in sight while the next is worked out. */
  done: { request: Request; result: Result } | null;
  isBusy: boolean;
  progress: number;
  problem: string | null;
}

type WorkOf<Chore> = BackgroundWork<RequestOf<Chore>, ResultOf<Chore>>;

const NOTHING = { done: null, isBusy: false, progress: 0, problem: null };

/** For a worker that serves these chores. Each is done while it is shown, and again when its request changes. */
export const backgroundWork =
  <Own extends Chores>(startWorker: () => Worker) =>
  <Kind extends keyof Own>(
    kind: Kind,
    wanted: Ref<RequestOf<Own[Kind]> | null>,
    isShown: () => boolean,
  ): ShallowRef<WorkOf<Own[Kind]>> => {
    const [app, work] = [useAppStore(), shallowRef<BackgroundWork<unknown, unknown>>(NOTHING)];
    watch(
      () => app.place,
      () => (work.value = NOTHING),
      { flush: 'sync' },
    );
    // A worker that has finished is kept while its work is in sight, since starting one takes longer than a small chore.
    let idle: Worker | undefined;
    watch(isShown, () => (idle = void idle?.terminate()));
    watch(
      [() => isShown() && wanted.value, () => app.place],
      ([request], _, onCleanup) => {
        if (!request || work.value.done?.request === request) return;
        work.value = { ...NOTHING, done: work.value.done, isBusy: true };
        const worker = idle ?? startWorker();
        idle = undefined;
        onCleanup(() => worker === idle || worker.terminate());
        function end(outcome: Partial<typeof work.value>): void {
          if (outcome.done) idle = worker;
          else worker.terminate();
          work.value = { ...NOTHING, ...outcome };
        }
        worker.onerror = () => end({ problem: 'The analysis failed inside Drumline.' });
        worker.onmessage = ({ data }: MessageEvent<Report>) => {
          if ('progress' in data) work.value = { ...work.value, ...data };
          else end('problem' in data ? data : { done: markRaw({ request, result: data.result }) });
        };
        worker.postMessage({ kind, request });
      },
      { immediate: true },
    );
    return work as ShallowRef<WorkOf<Own[Kind]>>;
  };
