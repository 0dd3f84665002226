<script setup lang="ts">
import { computed } from 'vue';
import ExportButton from '../components/ExportButton.vue';
import ModalDialog from '../components/ModalDialog.vue';
import { problemsGrid } from '../components/problem-words';
import ProblemTable from '../components/ProblemTable.vue';
import { useAppStore, type Report } from '../stores/app';
import { useHistoryStore } from '../stores/history';

const { report } = defineProps<{ report: Report }>();
const [app, history] = [useAppStore(), useHistoryStore()];
const plant = computed(
  () => report.offersBackups && report.problems.find(({ file }) => /\.plant$/i.test(file ?? ''))?.file,
);
</script>

<template>
  <ModalDialog :title="report.title" :about="report.advice" @close="app.report = null">
    <ProblemTable :problems="report.problems" />
    <template #actions>
      <ExportButton v-if="report.problems.length > 1" :grid="() => problemsGrid('Problems', report.problems)" />
      <button v-if="plant" class="button" @click="history.showBackups(plant)">Backups…</button>
      <button class="button primary" autofocus @click="app.report = null">Close</button>
    </template>
  </ModalDialog>
</template>
