<script setup lang="ts">
import type { Item } from '../../src-core/plant/model';
import { flowOf } from './flow-tree';
import FlowBranch from './FlowBranch.vue';

defineProps<{ product: Item; drum: string[] }>();
</script>

<template>
  <div class="flow" role="group" :aria-label="`Flow of ${product.id}`">
    <p>
      <strong>How {{ product.id }} is made</strong>
      <span class="muted"
        >From its material on the left, with each step’s minutes per unit.{{
          drum.length ? ' ◆ marks the constraint.' : ''
        }}</span
      >
    </p>
    <div tabindex="0" role="region" aria-label="Diagram"><FlowBranch :node="flowOf(product)" :drum /></div>
  </div>
</template>

<style scoped>
.flow {
  display: flex;
  flex: 1 0 200px;
  flex-direction: column;
  gap: 6px;
  min-height: 0;
  margin: 4px 0 0;
}
p > span {
  margin-left: 8px;
}
div[tabindex] {
  display: grid;
  flex: 1;
  place-content: safe center start;
  padding: 10px 14px;
  overflow: auto;
  border-radius: 6px;
  background: var(--ground);
}
</style>
