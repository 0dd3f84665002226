<script setup lang="ts">
import { Download } from '@lucide/vue';
import type { ExportFormat } from '../../src-core/reports/grid';
import { purchasesGrid } from '../../src-core/reports/plan-grids';
import { useAppStore } from '../stores/app';
import { useFilesStore } from '../stores/files';
import RailButton from './RailButton.vue';

const [app, files] = [useAppStore(), useFilesStore()];

const FORMATS: Record<ExportFormat, string> = { xlsx: 'Excel', csv: 'CSV' };
const EXPORTS = [
  { label: 'Plant', needsPlan: false, save: files.exportPlant },
  { label: 'Schedule', needsPlan: true, save: files.exportSchedule },
  {
    label: 'Purchases',
    needsPlan: true,
    save: (format: ExportFormat) => files.exportGrid(purchasesGrid(app.schedule!), format),
  },
];
</script>

<template>
  <RailButton :icon="Download" label="Export" popovertarget="export-menu" />
  <div id="export-menu" popover class="floating exports">
    <template v-for="{ label, needsPlan, save } in EXPORTS" :key="label">
      <span>{{ label }}</span>
      <button
        v-for="(name, format) in FORMATS"
        :key="format"
        class="button"
        popovertarget="export-menu"
        :aria-label="`${label} as ${name}`"
        :disabled="needsPlan && !app.schedule"
        @click="save(format)"
      >
        {{ name }}
      </button>
    </template>
  </div>
</template>

<style scoped>
.exports:popover-open {
  display: grid;
  grid-template-columns: 90px auto auto;
  align-items: center;
  gap: 6px;
}
</style>
