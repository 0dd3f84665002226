<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import ExportButton from '../components/ExportButton.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { formatDate } from '../format';
import { useInsightStore } from '../stores/insight';
import type { LoadPages } from './use-load-pages';

const UNITS = [
  { value: 'day' as const, label: 'Days' },
  { value: 'week' as const, label: 'Weeks' },
];

const { pages } = defineProps<{ pages: LoadPages }>();
const insight = useInsightStore();
const dates = computed(() => {
  const ends = [pages.shown[0][0], pages.shown.at(-1)![1] - 1].map((time) => formatDate(pages.origin + time));
  return [...new Set(ends)].join(' – ');
});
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
    {{ dates }}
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
