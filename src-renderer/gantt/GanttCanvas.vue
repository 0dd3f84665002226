<script setup lang="ts">
import { useDevicePixelRatio } from '@vueuse/core';
import { computed, nextTick, onUnmounted, useTemplateRef, watch, watchPostEffect } from 'vue';
import { formatMoment } from '../format';
import { usePalette } from '../shell/palette';
import ChartMenu from '../steer/ChartMenu.vue';
import MoveEffect from '../steer/MoveEffect.vue';
import SteerOverlay from '../steer/SteerOverlay.vue';
import { useDrag } from '../steer/use-drag';
import { useMove } from '../steer/use-move';
import { makeBrush } from './brush';
import { drawChart } from './draw-chart';
import GanttDetails from './GanttDetails.vue';
import PointerCard from './PointerCard.vue';
import { timeAt } from './scene';
import type { Chart } from './use-chart';
import { useChartInput } from './use-chart-input';
import { AXIS_HEIGHT } from './viewport';

const props = defineProps<{ chart: Chart }>();
const scene = computed(() => props.chart.scene.value);
const canvas = useTemplateRef('canvas');
const scrollbar = useTemplateRef('scrollbar');
const palette = usePalette();
const { pixelRatio } = useDevicePixelRatio();
const move = useMove();
const { trial } = move;
const { pointed, pointer, dragging, held, subject } = useChartInput(canvas, props.chart, useDrag(props.chart, move));
const brush = computed(() => canvas.value && makeBrush(canvas.value, palette.value, pixelRatio.value));

function draw(): void {
  if (!canvas.value || !brush.value) return;
  const { namesWidth, width, height } = scene.value;
  const [across, down] = [namesWidth + width, AXIS_HEIGHT + height].map((length) =>
    Math.floor(length * pixelRatio.value),
  );
  if (canvas.value.width !== across || canvas.value.height !== down) {
    Object.assign(canvas.value, { width: across, height: down });
    // One pixel of the canvas for each of the screen, or the browser would blur it by scaling.
    Object.assign(canvas.value.style, {
      width: `${across / pixelRatio.value}px`,
      height: `${down / pixelRatio.value}px`,
    });
  }
  drawChart(brush.value, scene.value, pointed.value?.operation ?? null);
}

let frame = 0;
watch([scene, brush, () => pointed.value?.operation], () => {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(draw);
});
onUnmounted(() => cancelAnimationFrame(frame));

// The scrollbar is an empty element as tall as the rows; it and the viewport follow each other.
const scrollbarLead = (): number => (scrollbar.value?.scrollTop ?? 0) - scene.value.view.top;
watchPostEffect(() => {
  if (Math.abs(scrollbarLead()) >= 1) scrollbar.value?.scrollTo({ top: scene.value.view.top });
});
function onScroll(): void {
  if (Math.abs(scrollbarLead()) >= 1) props.chart.pan(0, scrollbarLead());
}

async function closeMenu(): Promise<void> {
  subject.value = null;
  await nextTick();
  canvas.value?.focus();
}

const description = computed(() => {
  const [from, to] = [0, scene.value.width].map((x) =>
    formatMoment(scene.value.plan.plant.origin + timeAt(scene.value, x)),
  );
  return `Gantt chart by ${scene.value.grouping}, ${from} to ${to}`;
});
</script>

<template>
  <canvas
    ref="canvas"
    role="application"
    tabindex="0"
    :aria-label="description"
    :style="{ cursor: dragging ? 'grabbing' : pointed ? 'pointer' : 'grab' }"
  />
  <div
    ref="scrollbar"
    class="scrollbar"
    tabindex="-1"
    :style="{ top: `${AXIS_HEIGHT}px`, height: `${scene.height}px` }"
    @scroll="onScroll"
  >
    <div :style="{ height: `${scene.rows.length * scene.rowHeight}px` }" />
  </div>
  <SteerOverlay :scene :move :held />
  <GanttDetails v-if="pointed" :pointed :scene />
  <PointerCard v-if="trial && pointer" class="effect" :point="pointer" :scene :gap="scene.rowHeight">
    <MoveEffect :trial :origin="scene.plan.plant.origin" />
  </PointerCard>
  <ChartMenu v-if="subject" :subject :plan="scene.plan" @close="closeMenu" />
</template>

<style scoped>
canvas {
  position: absolute;
  touch-action: none;
}
.effect {
  padding: 8px 12px;
}
.scrollbar {
  position: absolute;
  left: 100%;
  width: var(--scrollbar-width);
  overflow: hidden auto;
  scrollbar-width: auto;
  scrollbar-color: auto;
}
.scrollbar::-webkit-scrollbar {
  width: var(--scrollbar-width);
}
.scrollbar::-webkit-scrollbar-thumb {
  min-height: 32px;
  border: 3px solid var(--surface);
  border-radius: 6px;
  background: var(--line-strong);
}
.scrollbar div {
  width: 1px;
}
</style>
