<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; name: string }>();
</script>

<template>
  <button>
    <component :is="icon" />
    <strong class="clipped">{{ name }}</strong>
    <span class="about muted"><slot /></span>
  </button>
</template>

<style scoped>
button {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: center;
  gap: 1px 10px;
  width: 100%;
  padding: 8px 10px;
  border-radius: 6px;
}
button:hover {
  background: var(--hover);
}
.lucide {
  color: var(--accent);
}
.about {
  display: grid;
  grid-column: 2;
  font-size: 12px;
}
</style>
