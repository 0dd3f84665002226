<script setup lang="ts">
import { useAllocationStore } from '../stores/allocation';

/** `legend` has the meaning of each tint. */
defineProps<{ legend: Record<string, string>; detailsLabel: string; isFiltered?: boolean }>();
defineSlots<{ default(): unknown; legend?(): unknown; details(): unknown }>();
const store = useAllocationStore();
</script>

<template>
  <div class="frame">
    <div class="grid">
      <slot />
      <p class="legend muted">
        <input
          v-if="isFiltered"
          v-model="store.filter"
          class="field"
          type="search"
          aria-label="Filter the items"
          placeholder="Filter the items"
        />
        <span v-for="(meaning, tint) in legend" :key="tint"><i :class="tint" />{{ meaning }}</span>
        <slot name="legend" />
      </p>
    </div>
    <aside role="group" :aria-label="detailsLabel"><slot name="details" /></aside>
  </div>
</template>

<style scoped src="../constraint/legend.css" />
<style scoped src="./tints.css" />
<style scoped>
.frame {
  display: flex;
  flex: 1;
  gap: 12px;
  min-height: 0;
}
.grid,
aside {
  display: flex;
  flex-direction: column;
  gap: 8px;
  min-width: 0;
}
.grid {
  flex: 1;
}
aside {
  flex: none;
  width: 270px;
  overflow-y: auto;
  overflow-wrap: anywhere;
}
aside :deep(h3) {
  font-size: 13px;
  font-weight: 600;
}
.legend {
  flex-wrap: wrap;
  gap: 4px 14px;
}
.legend i {
  border: 1px solid var(--line-strong);
}
.field {
  width: 160px;
  height: 24px;
  color: var(--text);
}
</style>
