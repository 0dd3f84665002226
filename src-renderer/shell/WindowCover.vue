<script setup lang="ts">
defineProps<{ title: string }>();
</script>

<template>
  <div class="cover screen-only">
    <div class="floating">
      <h2>{{ title }}</h2>
      <p v-if="$slots.default" class="muted"><slot /></p>
      <slot name="below" />
    </div>
  </div>
</template>

<style scoped>
.cover {
  position: fixed;
  inset: 0;
  z-index: 10;
  display: grid;
  place-items: center;
  background: color-mix(in srgb, var(--ground) 75%, transparent);
  /* The delay keeps a short wait from flashing. */
  animation: appear 0.12s 0.12s backwards;
}
.floating {
  display: grid;
  gap: 6px;
  max-width: 440px;
  padding: 20px 24px;
}
h2 {
  font-size: 15px;
  font-weight: 600;
}
@keyframes appear {
  from {
    opacity: 0;
  }
}
</style>
