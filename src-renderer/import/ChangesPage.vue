<script setup lang="ts">
import { computed, ref } from 'vue';
import type { DraftTable, ImportDraft } from '../../src-core/import/draft';
import { fieldsOf, type Field } from '../../src-core/plant/columns';
import type { RowChange } from '../../src-core/plant/compare-tables';
import type { TableName } from '../../src-core/plant/tables';
import { gridOf, type ColumnOf, type Grid } from '../../src-core/reports/grid';
import ExportButton from '../components/ExportButton.vue';
import LongTable from '../components/LongTable.vue';
import { counted, formatCell, formatQuantity } from '../format';
import { useImportStore } from '../stores/import';
import { tableTitle } from './wording';

const KINDS = { added: 'Added', changed: 'Changed', removed: 'Removed' } as const;

const { draft } = defineProps<{ draft: ImportDraft; isNew: boolean }>();
const imports = useImportStore();
const picked = ref<TableName | null>(null);

const totalOf = ({ counts }: DraftTable): number => counts.added + counts.changed + counts.removed;
const matters = (each: DraftTable): boolean => totalOf(each) + each.absent > 0;
const tables = computed(() => draft.tables.filter(matters));
const unchanged = computed(() => draft.tables.filter((each) => !matters(each)).map(({ table }) => tableTitle(table)));
const shown = computed(() => {
  const withChanges = tables.value.filter(totalOf);
  return (
    [picked.value, 'orders'].map((name) => withChanges.find(({ table }) => table === name)).find(Boolean) ??
    withChanges[0]
  );
});

const was = (change: RowChange, { field }: Field) =>
  change.kind === 'changed' && change.before[field] !== change.row[field] ? change.before[field] : undefined;
const fields = computed(() =>
  fieldsOf(shown.value.table).filter((column) =>
    shown.value.changes.some((change) => (change.row[column.field] ?? was(change, column) ?? null) !== null),
  ),
);

function grid(): Grid {
  const earlier = (change: RowChange): string =>
    fields.value
      .flatMap((column) =>
        was(change, column) === undefined ? [] : `${column.header}: ${was(change, column) ?? 'blank'}`,
      )
      .join('; ');
  return gridOf(`Changes to ${shown.value.table}`, shown.value.changes, [
    ['Change', 'text', ({ kind }) => KINDS[kind]],
    ...fields.value.map(({ header, kind, field }): ColumnOf<RowChange> => [header, kind, ({ row }) => row[field]]),
    ['Was', 'text', (change) => earlier(change) || null],
  ]);
}

function setMode(table: TableName, { target }: Event): void {
  void imports.choose({ modes: { ...imports.choices.modes, [table]: (target as HTMLSelectElement).value } });
}
</script>

<template>
  <div class="heading">
    <div>
      <h2>Changes</h2>
      <p class="muted">
        {{
          isNew
            ? 'What the new plant will hold.'
            : 'Rows are matched by their keys. The import is one step, which Undo takes back.'
        }}
        <template v-if="!isNew && unchanged.length">No change to {{ unchanged.join(', ') }}.</template>
        <span v-if="draft.problemCount" class="bad"> This may change as the problems are fixed.</span>
      </p>
    </div>
    <ExportButton v-if="shown" :grid />
  </div>
  <div v-if="tables.length" class="tables" role="group" aria-label="Tables">
    <div
      v-for="each in tables"
      :key="each.table"
      class="card"
      :class="{ shown: each === shown }"
      role="group"
      :aria-label="tableTitle(each.table)"
    >
      <button :disabled="!totalOf(each)" :aria-pressed="each === shown" @click="picked = each.table">
        <strong>{{ tableTitle(each.table) }}</strong>
        <template v-for="(_, kind) in KINDS" :key="kind">
          <span v-if="each.counts[kind]" :class="kind"
            >{{ formatQuantity(each.counts[kind]) }} {{ isNew ? '' : kind }}</span
          >
        </template>
      </button>
      <label v-if="each.absent" class="labelled">
        {{ counted(each.absent, 'row') }} not in the files
        <select class="field" :value="each.mode" @change="setMode(each.table, $event)">
          <option value="update">Keep</option>
          <option value="replace">Remove</option>
        </select>
      </label>
    </div>
  </div>
  <template v-if="shown">
    <LongTable
      v-slot="{ row: change }"
      :key="shown.table"
      label="Changed rows"
      :headers="['Change', ...fields.map(({ header }) => header)]"
      :rows="shown.changes"
    >
      <tr>
        <td :class="change.kind">{{ KINDS[change.kind] }}</td>
        <td v-for="column in fields" :key="column.field" :class="{ edited: was(change, column) !== undefined }">
          <template v-if="was(change, column) !== undefined">
            <del class="muted">{{ formatCell(was(change, column)!, column) || 'blank' }}</del> →
          </template>
          {{ formatCell(change.row[column.field], column) || (was(change, column) === undefined ? '' : 'blank') }}
        </td>
      </tr>
    </LongTable>
    <p v-if="shown.changes.length < totalOf(shown)" class="muted">
      {{ formatQuantity(shown.changes.length) }} of {{ counted(totalOf(shown), 'row') }} are listed.
    </p>
  </template>
  <p v-else-if="draft.tables.length" class="empty">
    {{ isNew ? 'The files hold no rows.' : 'The plant already holds all that is in these files.' }} Choose Cancel, and
    then other files.
  </p>
  <p v-else class="empty">No table has been found yet. Choose a sheet on the left, and say which table it holds.</p>
</template>

<style scoped>
.tables {
  display: flex;
  flex-wrap: wrap;
  align-items: start;
  gap: 6px;
}
.card {
  display: flex;
  align-items: center;
  min-height: 38px;
  border: 1px solid var(--line-strong);
  border-radius: 6px;
}
.card.shown {
  border-color: var(--accent);
  box-shadow: inset 0 -3px var(--accent);
  background: var(--accent-soft);
}
.card > button {
  display: flex;
  gap: 8px;
  padding: 9px 10px;
  opacity: 1;
}
.card > label {
  margin-right: 4px;
}
.added {
  color: var(--good);
}
.changed {
  color: var(--warning);
}
.removed {
  color: var(--bad);
}
.edited {
  background: var(--warning-soft);
}
</style>
