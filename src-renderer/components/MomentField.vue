<script setup lang="ts">
import { ref, watch } from 'vue';
import { stamp, startOf } from '../../src-core/plant/time';

/** Seconds since 1970; null while what is typed is no moment. */
const moment = defineModel<number | null>({ required: true });
const text = ref('');
watch(moment, (value) => value !== null && (text.value = stamp(value).slice(0, 16)), { immediate: true });

function onInput({ target }: Event): void {
  const { value, validity } = target as HTMLInputElement;
  moment.value = value && validity.valid ? startOf(value) : null;
}
</script>

<template>
  <input
    v-model="text"
    class="field"
    type="datetime-local"
    min="1970-01-01T00:00"
    max="2199-12-31T23:59"
    @input="onInput"
  />
</template>
