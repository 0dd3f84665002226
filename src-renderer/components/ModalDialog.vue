<script setup lang="ts">
import { onMounted, useId, useTemplateRef } from 'vue';

defineProps<{ title: string; about?: string; narrow?: boolean }>();
defineEmits<{ close: [] }>();
const [id, dialog] = [useId(), useTemplateRef('dialog')];
onMounted(() => dialog.value?.showModal());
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
  max-height: 80vh;
  padding: 20px 24px;
}
dialog.narrow {
  width: 440px;
}
dialog::backdrop {
  background: #0006;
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
