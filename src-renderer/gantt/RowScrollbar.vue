<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import type { Scene } from './scene';
import { AXIS_HEIGHT } from './viewport';

const { scene } = defineProps<{ scene: Scene }>();
const emit = defineEmits<{ scroll: [down: number] }>();
const scrollbar = useTemplateRef('scrollbar');

// It is an empty element as tall as the rows; it and the viewport follow each other.
const lead = (): number => (scrollbar.value?.scrollTop ?? 0) - scene.view.top;
watchPostEffect(() => {
  if (Math.abs(lead()) >= 1) scrollbar.value?.scrollTo({ top: scene.view.top });
});
function onScroll(): void {
  if (Math.abs(lead()) >= 1) emit('scroll', lead());
}
</script>

<template>
  <div
    ref="scrollbar"
    class="scrollbar"
    tabindex="-1"
    :style="{ top: `${AXIS_HEIGHT}px`, height: `${scene.height}px` }"
    @scroll="onScroll"
  >
    <div :style="{ height: `${scene.rows.length * scene.rowHeight}px` }" />
  </div>
</template>

<style scoped>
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
