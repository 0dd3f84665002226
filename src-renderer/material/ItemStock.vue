<script setup lang="ts">
import { computed } from 'vue';
import { MOVE_NAMES, stockGrid } from '../../src-core/insight/insight-grids';
import { balancesOf, type Move } from '../../src-core/insight/stock';
import type { Item } from '../../src-core/plant/model';
import ExportButton from '../components/ExportButton.vue';
import LongTable from '../components/LongTable.vue';
import { formatMoment, formatQuantity } from '../format';
import type { Plan } from '../plan/plan-index';
import { useAppStore } from '../stores/app';
import { useInsightStore } from '../stores/insight';
import { useNavigationStore } from '../stores/navigation';
import { describeKind, describeShortage } from './material-words';
import OrderBy from './OrderBy.vue';
import StockPlot from './StockPlot.vue';

const HEADERS = ['When', 'Movement', 'For', 'Quantity', 'Stock'];

const { plan, item } = defineProps<{ plan: Plan; item: Item }>();
const [app, insight, navigation] = [useAppStore(), useInsightStore(), useNavigationStore()];
const origin = computed(() => plan.plant.origin);
const balances = computed(() => balancesOf(item, insight.moves.get(item) ?? []));
const shortage = computed(() => insight.shortages.find((each) => each.item === item));

function describeSource({ kind, operation, order }: Move): string {
  if (operation) return `Job ${operation.job}${kind === 'draw' ? `, step ${operation.step}` : ''}`;
  return order === null ? 'Already ordered' : `Order ${order}`;
}

function edit(table: 'items' | 'receipts'): void {
  const index = app.plant!.tables[table].findIndex((row) => row.item === item.id);
  navigation.editRow(table, index < 0 ? undefined : index);
}
</script>

<template>
  <section aria-label="Projected stock">
    <header>
      <div class="clipped">
        <h2 class="clipped">{{ item.id }}</h2>
        <p class="muted clipped">
          {{ describeKind(item) }} · {{ formatQuantity(item.stock) }} on hand ·
          {{ formatQuantity(balances.at(-1)?.balance ?? item.stock) }} left at the end of the plan
        </p>
      </div>
      <span class="spacer" />
      <button class="button" @click="edit('items')">Edit item</button>
      <ExportButton :grid="() => stockGrid(origin, item, balances)" />
    </header>
    <p v-if="shortage" class="banner">
      <span>{{ describeShortage(shortage, origin) }} in all.</span>
      <OrderBy :moment="origin + shortage.orderBy" />
      <span class="spacer" />
      <button class="link" @click="insight.showPurchases()">Open the purchase list</button>
    </p>
    <template v-if="balances.length">
      <StockPlot :origin :end="plan.end" :stock="item.stock" :balances />
      <LongTable v-slot="{ row }" :key="item.id" label="Movements" :headers="HEADERS" :rows="balances">
        <tr>
          <td>{{ formatMoment(origin + row.time) }}</td>
          <td>{{ MOVE_NAMES[row.kind] }}</td>
          <td class="wide">
            <button class="link" @click="row.order === null ? edit('receipts') : navigation.showOrder(row.order)">
              {{ describeSource(row) }}
            </button>
          </td>
          <td>{{ row.quantity > 0 ? '+' : '−' }}{{ formatQuantity(Math.abs(row.quantity)) }}</td>
          <td>
            <strong :class="{ bad: row.balance < 0 }">{{ formatQuantity(row.balance) }}</strong>
          </td>
        </tr>
      </LongTable>
    </template>
    <p v-else class="empty">
      {{
        item.kind === 'phantom'
          ? 'A phantom is never stocked: its parents draw its components.'
          : 'The plan neither uses nor supplies this item.'
      }}
    </p>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 10px;
  min-width: 0;
  padding: 10px 14px 14px;
  font-variant-numeric: tabular-nums;
}
header {
  display: flex;
  align-items: center;
  gap: 8px;
}
h2 {
  font-size: 16px;
  font-weight: 600;
}
section :deep(:is(th, td):nth-child(n + 4)) {
  min-width: 90px;
  text-align: right;
}
</style>
