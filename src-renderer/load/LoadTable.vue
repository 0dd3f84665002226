<script setup lang="ts">
import { computed } from 'vue';
import { BOTTLENECK_SHARE } from '../../src-core/insight/bottlenecks';
import { busyShare, type LoadRow } from '../../src-core/insight/load';
import { counted, formatDate, formatWeekday } from '../format';
import { useInsightStore } from '../stores/insight';
import type { Cell, CellLook } from './cell';
import CellGrid from './CellGrid.vue';
import { describeLoad, describePeriod, describeShare } from './load-words';
import LoadBar from './LoadBar.vue';
import { COLUMN_WIDTH, type LoadPages } from './use-load-pages';

const { pages } = defineProps<{ pages: LoadPages }>();
const insight = useInsightStore();

function noteOn({ name, machines }: LoadRow): string {
  if (pages.grouping() === 'work-center') return counted(machines.length, 'machine');
  return machines[0].workCenter === name ? '' : machines[0].workCenter;
}

const rows = computed(() => pages.rows.map((row) => ({ name: row.name, title: row.name, note: noteOn(row) })));
const columns = computed(() =>
  pages.shown.map(([from]) => ({
    name: String(from),
    title: insight.unit === 'day' ? formatWeekday(pages.origin + from) : 'Week',
    note: formatDate(pages.origin + from),
  })),
);

const choose = (name: string, from: number): void => void (insight.cell = { name, time: Math.max(0, from) });
const chosen = computed<Cell | null>({
  get: () => insight.cell && { row: insight.cell.name, column: String(pages.periods[pages.column]?.[0]) },
  set: (cell) => choose(cell!.row, Number(cell!.column)),
});

function turnPage(step: number): void {
  const period = pages.periods[pages.column + step];
  if (period) choose(insight.cell!.name, period[0]);
}

function lookOf(row: number, column: number): CellLook {
  const { name, loads } = pages.rows[row];
  const load = loads[column];
  return {
    class: { absent: load.open === 0, full: busyShare(load) >= BOTTLENECK_SHARE, muted: busyShare(load) === 0 },
    about: `${name}, ${describePeriod(pages.origin + pages.shown[column][0], insight.unit)}: ${describeLoad(load)}`,
  };
}
</script>

<template>
  <CellGrid
    v-slot="{ row, column }"
    v-model="chosen"
    label="Load"
    :corner="pages.grouping() === 'machine' ? 'Machine' : 'Work center'"
    :rows
    :columns
    :least-width="COLUMN_WIDTH"
    :look-of
    @beyond="turnPage"
  >
    <template v-for="(load, key) in [pages.rows[row].loads[column]]" :key>
      <template v-if="load.open > 0">{{ describeShare(load) }}<LoadBar class="share" :load /></template>
      <small v-else>closed</small>
    </template>
  </CellGrid>
</template>

<style scoped>
.share {
  margin-top: 3px;
}
</style>
