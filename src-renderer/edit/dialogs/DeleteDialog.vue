<script setup lang="ts">
import ModalDialog from '../../components/ModalDialog.vue';
import { counted } from '../../format';
import type { Deletion } from '../codes-store';
import UseTable from './UseTable.vue';

defineProps<{ deletion: Deletion }>();
defineEmits<{ close: [] }>();
</script>

<template>
  <ModalDialog
    :title="`${deletion.label}?`"
    :about="`It is used by ${counted(deletion.affected.length, 'other row')}. Undo brings everything back.`"
    @close="$emit('close')"
  >
    <UseTable :uses="deletion.affected" fates @leave="$emit('close')" />
    <template #actions>
      <button class="button" autofocus @click="$emit('close')">Go back</button>
      <button v-if="deletion.alone" class="button" @click="deletion.alone()">Only take it off this list</button>
      <button class="button primary" @click="deletion.withAll()">Delete all of this</button>
    </template>
  </ModalDialog>
</template>
