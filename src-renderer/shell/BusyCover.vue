<script setup lang="ts">
import { useAppStore } from '../stores/app';
import { useFilesStore } from '../stores/files';
import { useImportStore } from '../stores/import';
import WindowCover from './WindowCover.vue';

const [app, files, imports] = [useAppStore(), useFilesStore(), useImportStore()];
</script>

<template>
  <WindowCover role="status" :title="`${app.work?.activity ?? files.busy}…`">
    <template #below>
      <!-- A new element, since one that has had a value does not go back to having none. -->
      <progress v-if="typeof app.work?.share === 'number'" :value="app.work.share" aria-label="Progress" />
      <progress v-else aria-label="Progress" />
      <button v-if="files.mayCancel && typeof app.work?.share === 'number'" class="button" @click="imports.cancel()">
        Cancel
      </button>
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
