<script setup lang="ts">
// A queue against its trigger, small enough for a row. The row's cells give the figures.
import { useElementVisibility } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import { useCyclesStore } from '../stores/cycles';
import { levelsOf } from './queue-levels';

const { queue } = defineProps<{ queue: number }>();
const store = useCyclesStore();
const [WIDTH, HEIGHT] = [1000, 100];

const isInSight = useElementVisibility(useTemplateRef<SVGElement>('box'));

const lines = computed(() => {
  if (!isInSight.value || !store.advised) return null;
  const levels = levelsOf(store.advised, queue);
  const end = levels.at(-1)![0] || 1;
  const most = levels.reduce((highest, [, waiting, trigger]) => Math.max(highest, waiting, trigger), 1);
  const pointsOf = (part: 1 | 2): string =>
    levels
      .map((level) => `${Math.round((WIDTH * level[0]) / end)},${Math.round(HEIGHT * (1 - level[part] / most))}`)
      .join(' ');
  return { waiting: pointsOf(1), trigger: pointsOf(2) };
});
</script>

<template>
  <svg ref="box" :viewBox="`0 0 ${WIDTH} ${HEIGHT}`" preserveAspectRatio="none" aria-hidden="true">
    <template v-if="lines">
      <polyline class="trigger" :points="lines.trigger" />
      <polyline :points="lines.waiting" />
    </template>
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
