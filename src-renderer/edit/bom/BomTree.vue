<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { useVirtualList } from '@vueuse/core';
import { computed, reactive } from 'vue';
import { bomBranches, treeRows, type BomDirection } from '../../../src-core/editing/bom-tree';
import { counted, formatQuantity } from '../../format';
import { ROW_HEIGHT } from '../grid/sheet';
import { useLinesStore } from '../lines-store';

/** Branches further down than this many rows are closed until they are opened. */
const ROWS_OPEN = 300;

const { item, direction } = defineProps<{ item: string; direction: BomDirection; kindOf: (item: string) => string }>();
defineEmits<{ open: [item: string] }>();

const held = useLinesStore();
const isDown = direction === 'down';
const title = isDown ? 'Made of' : 'Where used';
const toggled = reactive(new Map<string, boolean>());
const branches = computed(() => bomBranches(held.tables.bom, direction));
const rows = computed(() =>
  treeRows(held.tables.bom, branches.value, item, (path, rowsAbove) => toggled.get(path) ?? rowsAbove < ROWS_OPEN),
);
const orders = computed(() => Map.groupBy(isDown ? [] : held.tables.orders, (order) => order.item));
const ordersOf = (code: string): string =>
  orders.value.has(code) ? counted(orders.value.get(code)!.length, 'order') : '';
const { list, containerProps, wrapperProps } = useVirtualList(rows, { itemHeight: ROW_HEIGHT });
</script>

<template>
  <section class="pane" :aria-label="title">
    <div class="tools">
      <h2>{{ title }}</h2>
      <span class="clipped muted">{{
        isDown ? `for one ${item}, with scrap` : ordersOf(item) && `It has ${ordersOf(item)} of its own`
      }}</span>
    </div>
    <div class="row heads" aria-hidden="true">
      <span>Item</span><span>Each</span><span>In all</span><span>{{ isDown ? 'Supply' : 'Ordered' }}</span>
    </div>
    <p v-if="rows.length === 0" class="empty">
      {{ isDown ? 'It has no components. Add them below.' : 'It goes into no other item.' }}
    </p>
    <div v-show="rows.length" v-bind="containerProps" class="rows">
      <div v-bind="wrapperProps" role="tree" :aria-label="title">
        <div
          v-for="{ data: row } in list"
          :key="row.path"
          class="row"
          role="treeitem"
          :aria-level="row.depth"
          :aria-expanded="row.isOpen"
          :style="{ height: `${ROW_HEIGHT}px` }"
        >
          <span
            class="name"
            :style="{ paddingLeft: `${(row.depth - 1) * 18 + (row.isOpen === undefined ? 19 : 0)}px` }"
          >
            <button
              v-if="row.isOpen !== undefined"
              class="twist muted"
              :aria-label="`${row.isOpen ? 'Collapse' : 'Expand'} ${row.item}`"
              @click="toggled.set(row.path, !row.isOpen)"
            >
              <component :is="row.isOpen ? ChevronDown : ChevronRight" />
            </button>
            <button class="clipped item" :title="row.item" @click="$emit('open', row.item)">{{ row.item }}</button>
          </span>
          <span>{{ formatQuantity(row.line.quantity) }}</span>
          <span>{{ formatQuantity(row.total) }}</span>
          <span class="muted">{{ isDown ? kindOf(row.item) : ordersOf(row.item) }}</span>
        </div>
      </div>
    </div>
  </section>
</template>

<style scoped src="../panes.css" />
<style scoped>
.rows {
  flex: 1;
  min-height: 0;
}
.row {
  display: grid;
  flex: none;
  grid-template-columns: minmax(0, 1fr) 52px 60px 76px;
  align-items: center;
  padding: 0 12px;
  white-space: nowrap;
}
.row > :not(:first-child) {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
.row:not(.heads):hover {
  background: var(--hover);
}
.heads {
  height: 30px;
  background: var(--ground);
  color: var(--muted);
  font-size: 12px;
}
.name,
.twist {
  display: flex;
  align-items: center;
  gap: 4px;
}
.item:hover {
  color: var(--accent);
  text-decoration: underline;
}
</style>
