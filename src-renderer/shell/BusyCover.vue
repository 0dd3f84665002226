<script setup lang="ts">
import { onKeyStroke } from '@vueuse/core';
import { computed } from 'vue';
import { useAppStore } from '../stores/app';
import { useFilesStore } from '../stores/files';
import WindowCover from './WindowCover.vue';

const [app, files] = [useAppStore(), useFilesStore()];
// Until the service tells of its progress, it has nothing to cancel.
const mayCancel = computed(() => files.cancel !== null && typeof app.work?.share === 'number');
onKeyStroke('Escape', () => mayCancel.value && files.cancel!());
</script>

<template>
  <WindowCover role="status" :title="`${app.work?.activity ?? files.busy}…`">
    <template #below>
      <!-- A new element, since one that has had a value does not go back to having none. -->
      <progress v-if="typeof app.work?.share === 'number'" :value="app.work.share" aria-label="Progress" />
      <progress v-else aria-label="Progress" />
      <button v-if="mayCancel" class="button" title="Cancel (Esc)" @click="files.cancel!()">Cancel</button>
    </template>
  </WindowCover>
</template>

<style scoped>
progress {
  width: 300px;
}
button {
  justify-self: end;
}
</style>
