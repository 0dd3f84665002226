<script setup lang="ts">
import { computed, nextTick, useTemplateRef } from 'vue';
import ChartMenu from '../steer/ChartMenu.vue';
import MoveEffect from '../steer/MoveEffect.vue';
import SteerOverlay from '../steer/SteerOverlay.vue';
import { useDrag } from '../steer/use-drag';
import { useMove } from '../steer/use-move';
import { periodInSight } from './details';
import GanttDetails from './GanttDetails.vue';
import PointerCard from './PointerCard.vue';
import RowScrollbar from './RowScrollbar.vue';
import type { Chart } from './use-chart';
import { useChartInput } from './use-chart-input';
import { useDrawing } from './use-drawing';

const props = defineProps<{ chart: Chart }>();
const scene = computed(() => props.chart.scene.value);
const canvas = useTemplateRef('canvas');
const move = useMove();
const { trial } = move;
const { pointed, pointer, cursor, held, subject } = useChartInput(canvas, props.chart, useDrag(props.chart, move));
useDrawing(canvas, scene, () => pointed.value?.operation ?? null);

async function closeMenu(): Promise<void> {
  subject.value = null;
  await nextTick();
  canvas.value?.focus();
}
</script>

<template>
  <canvas
    ref="canvas"
    role="application"
    tabindex="0"
    :aria-label="`Gantt chart by ${scene.grouping}, ${periodInSight(scene)}`"
    aria-description="N and P step through the bars, and Enter opens a bar’s menu."
    :style="{ cursor }"
  />
  <RowScrollbar :scene @scroll="chart.pan(0, $event)" />
  <SteerOverlay :scene :move :held />
  <GanttDetails v-if="pointed && !subject" :pointed :scene />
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
</style>
