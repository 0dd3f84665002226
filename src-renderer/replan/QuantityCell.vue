<script setup lang="ts">
import { ref, watch } from 'vue';

/** `save` says whether it was saved. */
const { value, save } = defineProps<{ value: number | null; save: (value: number | null) => Promise<boolean> }>();
const draft = ref<number | ''>('');
const reset = (): unknown => (draft.value = value ?? '');
watch(() => value, reset, { immediate: true });

async function onChange({ target }: Event): Promise<void> {
  if (!(target as HTMLInputElement).reportValidity()) return;
  if (!(await save(draft.value === '' ? null : draft.value))) reset();
}
</script>

<template>
  <input v-model="draft" class="field" type="number" min="0" step="any" @change="onChange" @keydown.esc="reset" />
</template>

<style scoped>
input {
  width: 72px;
  height: 24px;
  text-align: right;
}
input:invalid {
  border-color: var(--bad);
  outline-color: var(--bad);
}
input::-webkit-inner-spin-button {
  display: none;
}
</style>
