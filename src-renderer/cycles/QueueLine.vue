<script setup lang="ts">
// A queue against its trigger, small enough for a row. The row's cells give the figures.
import { computed } from 'vue';
import type { Reading } from '../../src-core/cycles/advice';

const { readings, queue } = defineProps<{ readings: Reading[]; queue: number }>();
const [WIDTH, HEIGHT] = [1000, 100];

const lines = computed(() => {
  const end = readings.at(-1)!.time || 1;
  const most = Math.max(1, ...readings.map(({ waiting, triggers }) => Math.max(waiting[queue], triggers[queue])));
  const pointsOf = (part: 'waiting' | 'triggers'): string =>
    readings
      .map((reading) => [(WIDTH * reading.time) / end, HEIGHT * (1 - Math.max(0, reading[part][queue]) / most)])
      .map(([x, y]) => `${Math.round(x)},${Math.round(y)}`)
      .join(' ');
  return { waiting: pointsOf('waiting'), trigger: pointsOf('triggers') };
});
</script>

<template>
  <svg :viewBox="`0 0 ${WIDTH} ${HEIGHT}`" preserveAspectRatio="none" aria-hidden="true">
    <polyline class="trigger" :points="lines.trigger" />
    <polyline :points="lines.waiting" />
  </svg>
</template>

<style scoped>
svg {
  display: block;
  width: 100%;
  height: 19px;
  overflow: visible;
}
polyline {
  fill: none;
  stroke: var(--accent);
  stroke-width: 1.25;
  vector-effect: non-scaling-stroke;
}
.trigger {
  stroke: var(--bad);
  stroke-width: 1;
  stroke-dasharray: 4 3;
}
</style>
