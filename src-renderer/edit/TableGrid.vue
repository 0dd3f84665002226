<script setup lang="ts">
import { BetweenHorizontalStart, Plus, Trash2 } from '@lucide/vue';
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import type { Line } from '../../src-core/editing/lines';
import { fieldsOf, type AnyRow } from '../../src-core/plant/columns';
import { TABLES, type TableName } from '../../src-core/plant/tables';
import type { Grid } from '../../src-core/reports/grid';
import ExportButton from '../components/ExportButton.vue';
import { counted, formatQuantity } from '../format';
import ColumnHeader from './ColumnHeader.vue';
import DraftStatus from './DraftStatus.vue';
import { range } from './grid/sheet';
import SheetGrid from './grid/SheetGrid.vue';
import { usePlaceStore } from './place-store';
import { tableSheet } from './table-sheet';
import { useArrangement } from './use-arrangement';
import { WORDS } from './wording';

/** Its props do not change: give it a key. With a `scope` it has the rows with those cells, and new rows get them. */
const { table, scope = undefined } = defineProps<{ table: TableName; scope?: AnyRow }>();
defineSlots<{ default?(): unknown }>();

const [place, grid] = [usePlaceStore(), useTemplateRef('grid')];
const lines = useArrangement(table, scope);
const { columns, all, shown, arrangement } = lines;
const sheet = tableSheet(table, lines, scope);
const { title, noun, first = TABLES[table].help } = WORDS[table];

const help = computed(() => {
  const column = grid.value && columns[grid.value.active.column];
  return column ? `${column.header}: ${column.help}` : '';
});
const sum = computed(() => {
  const area = grid.value?.area;
  if (!area || area.top === area.bottom || area.left !== area.right || !sheet.columns[area.left].isNumeric) return null;
  const numbers = range(area.top, area.bottom).map((row) => Number(sheet.value({ row, column: area.left })));
  return numbers.reduce((total, value) => total + value, 0);
});

function goTo(row: number, column = 0): void {
  grid.value?.goTo({ row, column });
  grid.value?.focus();
}

function show(line: Line): void {
  if (!shown.value.includes(line)) lines.showAll();
  goTo(
    shown.value.indexOf(line),
    Math.max(
      0,
      columns.findIndex(({ field }) => line.problems?.[field]),
    ),
  );
}

function onRows(action: 'insertRows' | 'deleteRows'): void {
  sheet[action]!(grid.value!.area);
  grid.value!.focus();
}

watchPostEffect(() => {
  if (!grid.value || !place.wanted || !all.value.includes(place.wanted)) return;
  show(place.wanted);
  place.wanted = null;
});

watchPostEffect(() => {
  if (!grid.value || !place.isAdding || place.table !== table) return;
  goTo(sheet.rowCount);
  place.isAdding = false;
});

function exported(): Grid {
  const fields = fieldsOf(table);
  const rows = shown.value.flatMap(({ row }) => (row ? [fields.map(({ field }) => row[field])] : []));
  return { name: table, columns: fields, rows };
}
</script>

<template>
  <section class="pane" :aria-label="title">
    <div class="tools">
      <slot
        ><h2>{{ title }}</h2></slot
      >
      <span class="spacer" />
      <template v-if="!sheet.isReadOnly">
        <button class="button quiet" @click="goTo(sheet.rowCount)"><Plus />Add {{ noun }}</button>
        <button class="button quiet" title="Insert rows above (Ctrl++)" @click="onRows('insertRows')">
          <BetweenHorizontalStart />Insert
        </button>
        <button class="button quiet" title="Delete the selected rows (Ctrl+−)" @click="onRows('deleteRows')">
          <Trash2 />Delete
        </button>
      </template>
      <input
        class="field"
        type="search"
        placeholder="Find in these rows"
        aria-label="Find in these rows"
        :value="arrangement.search"
        @input="lines.arrange({ search: ($event.target as HTMLInputElement).value })"
        @keydown.enter.prevent="goTo(0)"
      />
      <ExportButton :grid="exported" compact />
    </div>
    <SheetGrid ref="grid" :sheet>
      <template #header="{ column }">
        <ColumnHeader :column="columns[column]" :lines :sorted="sheet.columns[column].sorted" />
      </template>
      <p v-if="all.length === 0" class="empty">
        <template v-if="sheet.isReadOnly">There are no rows.</template>
        <template v-else>{{ first }}<br />Type in the row above, or paste a block from Excel there.</template>
      </p>
      <p v-else-if="shown.length === 0" class="empty">
        No row matches. <button class="link" @click="lines.showAll()">Clear the filters</button>
      </p>
    </SheetGrid>
    <footer class="foot">
      <span v-if="shown.length === all.length">{{ counted(all.length, 'row') }}</span>
      <span v-else>
        {{ formatQuantity(shown.length) }} of {{ counted(all.length, 'row') }} ·
        <button class="link" @click="lines.showAll()">Show all</button>
      </span>
      <span v-if="sum !== null">Sum {{ formatQuantity(sum) }}</span>
      <span class="clipped spacer" :title="help">{{ help }}</span>
      <span class="keys">Esc, Tab leaves the table</span>
      <DraftStatus :table @show="place.show(table, $event)" />
    </footer>
  </section>
</template>

<style scoped src="./panes.css" />
<style scoped>
.field {
  width: 170px;
  min-width: 80px;
}
.pane:not(:has(.sheet:focus-within)) .keys {
  display: none;
}
.empty {
  position: sticky;
  left: 0;
  line-height: 1.7;
}
</style>
