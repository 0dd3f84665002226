<script setup lang="ts">
import { Check } from '@lucide/vue';
import { computed, nextTick, useTemplateRef, watch } from 'vue';
import { cellKey } from '../../src-core/import/choices';
import type { Finding, ImportDraft } from '../../src-core/import/draft';
import type { TableName } from '../../src-core/plant/tables';
import { formatQuantity } from '../format';
import { useImportStore } from '../stores/import';
import MissingTableFix from './MissingTableFix.vue';

const { finding, draft, isSettled } = defineProps<{ finding: Finding; draft: ImportDraft; isSettled: boolean }>();
const imports = useImportStore();

const sheet = computed(() => draft.sheets.find(({ id }) => id === finding.sheetId));
const isOfRow = computed(() => finding.row !== undefined && finding.row > (sheet.value?.headerRow ?? Infinity));
const typed = computed(() => imports.choicesOf(finding.sheetId!).cells?.[cellKey(finding.row!, finding.position!)]);
/** The open problems with the same text in the same column. */
const alike = (): Finding[] =>
  draft.problems.filter(
    ({ sheetId, position, text }) =>
      sheetId === finding.sheetId && position === finding.position && text === finding.text,
  );
const othersAlike = computed(() => (isSettled && finding.text ? alike() : []));

// The button that was pressed goes away, so the keyboard carries on from what takes its place.
const box = useTemplateRef('box');
watch(
  () => isSettled,
  async () => {
    if (!box.value?.contains(document.activeElement)) return;
    await nextTick();
    box.value?.querySelector<HTMLElement>('button, input')?.focus();
  },
);

function take(input: HTMLInputElement): void {
  if (input.value !== finding.text) void imports.fixCells([finding], input.value);
}

function onEnter({ target }: Event): void {
  const input = target as HTMLInputElement;
  // An error cell shows as blank, so Enter on it means to clear it.
  if (input.value === '' && finding.text === '') void imports.fixCells([finding], '');
  const inputs = [...input.closest('table')!.querySelectorAll('input')];
  const next = inputs[inputs.indexOf(input) + 1];
  if (next) next.select();
  else input.closest<HTMLElement>('[role=region]')!.focus();
  next?.focus();
}
</script>

<template>
  <div ref="box" class="fix">
    <template v-if="isSettled">
      <button class="link" @click="imports.takeBack(finding)">Take back</button>
      <button
        v-if="typed !== undefined && othersAlike.length"
        class="link"
        @click="imports.fixCells(othersAlike, typed)"
      >
        Fix {{ formatQuantity(othersAlike.length) }} more alike
      </button>
      <span class="outcome good clipped"><Check />{{ typed === undefined ? 'Left out' : typed || 'Blank' }}</span>
    </template>
    <template v-else-if="isOfRow">
      <button v-if="finding.suggestion" class="button" @click="imports.fixCells(alike(), finding.suggestion)">
        <span class="suggestion clipped">Use “{{ finding.suggestion }}”</span>
      </button>
      <input
        v-if="finding.text !== undefined"
        class="field"
        :aria-label="`${finding.column} in row ${finding.row}`"
        :defaultValue.prop="finding.text"
        @change="take($event.target as HTMLInputElement)"
        @keydown.enter.prevent="onEnter"
        @keydown.esc="($event.target as HTMLInputElement).value = finding.text"
      />
      <button v-if="sheet?.table" class="button" @click="imports.skipRow(finding)">Leave out</button>
    </template>
    <button v-else-if="sheet?.table" class="button" @click="imports.page = sheet.id">Map columns</button>
    <MissingTableFix
      v-else-if="finding.table && !finding.file && finding.index === undefined"
      :table="finding.table as TableName"
      :draft
    />
  </div>
</template>

<style scoped>
.fix {
  display: flex;
  align-items: center;
  justify-content: end;
  gap: 8px;
  min-height: 28px;
}
input {
  width: clamp(90px, 10vw, 160px);
}
.suggestion {
  max-width: 150px;
}
.outcome {
  display: flex;
  align-items: center;
  gap: 4px;
  min-width: 84px;
  max-width: 160px;
}
</style>
