<script setup lang="ts">
// A chart to look at: it pans, zooms and selects an order, and nothing in it can be moved.
import { useTemplateRef } from 'vue';
import type { Operation } from '../../src-core/schedule/schedule';
import { periodInSight } from './details';
import GanttDetails from './GanttDetails.vue';
import RowScrollbar from './RowScrollbar.vue';
import type { Target } from './scene';
import { useDrawing } from './use-drawing';
import { usePointing } from './use-pointing';
import type { MovableChart } from './view-controls';

/** `frame` is the box that its details have to stay within. */
const { chart, frame } = defineProps<{ chart: MovableChart; name: string; frame: HTMLElement | null }>();
const emit = defineEmits<{ select: [order: string | null] }>();
defineSlots<{ default(props: { operation?: Operation }): unknown }>();
const [canvas, scene] = [useTemplateRef('canvas'), chart.scene];

const select = (target: Target | null): void => emit('select', target?.order.order.id ?? null);
const { pointed, cursor } = usePointing(canvas, chart, {
  click: select,
  keys: { Enter: (): void => select(pointed.value), Escape: () => select(null) },
});
useDrawing(canvas, scene, () => pointed.value?.operation ?? null);

const headroom = (): number => canvas.value!.getBoundingClientRect().top - frame!.getBoundingClientRect().top;
</script>

<template>
  <canvas
    ref="canvas"
    role="application"
    tabindex="0"
    :aria-label="`Gantt chart of ${name}, ${periodInSight(scene)}`"
    aria-description="N and P step through the bars, and Enter selects an order."
    :style="{ cursor }"
  />
  <RowScrollbar :scene @scroll="chart.pan(0, $event)" />
  <GanttDetails v-if="pointed" :pointed :scene :headroom="headroom()">
    <slot :operation="pointed.operation?.operation" />
  </GanttDetails>
</template>

<style scoped>
canvas {
  position: absolute;
  touch-action: none;
}
</style>
