<script setup lang="ts">
import { useTemplateRef } from 'vue';
import NumberInput from './NumberInput.vue';

/** `save` says whether it was saved. */
const { value, save } = defineProps<{ value: number | null; save: (value: number | null) => Promise<boolean> }>();
const input = useTemplateRef('input');

async function enter(typed: number | null): Promise<void> {
  if (!(await save(typed))) input.value?.reset();
}
</script>

<template>
  <NumberInput ref="input" :model-value="value" is-lazy @update:model-value="enter" @keydown.esc="input?.reset()" />
</template>

<style scoped>
input {
  width: 72px;
  height: 24px;
  text-align: right;
}
</style>
