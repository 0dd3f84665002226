<script setup lang="ts">
import { computed, onMounted, useTemplateRef } from 'vue';
import { tidy } from '../../src-core/plant/cells/raw-cell';
import ModalDialog from './ModalDialog.vue';

const { problem = undefined } = defineProps<{ title: string; about: string; action: string; problem?: string }>();
const emit = defineEmits<{ confirm: [name: string]; close: [] }>();
const name = defineModel<string>({ required: true });
const field = useTemplateRef('field');
const isReady = computed(() => tidy(name.value) !== '' && !problem);
const confirm = (): unknown => isReady.value && emit('confirm', tidy(name.value));
onMounted(() => field.value?.select());
</script>

<template>
  <ModalDialog :title :about narrow @close="emit('close')">
    <input
      ref="field"
      v-model="name"
      class="field"
      aria-label="Name"
      :aria-invalid="!!problem"
      autofocus
      @keydown.enter.prevent="$event.isComposing || confirm()"
    />
    <p v-if="problem" class="bad" role="alert">{{ problem }}</p>
    <template #actions>
      <button class="button" @click="emit('close')">Go back</button>
      <button class="button primary" :disabled="!isReady" @click="confirm">{{ action }}</button>
    </template>
  </ModalDialog>
</template>
