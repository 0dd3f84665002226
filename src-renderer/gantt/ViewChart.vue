<script setup lang="ts">
// A chart to look at: it pans, zooms and selects an order, and nothing in it can be moved.
import { computed, ref, shallowRef, useTemplateRef } from 'vue';
import type { Operation } from '../../src-core/schedule/schedule';
import { formatMoment } from '../format';
import GanttDetails from './GanttDetails.vue';
import RowScrollbar from './RowScrollbar.vue';
import { targetAt, timeAt } from './scene';
import { SHORTEST_DRAG, type Point } from './use-chart-input';
import { useDrawing } from './use-drawing';
import { pressKey, turnWheel, viewKeys, type MovableChart } from './view-controls';
import { AXIS_HEIGHT } from './viewport';

/** `frame` is the box that its details have to stay within. */
const { chart, name, frame } = defineProps<{ chart: MovableChart; name: string; frame: HTMLElement | null }>();
const emit = defineEmits<{ select: [order: string | null] }>();
defineSlots<{ default(props: { operation?: Operation }): unknown }>();
const [canvas, scene] = [useTemplateRef('canvas'), chart.scene];
const keys = { ...viewKeys(chart), Escape: () => emit('select', null) };

const [pointer, isDragging] = [shallowRef<Point | null>(null), ref(false)];
let pressed: Point | null = null;
const pointed = computed(() => {
  const target = pointer.value && !isDragging.value && targetAt(scene.value, pointer.value.x, pointer.value.y);
  return target ? { ...target, ...pointer.value! } : null;
});
useDrawing(canvas, scene, () => pointed.value?.operation ?? null);

const pointOf = ({ offsetX, offsetY }: PointerEvent): Point => ({
  x: offsetX - scene.value.namesWidth,
  y: offsetY - AXIS_HEIGHT,
});

function press(event: PointerEvent): void {
  pressed = pointer.value = pointOf(event);
  canvas.value?.setPointerCapture(event.pointerId);
}

function move(event: PointerEvent): void {
  const point = (pointer.value = pointOf(event));
  if (!pressed) return;
  isDragging.value ||= Math.hypot(point.x - pressed.x, point.y - pressed.y) >= SHORTEST_DRAG;
  if (!isDragging.value) return;
  chart.pan(pressed.x - point.x, pressed.y - point.y);
  pressed = point;
}

function release(): void {
  if (pressed && !isDragging.value) emit('select', pointed.value?.order.order.id ?? null);
}

function letGo(): void {
  [pressed, isDragging.value] = [null, false];
}

const headroom = (): number => canvas.value!.getBoundingClientRect().top - frame!.getBoundingClientRect().top;

const description = computed(() => {
  const { plan, width } = scene.value;
  const [from, to] = [0, width].map((x) => formatMoment(plan.plant.origin + timeAt(scene.value, x)));
  return `Gantt chart of ${name}, ${from} to ${to}`;
});
</script>

<template>
  <canvas
    ref="canvas"
    role="application"
    tabindex="0"
    :aria-label="description"
    :style="{ cursor: isDragging ? 'grabbing' : pointed ? 'pointer' : 'grab' }"
    @pointerdown="press"
    @pointermove="move"
    @pointerup="release"
    @lostpointercapture="letGo"
    @pointerleave="pointer = null"
    @wheel="turnWheel(chart, $event)"
    @keydown="pressKey(keys, $event)"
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
