<script setup lang="ts">
import { Download } from '@lucide/vue';
import { useId } from 'vue';
import type { ExportFormat, Grid } from '../../src-core/reports/grid';
import { useFilesStore } from '../stores/files';

/** `title` names the file, if the grid's own name would not do. */
const { grid, title = undefined } = defineProps<{
  grid: () => Grid;
  title?: string;
  compact?: boolean;
  disabled?: boolean;
}>();
const [id, files] = [useId(), useFilesStore()];
const FORMATS: Record<ExportFormat, string> = { xlsx: 'Excel workbook', csv: 'CSV file' };
</script>

<template>
  <button
    class="button"
    :class="{ quiet: compact }"
    :popovertarget="id"
    :disabled
    aria-label="Export this list"
    title="Export this list"
  >
    <Download /><template v-if="!compact">Export</template>
  </button>
  <div :id popover class="floating menu">
    <button
      v-for="(label, format) in FORMATS"
      :key="format"
      :popovertarget="id"
      @click="files.exportGrid(grid(), format, title)"
    >
      {{ label }}
    </button>
  </div>
</template>
