<script setup lang="ts">
import { useDevicePixelRatio } from '@vueuse/core';
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import type { Scene } from '../gantt/scene';
import { AXIS_HEIGHT } from '../gantt/viewport';
import type { PlannedOperation } from '../plan/plan-index';
import { usePalette } from '../shell/palette';
import { drawMarks, markedIn } from './draw-marks';
import { drawMove } from './draw-move';
import type { Move } from './use-move';

const { scene, move, held } = defineProps<{ scene: Scene; move: Move; held: PlannedOperation | null }>();
const [canvas, palette, { pixelRatio }] = [useTemplateRef('canvas'), usePalette(), useDevicePixelRatio()];
const plan = computed(() => scene.plan);
const marked = computed(() => markedIn(plan.value));

watchPostEffect(() => {
  if (!canvas.value) return;
  const ratio = pixelRatio.value;
  const [width, height] = [scene.namesWidth + scene.width, scene.height].map((length) => Math.floor(length * ratio));
  if (canvas.value.width !== width || canvas.value.height !== height) Object.assign(canvas.value, { width, height });
  const context = canvas.value.getContext('2d')!;
  context.reset();
  context.setTransform(ratio, 0, 0, ratio, Math.round(scene.namesWidth * ratio), 0);
  drawMarks(context, palette.value, scene, marked.value);
  context.clearRect(-scene.namesWidth, 0, scene.namesWidth - 1, scene.height);
  if (held) drawMove(context, palette.value, scene, move, held);
});
</script>

<template>
  <canvas
    v-if="held || marked.length > 0"
    ref="canvas"
    aria-hidden="true"
    :style="{ top: `${AXIS_HEIGHT}px`, width: `${scene.namesWidth + scene.width}px`, height: `${scene.height}px` }"
  />
</template>

<style scoped>
canvas {
  position: absolute;
  pointer-events: none;
}
</style>
