<script setup lang="ts">
import type { Estimate } from '../../src-core/simulation/estimates';

/** `most` fills the bar. The whisker is the confidence interval. */
const { most = 1, tone = 'work-lit' } = defineProps<{ estimate: Estimate; most?: number; tone?: string }>();
const along = (value: number): string => `${Math.min(100, (100 * value) / (most || 1))}%`;
</script>

<template>
  <span class="bar" aria-hidden="true">
    <i :style="{ width: along(estimate.value), background: `var(--${tone})` }" />
    <b v-if="estimate.high > estimate.low" :style="{ left: along(estimate.low), right: along(most - estimate.high) }" />
  </span>
</template>

<style scoped>
.bar {
  position: relative;
  display: block;
  min-width: 64px;
  height: 8px;
  border-radius: 2px;
  background: var(--hover);
}
i {
  display: block;
  height: 100%;
  border-radius: 2px;
}
b {
  position: absolute;
  inset-block: 1px;
  border-inline: 1px solid var(--text);
  background: linear-gradient(var(--text) 0 0) center / 100% 1px no-repeat;
}
</style>
