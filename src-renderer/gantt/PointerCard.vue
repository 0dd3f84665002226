<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import type { Point, Scene } from './scene';
import { AXIS_HEIGHT } from './viewport';

/** `headroom` is how far above the chart it can still be seen. */
const {
  point,
  scene,
  gap = 16,
  headroom = Infinity,
} = defineProps<{ point: Point; scene: Scene; gap?: number; headroom?: number }>();
const { width, height } = useElementSize(useTemplateRef('card'), undefined, { box: 'border-box' });

const place = computed(() => {
  const left = Math.max(0, scene.namesWidth + Math.min(point.x + gap, scene.width - width.value));
  const fitsBelow = point.y + gap + height.value <= scene.height;
  const fitsAbove = AXIS_HEIGHT + point.y - gap - height.value >= -headroom;
  return {
    left: `${left}px`,
    top: `${AXIS_HEIGHT + point.y + (fitsBelow || !fitsAbove ? gap : -gap - height.value)}px`,
  };
});
</script>

<template>
  <div ref="card" class="floating" :style="place"><slot /></div>
</template>

<style scoped>
.floating {
  position: absolute;
  z-index: 2;
  width: max-content;
  min-width: 240px;
  max-width: 420px;
  font-size: 12px;
  overflow-wrap: anywhere;
  pointer-events: none;
}
</style>
