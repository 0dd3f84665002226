<script setup lang="ts">
import { Check, CircleAlert, CircleMinus, Diff, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import type { DraftSheet, ImportDraft } from '../../src-core/import/draft';
import { counted, formatQuantity } from '../format';
import { useImportStore } from '../stores/import';
import { sheetTitle, tableTitle } from './wording';

const { draft } = defineProps<{ draft: ImportDraft }>();
const imports = useImportStore();

const summaries = computed(() => {
  const changes = draft.tables.reduce((sum, { counts }) => sum + counts.added + counts.changed + counts.removed, 0);
  const { problemCount, warnings } = draft;
  return [
    {
      page: 'problems',
      label: 'Problems',
      count: problemCount,
      icon: problemCount ? CircleAlert : Check,
      tone: problemCount ? 'bad' : 'good',
    },
    {
      page: 'warnings',
      label: 'Warnings',
      count: warnings.length,
      icon: warnings.length ? TriangleAlert : Check,
      tone: warnings.length ? 'warning' : 'good',
    },
    { page: 'changes', label: 'Changes', count: changes, icon: Diff, tone: 'muted' },
  ] as const;
});

const isIdle = ({ recognition }: DraftSheet): number => Number(recognition === 'unknown');
// In their first order, so that a sheet does not move when its table is chosen.
const ids = draft.sheets.toSorted((a, b) => isIdle(a) - isIdle(b)).map(({ id }) => id);
const sheets = computed(() => draft.sheets.toSorted((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id)));

function roleOf({ table, recognition, rowCount }: DraftSheet): string {
  if (recognition === 'frepple') return `frePPLe, ${counted(rowCount, 'row')}`;
  return table ? `${tableTitle(table)}, ${counted(rowCount, 'row')}` : 'Left out';
}
</script>

<template>
  <nav aria-label="Import">
    <button
      v-for="{ page, label, count, icon, tone } in summaries"
      :key="page"
      :aria-current="imports.page === page ? 'page' : undefined"
      @click="imports.page = page"
    >
      <component :is="icon" :class="tone" />
      <span>{{ label }}</span>
      <span class="muted">{{ formatQuantity(count) }}</span>
    </button>
    <h2>Sheets</h2>
    <button
      v-for="sheet in sheets"
      :key="sheet.id"
      :title="[sheet.name, sheet.file].filter(Boolean).join(' in ')"
      :aria-current="imports.page === sheet.id ? 'page' : undefined"
      @click="imports.page = sheet.id"
    >
      <CircleAlert v-if="sheet.problemCount" class="bad" />
      <Check v-else-if="sheet.table || sheet.recognition === 'frepple'" class="good" />
      <CircleMinus v-else class="muted" />
      <span class="clipped">{{ sheetTitle(sheet) }}</span>
      <span class="bad">{{ sheet.problemCount ? counted(sheet.problemCount, 'problem') : '' }}</span>
      <small class="muted">{{ roleOf(sheet) }}</small>
    </button>
  </nav>
</template>

<style scoped>
nav {
  flex: none;
  width: 250px;
  padding: 8px;
  overflow-y: auto;
  border-right: 1px solid var(--line);
  background: var(--ground);
}
button {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto;
  align-items: center;
  column-gap: 8px;
  width: 100%;
  padding: 5px 8px;
  border-radius: 6px;
}
button:hover {
  background: var(--hover);
}
button[aria-current] {
  background: var(--accent-soft);
  font-weight: 600;
}
span.bad {
  font-size: 11px;
}
small {
  grid-column: 2 / -1;
  font-size: 11px;
  font-weight: 400;
  line-height: 1.2;
}
h2 {
  margin: 14px 8px 4px;
  color: var(--muted);
  font-size: 12px;
  font-weight: 600;
}
</style>
