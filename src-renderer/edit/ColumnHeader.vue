<script setup lang="ts">
import { ArrowDown, ArrowUp, ChevronDown, Funnel } from '@lucide/vue';
import { computed, ref, useId } from 'vue';
import { isFiltering, NO_FILTER, type ColumnFilter } from '../../src-core/editing/arrange';
import type { Field } from '../../src-core/plant/columns';
import FilterChoices from './FilterChoices.vue';
import type { ArrangedLines } from './use-arrangement';

const {
  column,
  lines,
  sorted = undefined,
} = defineProps<{
  column: Field;
  lines: ArrangedLines;
  sorted?: 'ascending' | 'descending';
}>();
const [id, isOpen] = [useId(), ref(false)];
const filter = computed({
  get: () => lines.arrangement.value.filters[column.field] ?? NO_FILTER,
  set: (value: ColumnFilter) =>
    lines.arrange({ filters: { ...lines.arrangement.value.filters, [column.field]: value } }),
});
const nextSort = (): void =>
  lines.sortBy(column.field, sorted ? (sorted === 'ascending' ? 'descending' : undefined) : 'ascending');
</script>

<template>
  <button class="name" :class="{ needed: column.required }" tabindex="-1" @click="nextSort">
    <span class="clipped">{{ column.header }}</span>
  </button>
  <button
    class="opener"
    :class="{ acting: sorted || isFiltering(filter) }"
    :popovertarget="id"
    :aria-label="`Sort and filter ${column.header}`"
    title="Sort and filter"
  >
    <Funnel v-if="isFiltering(filter)" fill="currentColor" />
    <component :is="sorted ? (sorted === 'ascending' ? ArrowUp : ArrowDown) : ChevronDown" v-else />
  </button>
  <div :id popover class="floating menu" title="" @beforetoggle="isOpen = ($event as ToggleEvent).newState === 'open'">
    <template v-if="isOpen">
      <button :popovertarget="id" @click="lines.sortBy(column.field, 'ascending')">Sort ascending</button>
      <button :popovertarget="id" @click="lines.sortBy(column.field, 'descending')">Sort descending</button>
      <button :popovertarget="id" :disabled="!isFiltering(filter)" @click="filter = NO_FILTER">
        Clear this filter
      </button>
      <FilterChoices v-model="filter" :column :lines />
    </template>
  </div>
</template>

<style scoped>
.name {
  display: flex;
  flex: 1;
  align-items: center;
  justify-content: inherit;
  min-width: 0;
  height: 100%;
  padding-left: 8px;
}
.needed {
  color: var(--text);
  font-weight: 600;
}
.opener {
  display: flex;
  margin: 0 4px 0 2px;
  padding: 3px 2px;
  border-radius: 4px;
}
.opener:hover {
  background: var(--line);
}
.acting {
  color: var(--accent);
}
.lucide {
  width: 12px;
  height: 12px;
}
[popover] {
  width: 240px;
  font-size: 13px;
  font-weight: 400;
}
</style>
