<script setup lang="ts">
import { computed } from 'vue';
import type { Operation } from '../../../src-core/schedule/schedule';
import { formatPeriod } from '../../format';
import ViewChart from '../../gantt/ViewChart.vue';
import { useComparisonStore } from '../../stores/comparison';
import type { Lane } from './lanes';
import type { LinkedCharts } from './use-linked-charts';

/** `frame` is the box that all the charts scroll in. */
const { charts, lanes, position } = defineProps<{
  charts: LinkedCharts;
  lanes: Lane[];
  position: number;
  frame: HTMLElement | null;
}>();
const comparison = useComparisonStore();
const chart = { ...charts, scene: computed(() => charts.scenes.value[position]) };

/** Where that work is in the plans that this one is held against. */
function elsewhere(operation?: Operation): string[] {
  const { origin } = lanes[position].plan.plant;
  const others = position > 0 ? [{ ...lanes[position], side: lanes[0].side }] : lanes.slice(1);
  return others.map(({ side, counterparts }) => {
    const other = operation && counterparts.get(operation);
    const place = other ? `${other.machine}, ${formatPeriod(origin + other.start, origin + other.end)}` : 'no such lot';
    return `${side.name}: ${place}`;
  });
}
</script>

<template>
  <ViewChart
    v-slot="{ operation }"
    :chart
    :name="lanes[position].side.name"
    :frame
    @select="comparison.selectedOrder = $event"
  >
    <p v-for="(text, index) in elsewhere(operation)" :key="index">{{ text }}</p>
  </ViewChart>
</template>
