<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef } from 'vue';
import { formatMoment, formatPeriod } from '../../format';
import GanttDetails from '../../gantt/GanttDetails.vue';
import RowScrollbar from '../../gantt/RowScrollbar.vue';
import { targetAt, timeAt } from '../../gantt/scene';
import { SHORTEST_DRAG, type Point } from '../../gantt/use-chart-input';
import { useDrawing } from '../../gantt/use-drawing';
import { pressKey, turnWheel, viewKeys } from '../../gantt/view-controls';
import { AXIS_HEIGHT } from '../../gantt/viewport';
import { useComparisonStore } from '../../stores/comparison';
import type { Lane } from './lanes';
import type { LinkedCharts } from './use-linked-charts';

/** `frame` is the box that all the charts scroll in. */
const { charts, lanes, position, frame } = defineProps<{
  charts: LinkedCharts;
  lanes: Lane[];
  position: number;
  frame: HTMLElement | null;
}>();
const [comparison, canvas] = [useComparisonStore(), useTemplateRef('canvas')];
const scene = computed(() => charts.scenes.value[position]);
const chart = { ...charts, scene };
const keys = { ...viewKeys(chart), Escape: () => (comparison.selectedOrder = null) };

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
  charts.pan(pressed.x - point.x, pressed.y - point.y);
  pressed = point;
}

function release(): void {
  if (pressed && !isDragging.value) comparison.selectedOrder = pointed.value?.order.order.id ?? null;
}

function letGo(): void {
  [pressed, isDragging.value] = [null, false];
}

const headroom = (): number => canvas.value!.getBoundingClientRect().top - frame!.getBoundingClientRect().top;

/** Where the pointed work is in the plans that this one is held against. */
const elsewhere = computed(() => {
  const [operation, { origin }] = [pointed.value?.operation?.operation, scene.value.plan.plant];
  const others = position > 0 ? [{ ...lanes[position], side: lanes[0].side }] : lanes.slice(1);
  return others.map(({ side, counterparts }) => {
    const other = operation && counterparts.get(operation);
    const place = other ? `${other.machine}, ${formatPeriod(origin + other.start, origin + other.end)}` : 'no such lot';
    return `${side.name}: ${place}`;
  });
});

const description = computed(() => {
  const { plan, width } = scene.value;
  const [from, to] = [0, width].map((x) => formatMoment(plan.plant.origin + timeAt(scene.value, x)));
  return `Gantt chart of ${lanes[position].side.name}, ${from} to ${to}`;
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
  <RowScrollbar :scene @scroll="charts.pan(0, $event)" />
  <GanttDetails v-if="pointed" :pointed :scene :headroom="headroom()">
    <p v-for="(text, index) in elsewhere" :key="index">{{ text }}</p>
  </GanttDetails>
</template>

<style scoped>
canvas {
  position: absolute;
  touch-action: none;
}
</style>
