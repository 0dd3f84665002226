<script setup lang="ts">
import type { Component } from 'vue';
import { useAllocationStore } from '../stores/allocation';

/** What a cell's tint and icon mean. */
export type Legend = { tint?: string; icon?: Component; meaning: string }[];

defineProps<{ legend: Legend; detailsLabel: string; isFiltered?: boolean; isEmpty?: boolean }>();
defineSlots<{ default(): unknown; details(): unknown }>();
const store = useAllocationStore();
</script>

<template>
  <div class="frame">
    <div class="grid">
      <p v-if="isEmpty" class="empty">No item matches “{{ store.filter }}”. Change the filter below.</p>
      <slot v-else />
      <p class="legend muted">
        <input
          v-if="isFiltered"
          v-model="store.filter"
          class="field"
          type="search"
          aria-label="Filter the items"
          placeholder="Filter the items"
        />
        <span v-for="{ tint, icon, meaning } in legend" :key="meaning"
          ><i :class="tint"><component :is="icon" v-if="icon" /></i>{{ meaning }}</span
        >
      </p>
    </div>
    <div class="details" role="group" :aria-label="detailsLabel"><slot name="details" /></div>
  </div>
</template>

<style scoped src="../constraint/legend.css" />
<style scoped src="../load/tints.css" />
<style scoped>
.frame {
  display: flex;
  flex: 1;
  gap: 12px;
  min-height: 0;
}
.grid,
.details {
  display: flex;
  flex-direction: column;
  gap: 8px;
  min-width: 0;
}
.grid {
  flex: 1;
}
.details {
  flex: none;
  width: 270px;
  overflow-y: auto;
  overflow-wrap: anywhere;
}
.details :deep(h2) {
  font-size: 13px;
  font-weight: 600;
}
.legend {
  flex-wrap: wrap;
  gap: 4px 14px;
}
.legend i {
  display: grid;
  place-content: center;
  width: 20px;
  height: 16px;
  border: 1px solid var(--line-strong);
}
.frame :deep(.lucide) {
  width: 12px;
  height: 12px;
}
.frame :deep(.figure) {
  display: flex;
  align-items: center;
  justify-content: end;
  gap: 3px;
}
.grid > :deep(.cell-grid) {
  border: 1px solid var(--line);
  border-radius: 6px;
}
.field {
  width: 160px;
  height: 24px;
  color: var(--text);
}
</style>
