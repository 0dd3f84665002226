<script setup lang="ts">
defineProps<{ share: number }>();
</script>

<template>
  <i :style="{ '--share': `${100 * Math.max(0, Math.min(1, share))}%` }" />
</template>

<style scoped>
i {
  display: block;
  height: 5px;
  margin-top: 2px;
  border-radius: 2px;
  background: linear-gradient(to right, var(--work-lit) var(--share), var(--line) 0);
}
</style>
