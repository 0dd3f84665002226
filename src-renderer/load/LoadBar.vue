<script setup lang="ts">
import type { Load } from '../../src-core/insight/load';

const { load } = defineProps<{ load: Load }>();
const width = (seconds: number): string => `${(100 * seconds) / (load.open || 1)}%`;
</script>

<template>
  <span class="bar">
    <i class="run" :style="{ width: width(load.run) }" /><i class="setup" :style="{ width: width(load.setup) }" />
  </span>
</template>

<style scoped>
.bar {
  display: flex;
  height: 6px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--line);
}
.run {
  background: var(--work-lit);
}
.setup {
  background: repeating-linear-gradient(120deg, var(--text) 0 1.5px, var(--setup) 1.5px 3px);
}
</style>
