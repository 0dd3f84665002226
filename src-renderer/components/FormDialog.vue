<script setup lang="ts">
import { useId } from 'vue';
import ModalDialog from './ModalDialog.vue';

/** With `staysOpen`, whoever takes the answers closes it, since they may be refused. */
const props = defineProps<{ title: string; about: string; action: string; isReady: boolean; staysOpen?: boolean }>();
const emit = defineEmits<{ submit: []; close: [] }>();
const id = useId();

function submit(): void {
  emit('submit');
  if (!props.staysOpen) emit('close');
}
</script>

<template>
  <ModalDialog :title :about narrow @close="emit('close')" @keydown.esc.stop>
    <form :id @submit.prevent="submit"><slot /></form>
    <template #actions>
      <button class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :form="id" :disabled="!isReady">{{ action }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
form {
  display: grid;
  gap: 8px;
}
form :deep(label) {
  display: grid;
  grid-template-columns: 110px 1fr;
  align-items: center;
}
</style>
