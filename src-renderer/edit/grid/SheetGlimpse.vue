<script setup lang="ts">
import { computed } from 'vue';
import type { Sheet } from './sheet';

// Stands in for rows that fly by. A column is one block of text, which is laid out far faster than its cells.
const { sheet, rows } = defineProps<{ sheet: Sheet; rows: number[] }>();
const linesOf = (textOf: (row: number) => string): string =>
  rows.map((row) => `${textOf(row).replace(/\s+/g, ' ')}\n`).join('');
const headings = computed(() => linesOf(sheet.heading));
const texts = computed(() => sheet.columns.map((_, column) => linesOf((row) => sheet.cell({ row, column }).shown)));
</script>

<template>
  <div class="glimpse" aria-hidden="true">
    <div class="headings" v-text="headings" />
    <div v-for="(text, at) in texts" :key="at" :class="{ numeric: sheet.columns[at].isNumeric }" v-text="text" />
  </div>
</template>

<style scoped>
.glimpse {
  position: absolute;
  display: grid;
  grid-template-columns: var(--columns);
  line-height: var(--row-height);
}
.glimpse > div {
  padding: 0 8px;
  overflow: hidden;
  border-right: 1px solid var(--line);
  background: linear-gradient(to top, var(--line) 1px, transparent 0) 0 0 / 100% var(--row-height) var(--surface);
  text-overflow: ellipsis;
  white-space: pre;
}
.glimpse > .headings {
  position: sticky;
  left: 0;
  z-index: 2;
  background-color: var(--ground);
  color: var(--muted);
  font-size: 12px;
  text-align: right;
}
.numeric {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
