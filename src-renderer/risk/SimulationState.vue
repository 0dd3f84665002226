<script setup lang="ts">
import type { Simulation } from './use-risks';

defineProps<{ simulation: Pick<Simulation, 'progress' | 'problem'> }>();
</script>

<template>
  <p v-if="simulation.problem" class="empty" role="alert">{{ simulation.problem }}</p>
  <label v-else class="empty">Simulating…<progress :value="simulation.progress" /></label>
</template>

<style scoped>
progress {
  display: block;
  width: 220px;
  margin-top: 6px;
}
</style>
