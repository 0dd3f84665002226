<script setup lang="ts">
import { computed } from 'vue';
import { columnLetters, type Finding, type ImportDraft } from '../../src-core/import/draft';
import { rowNumberOf } from '../../src-core/plant/problems';
import type { TableName } from '../../src-core/plant/tables';
import ExportButton from '../components/ExportButton.vue';
import LongTable from '../components/LongTable.vue';
import { problemsGrid, sourceOf } from '../components/problem-words';
import { useImportStore } from '../stores/import';
import OpenQuestions from './OpenQuestions.vue';
import { sheetTitle } from './wording';

const WORDS = {
  problems: {
    title: 'Problems',
    about:
      'Nothing is imported until these are settled. A value typed here is used in place of the cell; your file is not changed.',
    none: 'There are no problems.',
  },
  warnings: {
    title: 'Warnings',
    about: 'What was left out or assumed. These do not stop the import.',
    none: 'Nothing was left out or assumed.',
  },
};

const { kind, draft } = defineProps<{ kind: 'problems' | 'warnings'; draft: ImportDraft }>();
const imports = useImportStore();
const findings = computed(() => draft[kind]);
const headers = computed(() => ['Sheet', 'Row', 'Column', 'Cause', ...(kind === 'problems' ? ['Fix'] : [])]);

const sheetOf = ({ sheetId }: Finding) => draft.sheets.find(({ id }) => id === sheetId);
const isOfRow = (finding: Finding): boolean =>
  finding.row !== undefined && finding.row > (sheetOf(finding)?.headerRow ?? Infinity);
const keyOf = ({ sheetId, row, column, message }: Finding): string => [sheetId, row, column, message].join(' ');

const spare = computed(() => draft.sheets.filter(({ table, recognition }) => !table && recognition !== 'frepple'));

function assign({ table }: Finding, { target }: Event): void {
  imports.page = Number((target as HTMLSelectElement).value);
  void imports.chooseFor(imports.page, { table: table as TableName });
}

function fix(finding: Finding, { target }: Event): void {
  const { value } = target as HTMLInputElement;
  // An error cell shows as blank, so Enter on it means to clear it.
  if (value !== finding.text || value === '') void imports.fixCell(finding, value);
}
</script>

<template>
  <div class="heading">
    <div>
      <h2>{{ WORDS[kind].title }}</h2>
      <p v-if="findings.length" class="muted">{{ WORDS[kind].about }}</p>
    </div>
    <ExportButton v-if="findings.length" :grid="() => problemsGrid(WORDS[kind].title, findings)" />
  </div>
  <OpenQuestions :findings />
  <LongTable v-if="findings.length" v-slot="{ row }" :label="WORDS[kind].title" :headers :rows="findings">
    <tr :key="keyOf(row)" class="middle">
      <td :title="row.file">
        <button v-if="sheetOf(row)" class="link" @click="imports.page = row.sheetId!">{{ sourceOf(row) }}</button>
        <template v-else>{{ sourceOf(row) }}</template>
      </td>
      <td>{{ rowNumberOf(row) }}</td>
      <td>
        <span v-if="row.position !== undefined" class="muted">{{ columnLetters(row.position) }} · </span
        >{{ row.heading ?? row.column }}
      </td>
      <td class="wide">{{ row.message }}</td>
      <td v-if="kind === 'problems'" class="fix">
        <template v-if="isOfRow(row)">
          <input
            v-if="row.text !== undefined"
            class="field"
            :aria-label="`${row.column} in row ${row.row}`"
            :defaultValue.prop="row.text"
            @change="fix(row, $event)"
            @keydown.enter="row.text === '' && !($event.target as HTMLInputElement).value && fix(row, $event)"
          />
          <button v-if="sheetOf(row)?.table" class="button" @click="imports.skipRow(row)">Leave row out</button>
        </template>
        <button v-else-if="sheetOf(row)?.table" class="button" @click="imports.page = row.sheetId!">Map columns</button>
        <select
          v-else-if="row.table && !row.file && row.index === undefined && spare.length"
          class="field"
          :aria-label="`The sheet that holds ${row.table}`"
          @change="assign(row, $event)"
        >
          <option value="">Choose its sheet…</option>
          <option v-for="sheet in spare" :key="sheet.id" :value="sheet.id">{{ sheetTitle(sheet) }}</option>
        </select>
      </td>
    </tr>
  </LongTable>
  <p v-else class="empty">
    {{ WORDS[kind].none }}
    <button class="link" @click="imports.page = 'changes'">See what will change</button>
  </p>
</template>

<style scoped>
.fix {
  text-align: right;
}
input {
  width: 140px;
  margin-right: 6px;
}
</style>
