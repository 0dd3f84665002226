<script setup lang="ts">
import { computed, ref, useTemplateRef, watch, watchPostEffect } from 'vue';
import { textOf } from '../../src-core/editing/notation';
import { parseNumber } from '../../src-core/plant/cells/numbers';
import { tidy, Unreadable } from '../../src-core/plant/cells/raw-cell';
import { formatQuantity } from '../format';
import { MARK } from '../notation';

// The browser's own number field knows no thousands, and drops a mark that it does not expect: 1,5 can become 15.

/** If it `isLazy`, the model changes only when a good text is entered. Otherwise it is null while the text is bad. */
const {
  least = 0,
  most = Number.MAX_SAFE_INTEGER,
  isWhole,
  isLazy,
} = defineProps<{ least?: number; most?: number; isWhole?: boolean; isLazy?: boolean }>();
const model = defineModel<number | null>({ required: true });
const [field, text] = [useTemplateRef('field'), ref('')];

const reading = computed((): { value: number | null; problem?: string } => {
  const typed = tidy(text.value);
  if (typed === '') return { value: null };
  const value = parseNumber(typed, [MARK]);
  if (value instanceof Unreadable) return { value: null, problem: value.reason };
  if (value < least) return { value: null, problem: `It must be at least ${formatQuantity(least)}.` };
  if (value > most) return { value: null, problem: `It may be at most ${formatQuantity(most)}.` };
  return isWhole && !Number.isInteger(value) ? { value: null, problem: 'It must be a whole number.' } : { value };
});

const reset = (): unknown => (text.value = textOf(model.value, MARK));
watch(model, (value) => value === reading.value.value || reset(), { immediate: true });
watchPostEffect(() => field.value?.setCustomValidity(reading.value.problem ?? ''));
defineExpose({ reset });
const give = (): unknown => (model.value = reading.value.value);
</script>

<template>
  <input
    ref="field"
    v-model="text"
    class="field"
    inputmode="decimal"
    autocomplete="off"
    :aria-invalid="!!reading.problem"
    @input="isLazy || give()"
    @change="isLazy && field?.reportValidity() && give()"
  />
</template>

<style scoped>
[aria-invalid='true'] {
  border-color: var(--bad);
  text-decoration: underline wavy var(--bad);
}
</style>
