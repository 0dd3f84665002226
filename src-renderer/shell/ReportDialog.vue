<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue';
import ProblemTable from '../components/ProblemTable.vue';
import { useAppStore } from '../stores/app';

const app = useAppStore();
const dialog = useTemplateRef('dialog');
watchPostEffect(() => (app.report ? dialog.value?.showModal() : dialog.value?.close()));
</script>

<template>
  <dialog ref="dialog" class="floating screen-only" aria-labelledby="report-title" @cancel="app.report = null">
    <template v-if="app.report">
      <header>
        <h2 id="report-title">{{ app.report.title }}</h2>
        <p class="muted">{{ app.report.advice }}</p>
      </header>
      <ProblemTable :problems="app.report.problems" />
      <button class="button primary" autofocus @click="app.report = null">Close</button>
    </template>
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
dialog::backdrop {
  background: #0006;
}
h2 {
  font-size: 16px;
  font-weight: 600;
}
button {
  align-self: end;
}
</style>
