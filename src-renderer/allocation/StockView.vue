<script setup lang="ts">
import { Factory } from '@lucide/vue';
import { computed } from 'vue';
import type { Allocation } from '../../src-core/allocation/allocation';
import { projectedStock, type StockDay } from '../../src-core/allocation/views';
import { formatQuantity } from '../format';
import type { CellLook } from '../load/cell';
import CellGrid from '../load/CellGrid.vue';
import { useAllocationStore } from '../stores/allocation';
import GridFrame, { type Legend } from './GridFrame.vue';
import LotList from './LotList.vue';
import ShareBar from './ShareBar.vue';
import { dayHeadings, dayName, itemsMatching } from './wording';

const LEGEND: Legend = [
  { tint: 'used', icon: Factory, meaning: 'Made that day' },
  { tint: 'owed', meaning: 'Below 0: owed to orders' },
];

const { allocation } = defineProps<{ allocation: Allocation }>();
const store = useAllocationStore();
const stocks = computed(() => projectedStock(allocation));
const rows = computed(() =>
  itemsMatching(allocation, store.filter).map(({ item, stock }) => {
    const days = stocks.value.get(item)!;
    const most = days.reduce((peak, day) => Math.max(peak, day.stock), stock);
    return { name: item, title: item, note: `${formatQuantity(stock)} at the start`, stock, days, most };
  }),
);
const columns = computed(() => dayHeadings(allocation));

function stockAt(row: number, day: number): StockDay {
  const { days, stock } = rows.value[row];
  const last = days.findLast((each) => each.day <= day);
  return last?.day === day ? last : { day, made: 0, received: 0, due: 0, stock: last?.stock ?? stock };
}

function describe({ made, received, due, stock }: StockDay): string {
  const moves = Object.entries({ made, received, due }).filter(([, quantity]) => quantity > 0);
  const left = `${formatQuantity(Math.abs(stock))} ${stock < 0 ? 'owed' : 'in stock'} at the end of the day`;
  return [...moves.map(([word, quantity]) => `${formatQuantity(quantity)} ${word}`), left].join(', ');
}

function lookOf(row: number, day: number): CellLook {
  const own = stockAt(row, day);
  return {
    class: { used: own.made > 0, owed: own.stock < 0 },
    about: `${rows.value[row].name}, ${dayName(allocation, day)}: ${describe(own)}`,
  };
}

const chosen = computed(() => {
  const [row, day] = [rows.value.findIndex(({ name }) => name === store.itemDay?.row), Number(store.itemDay?.column)];
  if (row < 0 || day >= allocation.days) return null;
  const item = rows.value[row].name;
  return {
    item,
    ...stockAt(row, day),
    lots: allocation.whole.lots.filter((lot) => lot.item === item && lot.day === day),
  };
});
</script>

<template>
  <GridFrame :legend="LEGEND" details-label="Selected day" is-filtered :is-empty="rows.length === 0">
    <CellGrid
      v-slot="{ row, column }"
      v-model="store.itemDay"
      label="Projected stock"
      corner="Stock at day’s end"
      :rows
      :columns
      :least-width="62"
      :look-of
    >
      <span class="figure" :class="{ muted: stockAt(row, column).stock === 0 }"
        ><Factory v-if="stockAt(row, column).made > 0" />{{ formatQuantity(stockAt(row, column).stock) }}</span
      >
      <ShareBar v-if="stockAt(row, column).stock > 0" :share="stockAt(row, column).stock / rows[row].most" />
    </CellGrid>
    <template #details>
      <template v-if="chosen">
        <h2>{{ chosen.item }}, {{ dayName(allocation, chosen.day) }}</h2>
        <p>{{ describe(chosen) }}.</p>
        <LotList :lots="chosen.lots" what="Machine" :what-of="({ machine }) => machine" />
      </template>
      <p v-else class="muted">Choose a day to see what is made and what is due then.</p>
    </template>
  </GridFrame>
</template>
