<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue';
import { momentText, startOf } from '../../src-core/plant/time';
import MomentField from '../components/MomentField.vue';
import { formatBriefly } from './wording';

const { value } = defineProps<{
  value: string | null;
  action: string;
  label: string;
  quiet: boolean;
  origin: number;
}>();
const emit = defineEmits<{ act: []; correct: [value: string | null] }>();
const [cell, draft, isEditing] = [useTemplateRef('cell'), ref<number | null>(null), ref(false)];

async function setEditing(on: boolean): Promise<void> {
  isEditing.value = on;
  await nextTick();
  cell.value?.querySelector<HTMLElement>('input, button')?.focus();
}

function onClick(): void {
  if (value === null) return emit('act');
  draft.value = startOf(value);
  void setEditing(true);
}

function save({ target }: Event): void {
  if (!isEditing.value) return;
  isEditing.value = false;
  const { validity } = target as HTMLInputElement;
  if (validity.valid && draft.value !== startOf(value!))
    emit('correct', draft.value === null ? null : momentText(draft.value));
}
</script>

<template>
  <div ref="cell" class="cell">
    <MomentField
      v-if="isEditing"
      v-model="draft"
      :aria-label="label"
      @blur="save"
      @keydown.stop
      @keydown.enter.prevent="(save($event), setEditing(false))"
      @keydown.esc="setEditing(false)"
    />
    <button
      v-else
      class="button"
      :class="{ quiet: quiet || value !== null, muted: quiet && value === null, time: value !== null }"
      :title="value === null ? undefined : 'Click to correct it. Delete clears it.'"
      @click="onClick"
      @keydown.delete="value !== null && emit('correct', null)"
    >
      {{ value === null ? action : formatBriefly(startOf(value), origin) }}
    </button>
  </div>
</template>

<style scoped>
.cell {
  position: relative;
  min-width: 98px;
  height: 24px;
}
.button {
  width: 100%;
  height: 24px;
}
.time {
  font-weight: 400;
}
.field {
  position: absolute;
  right: 0;
  z-index: 1;
  height: 24px;
}
</style>
