<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import ExportButton from '../components/ExportButton.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { formatDate } from '../format';
import { useInsightStore } from '../stores/insight';
import type { LoadPages } from './use-load-pages';

const UNITS = [
  { value: 'day' as const, label: 'Days' },
  { value: 'week' as const, label: 'Weeks' },
];

defineProps<{ pages: LoadPages }>();
const insight = useInsightStore();
</script>

<template>
  <SegmentedControl v-model="insight.unit" label="Periods" :options="UNITS" />
  <div class="pages">
    <button
      class="button quiet"
      aria-label="Earlier"
      title="Earlier"
      :disabled="pages.page === 0"
      @click="pages.turnTo(pages.page - 1)"
    >
      <ChevronLeft />
    </button>
    {{ formatDate(pages.origin + pages.shown[0][0]) }} – {{ formatDate(pages.origin + pages.shown.at(-1)![1] - 1) }}
    <button
      class="button quiet"
      aria-label="Later"
      title="Later"
      :disabled="pages.page === pages.lastPage"
      @click="pages.turnTo(pages.page + 1)"
    >
      <ChevronRight />
    </button>
  </div>
  <ExportButton :grid="pages.grid" />
</template>

<style scoped>
.pages {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 6px;
  min-width: 172px;
  white-space: nowrap;
}
</style>
