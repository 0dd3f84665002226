<script setup lang="ts">
import { useTimeoutFn } from '@vueuse/core';
import { watch } from 'vue';
import { useAppStore } from '../stores/app';
import { useHistoryStore } from '../stores/history';

const SHOWN_MILLISECONDS = 6000;

const [app, history] = [useAppStore(), useHistoryStore()];
const { start, stop } = useTimeoutFn(() => (app.notice = null), SHOWN_MILLISECONDS, { immediate: false });
// It stays while it is pointed at, or has the focus.
watch(
  () => app.notice,
  (notice) => notice && start(),
);
</script>

<template>
  <div class="place screen-only" role="status" aria-label="Notice">
    <div
      v-if="app.notice"
      class="floating"
      @pointerenter="stop"
      @pointerleave="start()"
      @focusin="stop"
      @focusout="start()"
    >
      {{ app.notice.text }}
      <button v-if="app.notice.offersUndo" class="link" @click="history.travel('undo')">Undo</button>
    </div>
  </div>
</template>

<style scoped>
.place {
  position: fixed;
  bottom: 44px;
  left: 50%;
  z-index: 5;
  translate: -50%;
}
.floating {
  display: flex;
  gap: 14px;
  padding: 9px 16px;
}
</style>
