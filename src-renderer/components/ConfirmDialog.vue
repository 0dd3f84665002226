<script setup lang="ts">
import ModalDialog from './ModalDialog.vue';

defineProps<{ title: string; about: string; action: string }>();
defineEmits<{ confirm: []; close: [] }>();
</script>

<template>
  <ModalDialog :title :about narrow @close="$emit('close')">
    <template #actions>
      <button class="button" autofocus @click="$emit('close')">Go back</button>
      <button class="button primary" @click="$emit('confirm')">{{ action }}</button>
    </template>
  </ModalDialog>
</template>
