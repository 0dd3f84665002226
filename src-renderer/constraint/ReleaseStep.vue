<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Analysis, JobRelease, MaterialRelease } from '../../src-core/dbr/analysis';
import LongTable from '../components/LongTable.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { formatDue, formatHours, formatMoment, formatQuantity } from '../format';

const { analysis } = defineProps<{ analysis: Analysis }>();
const list = ref<'releases' | 'jobReleases' | 'orders'>(analysis.releases.length > 0 ? 'releases' : 'jobReleases');
const LISTS = [
  { value: 'releases' as const, label: 'Material to buy' },
  { value: 'jobReleases' as const, label: 'Jobs to start' },
  { value: 'orders' as const, label: 'Orders' },
];
const ORDER_HEADERS = ['Order', 'Item', 'Scheduled', 'Due', 'Ships, if nothing queues', 'Lead time, in working time'];
const releases = computed((): (JobRelease | MaterialRelease)[] =>
  list.value === 'orders' ? [] : analysis[list.value],
);
const headers = computed(() => [
  'Release',
  'Item',
  'Order',
  list.value === 'releases' ? 'Order by' : 'First step at',
  'Remark',
]);
const at = (time: number): string => formatMoment(analysis.origin + time);
const lateness = ({ minute }: JobRelease | MaterialRelease): string =>
  minute < 0
    ? `Late: it was needed ${formatHours(-minute)} of working time ago`
    : 'Late: its Lead days do not allow it';
</script>

<template>
  <SegmentedControl v-model="list" class="lists" label="List" :options="LISTS" />
  <LongTable
    v-if="list === 'orders'"
    v-slot="{ row }"
    label="Orders scheduled"
    :headers="ORDER_HEADERS"
    :rows="analysis.orders"
  >
    <tr>
      <td>{{ row.order }}</td>
      <td>{{ row.item }}</td>
      <td :class="{ bad: row.scheduled < row.quantity }">
        {{ formatQuantity(row.scheduled) }} of {{ formatQuantity(row.quantity) }}
      </td>
      <td>{{ row.due === null ? '–' : formatDue(analysis.origin + row.due) }}</td>
      <td>
        {{ row.ships === null ? '–' : at(row.ships) }}
        <span v-if="(row.ships ?? -Infinity) > (row.due ?? Infinity)" class="bad">late</span>
      </td>
      <td>{{ row.leadMinutes === null ? '–' : formatHours(row.leadMinutes) }}</td>
    </tr>
  </LongTable>
  <p v-else-if="releases.length === 0" class="empty">
    {{ list === 'releases' ? 'Nothing has to be bought.' : 'No job has to be started off the drum.' }}
  </p>
  <LongTable v-else :key="list" v-slot="{ row }" label="Release list" :headers :rows="releases">
    <tr>
      <td>
        <strong>{{ at(row.at) }}</strong>
      </td>
      <td>{{ formatQuantity(row.quantity) }} × {{ row.item }}</td>
      <td>{{ row.order }}</td>
      <td>{{ 'orderBy' in row ? at(row.orderBy) : row.resource }}</td>
      <td class="wide bad">{{ row.late ? lateness(row) : '' }}</td>
    </tr>
  </LongTable>
</template>

<style scoped>
.lists {
  align-self: start;
}
</style>
