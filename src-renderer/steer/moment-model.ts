import { computed, type Ref, type WritableComputedRef } from 'vue';
import { stamp, startOf } from '../../src-core/plant/time';

/** A time after the plan start, as a `datetime-local` field holds it. It is NaN while the field is incomplete. */
export function momentModel(time: Ref<number>, origin: number): WritableComputedRef<string> {
  return computed({
    get: () => (Number.isNaN(time.value) ? '' : stamp(origin + time.value).slice(0, 16)),
    set: (text) => (time.value = text ? startOf(text) - origin : NaN),
  });
}
