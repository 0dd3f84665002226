<script setup lang="ts" generic="Row">
import { useInfiniteScroll } from '@vueuse/core';
import { computed, ref, useTemplateRef } from 'vue';

const ROWS_AT_A_TIME = 100;

/** With `keyOf`, a row keeps its elements, and so the focus, when others come and go. */
const {
  rows,
  isWhole,
  keyOf = undefined,
} = defineProps<{
  label: string;
  headers: string[];
  rows: Row[];
  /** All rows are there at once, as paper needs them. */
  isWhole?: boolean;
  keyOf?: (row: Row) => string;
}>();
defineSlots<{ default(props: { row: Row }): unknown }>();

// Rows wrap, so their heights are not known: they are added as the end comes into sight.
const count = ref(ROWS_AT_A_TIME);
const shown = computed(() => (isWhole ? rows : rows.slice(0, count.value)));
useInfiniteScroll(useTemplateRef('box'), () => void (count.value += ROWS_AT_A_TIME), {
  distance: 600,
  canLoadMore: () => count.value < rows.length,
});
</script>

<template>
  <div ref="box" class="long-table" role="region" :aria-label="label" tabindex="0">
    <table class="sheet-table">
      <thead v-if="headers.length">
        <tr>
          <th v-for="(header, index) in headers" :key="index" scope="col">{{ header }}</th>
        </tr>
      </thead>
      <tbody>
        <template v-for="(row, index) in shown" :key="keyOf?.(row) ?? index"><slot :row /></template>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.long-table {
  flex: 0 1 auto;
  min-height: 0;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 6px;
}
</style>
