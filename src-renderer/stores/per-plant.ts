import { shallowRef, watch, type ShallowRef } from 'vue';
import { useAppStore } from './app';

/** A value that outlives its screen, but starts afresh when another plant is opened. */
export function perPlant<Value>(initial: Value): ShallowRef<Value> {
  const app = useAppStore();
  const value = shallowRef(initial) as ShallowRef<Value>;
  watch(
    () => app.plant?.path,
    () => (value.value = initial),
    { flush: 'sync' },
  );
  return value;
}
