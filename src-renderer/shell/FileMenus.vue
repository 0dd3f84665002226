<script setup lang="ts">
import { Download, Ellipsis } from '@lucide/vue';
import type { ExportFormat } from '../../src-core/reports/grid';
import { purchasesGrid } from '../../src-core/reports/plan-grids';
import { useAppStore } from '../stores/app';
import { useFilesStore } from '../stores/files';
import { useHistoryStore } from '../stores/history';
import { useDarkTheme } from './theme';

const [app, files, history, dark] = [useAppStore(), useFilesStore(), useHistoryStore(), useDarkTheme()];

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
  <button class="rail-button" popovertarget="export-menu"><Download />Export</button>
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
  <button class="rail-button" popovertarget="file-menu" title="More"><Ellipsis />More</button>
  <div id="file-menu" popover class="floating menu">
    <button popovertarget="file-menu" @click="files.choose('files')">Open another plant…</button>
    <button popovertarget="file-menu" @click="history.showBackups()">Backups…</button>
    <button v-if="!app.readOnly" popovertarget="file-menu" @click="files.setEditing(false)">
      Let someone else edit
    </button>
    <button popovertarget="file-menu" @click="dark = !dark">{{ dark ? 'Light' : 'Dark' }} theme</button>
  </div>
</template>

<style scoped>
[popover] {
  margin: 0 8px;
  position-area: right span-top;
}
.exports:popover-open {
  display: grid;
  grid-template-columns: 90px auto auto;
  align-items: center;
  gap: 6px;
}
</style>
