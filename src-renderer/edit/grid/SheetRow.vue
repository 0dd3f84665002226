<script setup lang="ts">
import { computed } from 'vue';
import type { Sheet } from './sheet';

/** `from` and `to` are its selected columns, and `active` its active one, or -1. */
const {
  sheet,
  row,
  activeId = undefined,
} = defineProps<{ sheet: Sheet; row: number; activeId?: string; active: number; from: number; to: number }>();
const cells = computed(() => sheet.columns.map((_, column) => sheet.cell({ row, column })));
</script>

<template>
  <div role="row" :aria-rowindex="row + 2">
    <div role="rowheader" :class="{ lit: from >= 0, unsaved: sheet.isUnsaved(row) }">{{ sheet.heading(row) }}</div>
    <div
      v-for="({ shown, state, note }, column) in cells"
      :id="column === active ? activeId : undefined"
      :key="column"
      role="gridcell"
      :class="[state && `is-${state}`, { numeric: sheet.columns[column].isNumeric }]"
      :aria-selected="column >= from && column <= to"
      :aria-invalid="state === 'problem' || undefined"
      :title="note"
    >
      {{ shown }}
    </div>
  </div>
</template>

<style scoped>
[role='row'] {
  position: absolute;
  display: grid;
  grid-template: var(--row-height) / var(--columns);
  contain: layout size style;
  width: 100%;
  height: var(--row-height);
  line-height: calc(var(--row-height) - 1px);
}
[role='row'] > div {
  padding: 0 8px;
  overflow: clip;
  contain: size layout;
  min-width: 0;
  border-right: 1px solid var(--line);
  border-bottom: 1px solid var(--line);
  text-overflow: ellipsis;
  white-space: nowrap;
  cursor: cell;
}
[role='row'] > [role='rowheader'] {
  position: sticky;
  left: 0;
  z-index: 2;
  background: var(--ground);
  color: var(--muted);
  font-size: 12px;
  text-align: right;
  cursor: default;
}
[role='row'] > .lit {
  background: var(--accent-soft);
  color: var(--accent);
}
.unsaved {
  box-shadow: inset 3px 0 var(--warning);
}
.numeric {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
.is-implied,
.is-missing {
  color: var(--muted);
  font-style: italic;
}
.is-missing {
  background: var(--warning-soft);
}
.is-unsaved {
  font-style: italic;
}
.is-problem,
.is-warning {
  background: linear-gradient(225deg, var(--mark) 5px, transparent 0);
}
.is-warning {
  --mark: var(--warning);
}
.is-problem {
  --mark: var(--bad);
  background-color: color-mix(in srgb, var(--bad) 8%, transparent);
  color: var(--bad);
  text-decoration: underline wavy;
  text-underline-offset: 1px;
}
</style>
