<script setup lang="ts">
import { useId, useTemplateRef } from 'vue';
import { useModal } from './use-modal';

defineProps<{ title: string; about?: string; narrow?: boolean }>();
defineEmits<{ close: [] }>();
const id = useId();
useModal(useTemplateRef('dialog'));
</script>

<template>
  <dialog ref="dialog" class="floating screen-only" :class="{ narrow }" :aria-labelledby="id" @cancel="$emit('close')">
    <header>
      <h2 :id>{{ title }}</h2>
      <p v-if="about" class="muted">{{ about }}</p>
    </header>
    <slot />
    <footer><slot name="actions" /></footer>
  </dialog>
</template>

<style scoped>
dialog[open] {
  display: flex;
  flex-direction: column;
  gap: 14px;
  width: 780px;
  max-height: 88vh;
  padding: 20px 24px;
}
dialog.narrow {
  width: 440px;
}
h2 {
  font-size: 16px;
  font-weight: 600;
}
footer {
  display: flex;
  justify-content: end;
  gap: 8px;
}
</style>
