<script setup lang="ts">
import { clamp, useElementSize, useScroll } from '@vueuse/core';
import { computed, nextTick, onMounted, useId, useTemplateRef, watch } from 'vue';
import type { Cell, CellLook, Heading } from './cell';

const [ROW_HEIGHT, HEAD_HEIGHT, HEAD_WIDTH] = [36, 38, 156];
const MOST_STRETCH = 2;
const STEPS: Partial<Record<string, [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

const { rows, columns, leastWidth } = defineProps<{
  label: string;
  corner: string;
  rows: Heading[];
  columns: Heading[];
  leastWidth: number;
  lookOf: (row: number, column: number) => CellLook;
}>();
/** An arrow key has led past the first or the last column. */
const emit = defineEmits<{ beyond: [step: number] }>();
defineSlots<{ default(props: { row: number; column: number }): unknown }>();
const chosen = defineModel<Cell | null>({ required: true });

const [id, box] = [useId(), useTemplateRef('box')];
const [{ x, y }, { width, height }] = [useScroll(box), useElementSize(box)];
const cellWidth = computed(() =>
  clamp(Math.floor((width.value - HEAD_WIDTH) / columns.length), leastWidth, MOST_STRETCH * leastWidth),
);

// Only the cells in sight exist: a plant can have thousands of items, and of days.
function inSight(offset: number, length: number, size: number, count: number): number[] {
  const [first, last] = [Math.floor(offset / size) - 2, Math.ceil((offset + length) / size)];
  const from = Math.max(0, first);
  return Array.from({ length: Math.max(0, Math.min(count, last) - from) }, (_, at) => from + at);
}
const shownRows = computed(() => inSight(y.value, height.value, ROW_HEIGHT, rows.length));
const shownColumns = computed(() => inSight(x.value, width.value, cellWidth.value, columns.length));
const sizes = computed(() => ({
  width: `${HEAD_WIDTH + columns.length * cellWidth.value}px`,
  height: `${HEAD_HEIGHT + rows.length * ROW_HEIGHT}px`,
  '--cell-width': `${cellWidth.value}px`,
  '--row-height': `${ROW_HEIGHT}px`,
  '--head-height': `${HEAD_HEIGHT}px`,
  '--head-width': `${HEAD_WIDTH}px`,
  '--left': `${(shownColumns.value[0] ?? 0) * cellWidth.value}px`,
  '--above': `${(shownRows.value[0] ?? 0) * ROW_HEIGHT}px`,
}));

const chosenRow = computed(() => rows.findIndex(({ name }) => name === chosen.value?.row));
const chosenColumn = computed(() => columns.findIndex(({ name }) => name === chosen.value?.column));
const hasChosen = computed(() => chosenRow.value >= 0 && chosenColumn.value >= 0);
const isChosen = (row: number, column: number): boolean => row === chosenRow.value && column === chosenColumn.value;

function choose(row: number, column: number): void {
  const nameAt = (list: Heading[], at: number): string => list[clamp(at, 0, list.length - 1)].name;
  chosen.value = { row: nameAt(rows, row), column: nameAt(columns, column) };
}

function onKey(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (!step || rows.length === 0) return;
  event.preventDefault();
  const column = chosenColumn.value + step[1];
  if (!hasChosen.value) choose(0, 0);
  else if (Math.abs(step[1]) === 1 && !columns[column]) emit('beyond', step[1]);
  else choose(chosenRow.value + step[0], column);
}

async function reveal(): Promise<void> {
  await nextTick();
  const view = box.value;
  if (!view || !hasChosen.value) return;
  const [top, left] = [chosenRow.value * ROW_HEIGHT, chosenColumn.value * cellWidth.value];
  view.scrollTop = Math.min(top, Math.max(view.scrollTop, top + HEAD_HEIGHT + ROW_HEIGHT - view.clientHeight));
  view.scrollLeft = Math.min(left, Math.max(view.scrollLeft, left + HEAD_WIDTH + cellWidth.value - view.clientWidth));
}
watch([chosenRow, chosenColumn], reveal);
onMounted(reveal);
</script>

<template>
  <div
    ref="box"
    class="cell-grid"
    role="grid"
    tabindex="0"
    :aria-label="label"
    :aria-rowcount="rows.length + 1"
    :aria-colcount="columns.length + 1"
    :aria-activedescendant="shownRows.includes(chosenRow) && shownColumns.includes(chosenColumn) ? id : undefined"
    @keydown="onKey"
  >
    <div :style="sizes">
      <div class="strip top" role="row">
        <span class="side" role="columnheader">{{ corner }}</span>
        <span
          v-for="column in shownColumns"
          :key="column"
          role="columnheader"
          :aria-colindex="column + 2"
          :title="columns[column].title"
        >
          <span class="clipped">{{ columns[column].title }}</span>
          <small class="clipped">{{ columns[column].note }}</small>
        </span>
      </div>
      <div v-for="row in shownRows" :key="row" class="strip" role="row" :aria-rowindex="row + 2">
        <span class="side" role="rowheader" :title="rows[row].title">
          <span class="clipped">{{ rows[row].title }}</span>
          <small class="clipped">{{ rows[row].note }}</small>
        </span>
        <span
          v-for="column in shownColumns"
          :id="isChosen(row, column) ? id : undefined"
          :key="column"
          role="gridcell"
          :class="lookOf(row, column).class"
          :title="lookOf(row, column).about"
          :aria-label="lookOf(row, column).about"
          :aria-colindex="column + 2"
          :aria-selected="isChosen(row, column)"
          @click="choose(row, column)"
        >
          <slot :row :column />
        </span>
      </div>
    </div>
  </div>
</template>

<style scoped>
.cell-grid {
  flex: 1;
  min-height: 0;
  overflow: auto;
  overflow-anchor: none;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}
.cell-grid:focus-visible {
  outline-offset: 0;
  z-index: 2;
}
.strip {
  display: flex;
  height: var(--row-height);
}
.strip > span {
  display: grid;
  flex: none;
  grid-template-columns: minmax(0, 1fr);
  align-content: center;
  width: var(--cell-width);
  padding: 0 4px;
  overflow: hidden;
  border: solid var(--line);
  border-width: 0 1px 1px 0;
  line-height: 1.2;
  text-align: right;
  white-space: nowrap;
}
.strip > .side {
  position: sticky;
  left: 0;
  width: var(--head-width);
  margin-right: var(--left);
  padding-left: 10px;
  background: var(--surface);
  text-align: left;
}
.top {
  position: sticky;
  top: 0;
  z-index: 1;
  height: var(--head-height);
  margin-bottom: var(--above);
  font-weight: 500;
}
.strip.top > span {
  background: var(--ground);
}
.top > span + span {
  padding-left: 0;
}
small,
:slotted(small) {
  color: var(--muted);
  font-size: 10.5px;
  font-weight: 400;
}
[role='gridcell'] {
  cursor: pointer;
}
[role='gridcell']:hover {
  box-shadow: inset 0 0 0 1px var(--line-strong);
}
[role='gridcell'][aria-selected='true'] {
  box-shadow: inset 0 0 0 2px var(--accent);
}
</style>
<style scoped src="./tints.css" />
