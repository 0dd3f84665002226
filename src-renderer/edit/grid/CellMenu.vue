<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import type { Action } from './sheet';

const { x, y } = defineProps<{ actions: Action[]; x: number; y: number }>();
const emit = defineEmits<{ close: [] }>();
const menu = useTemplateRef('menu');

onMounted(() => {
  const { style, offsetWidth, offsetHeight } = menu.value!;
  style.left = `${Math.min(x, innerWidth - offsetWidth - 4)}px`;
  style.top = `${Math.min(y, innerHeight - offsetHeight - 4)}px`;
  step(0);
});

function step(by: number): void {
  const items = [...menu.value!.querySelectorAll('button')];
  const current = items.findIndex((item) => item === document.activeElement);
  items.at((Math.max(0, current) + by) % items.length)?.focus();
}

function choose(action: Action): void {
  emit('close');
  action.run();
}
</script>

<template>
  <div
    ref="menu"
    class="floating menu"
    role="menu"
    aria-label="Cell"
    @focusout="menu?.contains($event.relatedTarget as Node) || emit('close')"
    @keydown.esc="emit('close')"
    @keydown.down.prevent="step(1)"
    @keydown.up.prevent="step(-1)"
    @mousedown.prevent
    @contextmenu.prevent
  >
    <button v-for="action in actions" :key="action.label" role="menuitem" @click="choose(action)">
      <span class="clipped">{{ action.label }}</span>
      <span class="muted">{{ action.keys }}</span>
    </button>
  </div>
</template>

<style scoped>
.menu {
  position: fixed;
  z-index: 5;
  width: max-content;
  max-width: 360px;
  padding: 4px;
}
.menu > button {
  display: flex;
  justify-content: space-between;
  gap: 24px;
}
</style>
