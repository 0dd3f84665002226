<script setup lang="ts">
import { onKeyStroke } from '@vueuse/core';
import { useAppStore } from '../stores/app';
import { useFilesStore } from '../stores/files';
import WindowCover from './WindowCover.vue';

const [app, files] = [useAppStore(), useFilesStore()];
onKeyStroke('Escape', () => files.cancel?.());
</script>

<template>
  <WindowCover role="status" :title="`${app.work?.activity ?? files.busy}…`">
    <template #below>
      <!-- A new element, since one that has had a value does not go back to having none. -->
      <progress v-if="typeof app.work?.share === 'number'" :value="app.work.share" aria-label="Progress" />
      <progress v-else aria-label="Progress" />
      <button v-if="files.cancel" class="button" title="Cancel (Esc)" @click="files.cancel()">Cancel</button>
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
