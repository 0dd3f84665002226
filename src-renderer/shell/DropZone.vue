<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { ref } from 'vue';
import { useFilesStore } from '../stores/files';
import WindowCover from './WindowCover.vue';

const files = useFilesStore();
// A drag enters each element before it leaves the last, so only the count tells when it has left the window.
const depth = ref(0);

function onFileDrag(
  name: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
  react?: (transfer: DataTransfer) => void,
): void {
  useEventListener(name, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    react?.(event.dataTransfer);
  });
}

onFileDrag('dragover');
onFileDrag('dragenter', () => depth.value++);
onFileDrag('dragleave', () => (depth.value = Math.max(0, depth.value - 1)));
onFileDrag('drop', (transfer) => {
  depth.value = 0;
  void files.openDropped(transfer);
});
</script>

<template>
  <WindowCover v-if="depth > 0" class="drop" title="Drop to open or import">
    A workbook, CSV files, a folder of them, or a .plant file.
  </WindowCover>
</template>

<style scoped>
.drop {
  outline: 2px dashed var(--accent);
  outline-offset: -12px;
  pointer-events: none;
}
</style>
