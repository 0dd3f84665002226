<script setup lang="ts">
import { Check } from '@lucide/vue';
import { computed } from 'vue';
import { cellKey } from '../../src-core/import/choices';
import type { Finding, ImportDraft } from '../../src-core/import/draft';
import type { TableName } from '../../src-core/plant/tables';
import { formatQuantity } from '../format';
import { useImportStore } from '../stores/import';
import { sheetTitle } from './wording';

const { finding, draft, isSettled } = defineProps<{ finding: Finding; draft: ImportDraft; isSettled: boolean }>();
const imports = useImportStore();

const sheet = computed(() => draft.sheets.find(({ id }) => id === finding.sheetId));
const isOfRow = computed(() => finding.row !== undefined && finding.row > (sheet.value?.headerRow ?? Infinity));
const typed = computed(() => imports.choicesOf(finding.sheetId!).cells?.[cellKey(finding.row!, finding.position!)]);
const spare = computed(() => draft.sheets.filter(({ table, recognition }) => !table && recognition !== 'frepple'));
const alike = computed(() =>
  isSettled && finding.text
    ? draft.problems.filter(
        ({ sheetId, position, text }) =>
          sheetId === finding.sheetId && position === finding.position && text === finding.text,
      )
    : [],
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

function assign({ target }: Event): void {
  imports.page = Number((target as HTMLSelectElement).value);
  void imports.chooseFor(imports.page, { table: finding.table as TableName });
}
</script>

<template>
  <div class="fix">
    <template v-if="isSettled">
      <button class="link" @click="imports.takeBack(finding)">Take back</button>
      <button v-if="typed !== undefined && alike.length" class="link" @click="imports.fixCells(alike, typed)">
        Fix {{ formatQuantity(alike.length) }} more alike
      </button>
      <span class="outcome good clipped"><Check />{{ typed === undefined ? 'Left out' : typed || 'Blank' }}</span>
    </template>
    <template v-else-if="isOfRow">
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
    <select
      v-else-if="finding.table && !finding.file && finding.index === undefined && spare.length"
      class="field"
      :aria-label="`The sheet that holds ${finding.table}`"
      @change="assign"
    >
      <option value="">Choose its sheet…</option>
      <option v-for="each in spare" :key="each.id" :value="each.id">{{ sheetTitle(each) }}</option>
    </select>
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
select {
  max-width: 190px;
}
.outcome {
  display: flex;
  align-items: center;
  gap: 4px;
  min-width: 84px;
  max-width: 160px;
}
</style>
