<script setup lang="ts">
import { useVirtualList } from '@vueuse/core';
import { computed, nextTick, onMounted, toRef, watch } from 'vue';
import { BOTTLENECK_SHARE } from '../../src-core/insight/bottlenecks';
import { busyShare, type LoadGrouping, type LoadRow } from '../../src-core/insight/load';
import type { Span } from '../../src-core/plant/calendar';
import { counted, formatDate, formatWeekday } from '../format';
import { useInsightStore } from '../stores/insight';
import { describeLoad, describePeriod, describeShare } from './load-words';
import LoadBar from './LoadBar.vue';

const ROW_HEIGHT = 38;
const STEPS: Partial<Record<string, [rows: number, periods: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** `end` is that of the plan's last period, which may lie beyond those shown. */
const props = defineProps<{ grouping: LoadGrouping; rows: LoadRow[]; periods: Span[]; origin: number; end: number }>();
const insight = useInsightStore();
const { list, containerProps, wrapperProps } = useVirtualList(toRef(props, 'rows'), { itemHeight: ROW_HEIGHT });

const chosenRow = computed(() => props.rows.findIndex(({ name }) => name === insight.cell?.name));
const chosenColumn = computed(() =>
  props.periods.findIndex(([from, to]) => insight.cell && from <= insight.cell.time && insight.cell.time < to),
);
const isChosen = (row: number, column: number): boolean => row === chosenRow.value && column === chosenColumn.value;

function about({ name, machines }: LoadRow): string {
  if (props.grouping === 'work-center') return counted(machines.length, 'machine');
  return machines[0].workCenter === name ? '' : machines[0].workCenter;
}

function onKey(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (!step) return;
  event.preventDefault();
  const [from, to] = props.periods[Math.max(0, chosenColumn.value)];
  const [down, along] = chosenRow.value < 0 ? [0, 0] : step;
  const { name } = props.rows[Math.max(0, Math.min(props.rows.length - 1, chosenRow.value + down))];
  insight.cell = { name, time: Math.max(0, Math.min(props.end - 1, from + along * (to - from))) };
}

async function revealRow(): Promise<void> {
  await nextTick();
  const [box, top] = [containerProps.ref.value, chosenRow.value * ROW_HEIGHT];
  if (box && top >= 0) box.scrollTop = Math.min(top, Math.max(box.scrollTop, top + ROW_HEIGHT - box.clientHeight));
}
watch(chosenRow, revealRow);
onMounted(revealRow);
</script>

<template>
  <div
    class="load"
    role="grid"
    aria-label="Load"
    tabindex="0"
    :aria-rowcount="rows.length + 1"
    :aria-activedescendant="chosenRow < 0 || chosenColumn < 0 ? undefined : 'chosen-load'"
    :style="{ '--periods': periods.length, '--row-height': `${ROW_HEIGHT}px` }"
    @keydown="onKey"
  >
    <div class="line head" role="row">
      <span role="columnheader">{{ grouping === 'machine' ? 'Machine' : 'Work center' }}</span>
      <span v-for="[from] in periods" :key="from" role="columnheader">
        <small>{{ insight.unit === 'day' ? formatWeekday(origin + from) : 'Week of' }}</small>
        {{ formatDate(origin + from) }}
      </span>
    </div>
    <div v-bind="containerProps" class="rows" tabindex="-1">
      <div v-bind="wrapperProps">
        <div v-for="{ data: row, index } in list" :key="row.name" class="line" role="row" :aria-rowindex="index + 2">
          <span role="rowheader" :title="row.name">
            <span class="clipped">{{ row.name }}</span><small class="clipped">{{ about(row) }}</small>
          </span>
          <span
            v-for="(load, column) in row.loads"
            :id="isChosen(index, column) ? 'chosen-load' : undefined"
            :key="column"
            role="gridcell"
            :class="{
              closed: load.open === 0,
              full: busyShare(load) >= BOTTLENECK_SHARE,
              muted: busyShare(load) === 0,
            }"
            :aria-selected="isChosen(index, column)"
            :aria-label="`${row.name}, ${describePeriod(origin + periods[column][0], insight.unit)}`"
            :title="describeLoad(load)"
            @click="insight.cell = { name: row.name, time: Math.max(0, periods[column][0]) }"
          >
            <template v-if="load.open > 0">{{ describeShare(load) }}<LoadBar :load /></template>
            <small v-else>closed</small>
          </span>
        </div>
      </div>
    </div>
  </div>
</template>

<style scoped>
.load {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}
.rows {
  flex: 1;
  min-height: 0;
  outline: none;
}
.rows,
.head {
  overflow: hidden;
  scrollbar-gutter: stable;
}
.line {
  display: grid;
  flex: none;
  grid-template-columns: 150px repeat(var(--periods), minmax(0, 130px));
  height: var(--row-height);
  border-bottom: 1px solid var(--line);
}
.line > span {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: center;
  padding: 0 4px;
  border-right: 1px solid var(--line);
  line-height: 1.25;
  white-space: nowrap;
}
.line > :first-child {
  padding-left: 14px;
  font-size: 13px;
}
.head {
  background: var(--ground);
  font-weight: 500;
}
small {
  color: var(--muted);
  font-size: 11px;
  font-weight: 400;
}
[role='gridcell'] {
  gap: 3px;
  cursor: pointer;
}
.closed {
  background: var(--closed);
}
.full {
  background: var(--warning-soft);
  font-weight: 700;
}
[role='gridcell']:hover {
  background: var(--hover);
}
[role='gridcell'][aria-selected='true'] {
  background: var(--accent-soft);
  box-shadow: inset 0 0 0 2px var(--accent);
}
</style>
