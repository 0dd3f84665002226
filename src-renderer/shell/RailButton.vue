<script setup lang="ts">
import type { Component } from 'vue';

/** A `compact` one shows only its icon. */
defineProps<{ icon: Component; label: string; compact?: boolean }>();
</script>

<template>
  <button :class="{ compact }" :aria-label="compact ? label : undefined">
    <component :is="icon" /><template v-if="!compact">{{ label }}</template>
  </button>
</template>

<style scoped>
/* In a low window the buttons give up their padding, and then their icons, so that all stay in sight. */
button {
  display: grid;
  flex: 0 1 48px;
  place-content: center;
  justify-items: center;
  gap: 1px;
  min-height: 33px;
  border-radius: 6px;
  color: var(--muted);
  font-size: 11px;
  line-height: 1.1;
  letter-spacing: -0.02em;
  white-space: nowrap;
}
button.compact {
  min-height: 28px;
}
@media (max-height: 679px) {
  button {
    min-height: 24px;
  }
  button:not(.compact) .lucide {
    display: none;
  }
}
button:hover:enabled {
  background: var(--hover);
}
button[aria-current]:enabled {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
  letter-spacing: -0.06em;
}
.lucide {
  width: 17px;
  height: 17px;
  stroke-width: 1.75;
}
</style>
