<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import type { Allocation } from '../../src-core/allocation/allocation';
import { isFull, loadShareOf, machineLoads } from '../../src-core/allocation/views';
import { formatHours, formatPercent } from '../format';
import type { CellLook } from '../load/cell';
import CellGrid from '../load/CellGrid.vue';
import { useAllocationStore } from '../stores/allocation';
import GridFrame, { type Legend } from './GridFrame.vue';
import LotList from './LotList.vue';
import ShareBar from './ShareBar.vue';
import { dayHeadings, dayName } from './wording';

const LEGEND: Legend = [
  { tint: 'used', meaning: 'Full' },
  { tint: 'owed', icon: TriangleAlert, meaning: 'Full, and an order is short for it' },
];

const { allocation } = defineProps<{ allocation: Allocation }>();
const store = useAllocationStore();
const loads = computed(() => machineLoads(allocation));
const rows = computed(() =>
  loads.value.map((load) => ({
    name: load.machine,
    title: load.machine,
    note: `${formatPercent(loadShareOf(load))} in all`,
  })),
);
const columns = computed(() => dayHeadings(allocation));
const shortDays = computed(() => {
  const machines = allocation.whole.shortfall.flatMap((short) => short.machines);
  return new Set(machines.flatMap(({ machine, fullDays }) => fullDays.map((day) => `${day} ${machine}`)));
});

const isShort = (row: number, day: number): boolean => shortDays.value.has(`${day} ${loads.value[row].machine}`);
const shareAt = (row: number, day: number): number => loads.value[row].load[day] / loads.value[row].capacity[day];

function describe(row: number, day: number): string {
  const { capacity, load } = loads.value[row];
  if (capacity[day] === 0) return 'closed';
  const hours = `${formatHours(load[day])} of ${formatHours(capacity[day])}`;
  return `${formatPercent(shareAt(row, day))}, ${hours}${isShort(row, day) ? ', and an order is short for it' : ''}`;
}

function lookOf(row: number, day: number): CellLook {
  const { machine, capacity } = loads.value[row];
  return {
    class: {
      absent: capacity[day] === 0,
      used: isFull(loads.value[row], day),
      owed: isShort(row, day),
    },
    about: `${machine}, ${dayName(allocation, day)}: ${describe(row, day)}`,
  };
}

const chosen = computed(() => {
  const [row, day] = [
    rows.value.findIndex(({ name }) => name === store.machineDay?.row),
    Number(store.machineDay?.column),
  ];
  if (row < 0 || day >= allocation.days) return null;
  const machine = rows.value[row].name;
  return { row, day, machine, lots: allocation.whole.lots.filter((lot) => lot.machine === machine && lot.day === day) };
});
</script>

<template>
  <GridFrame :legend="LEGEND" details-label="Selected day">
    <CellGrid
      v-slot="{ row, column }"
      v-model="store.machineDay"
      label="Load by day"
      corner="Machine"
      :rows
      :columns
      :least-width="62"
      :look-of
    >
      <template v-if="loads[row].capacity[column] > 0">
        <span class="figure" :class="{ muted: shareAt(row, column) === 0 }"
          ><TriangleAlert v-if="isShort(row, column)" />{{ formatPercent(shareAt(row, column)) }}</span
        >
        <ShareBar :share="shareAt(row, column)" /> </template
      ><small v-else class="muted">closed</small></CellGrid
    >
    <template #details>
      <template v-if="chosen">
        <h2>{{ chosen.machine }}, {{ dayName(allocation, chosen.day) }}</h2>
        <p>Load: {{ describe(chosen.row, chosen.day) }}.</p>
        <LotList :lots="chosen.lots" what="Item" :what-of="({ item }) => item" />
      </template>
      <p v-else class="muted">Choose a day to see what the machine makes then.</p>
    </template>
  </GridFrame>
</template>
