import { useIntervalFn } from '@vueuse/core';
import { ref, watch, type Ref } from 'vue';
import { useAppStore } from '../stores/app';

const TICK_MILLISECONDS = 250;

/** How long the search has run. The service speaks only when the plan improves; in between, the window keeps the time. */
export function useSearchSeconds(): Ref<number> {
  const [app, elapsed] = [useAppStore(), ref(0)];
  let began = 0;
  function tick(): void {
    const { running, seconds, settings } = app.search;
    elapsed.value = running ? Math.min(settings.seconds, (performance.now() - began) / 1000) : seconds;
  }
  useIntervalFn(tick, TICK_MILLISECONDS);
  watch(
    () => app.search,
    ({ curve }) => {
      began = performance.now() - 1000 * (curve.at(-1)?.seconds ?? 0);
      tick();
    },
    { immediate: true },
  );
  return elapsed;
}
