<script setup lang="ts">
import { PackageCheck } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { purchaseListGrid } from '../../src-core/insight/insight-grids';
import type { PurchaseLine } from '../../src-core/insight/purchase-list';
import { DAY, startOf } from '../../src-core/plant/time';
import { containing } from '../components/containing';
import ExportButton from '../components/ExportButton.vue';
import FirstFew from '../components/FirstFew.vue';
import LongTable from '../components/LongTable.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { formatMoment, formatQuantity } from '../format';
import { useAppStore } from '../stores/app';
import { useInsightStore } from '../stores/insight';
import { useNavigationStore } from '../stores/navigation';
import OrderBy from './OrderBy.vue';
import OrderedDialog from './OrderedDialog.vue';

const HEADERS = ['', 'Order by', 'Item', 'Quantity', 'Needed', 'For orders'];
const ORDERS_SHOWN = 5;

const { origin } = defineProps<{ origin: number }>();
const [app, insight, navigation] = [useAppStore(), useInsightStore(), useNavigationStore()];
const [scope, query] = [ref<'all' | 'week' | 'overdue'>('all'), ref('')];
const ticked = ref(new Set<string>());
/** Held apart from the plan, which may change while the dialog is open. */
const ordering = shallowRef<PurchaseLine[] | null>(null);

const scopes = computed(() => {
  const nextWeek = Math.max(origin - (origin % DAY), startOf(insight.today)) + 7 * DAY;
  const all = insight.purchases;
  return [
    { value: 'all' as const, name: 'All', lines: all },
    { value: 'week' as const, name: 'Within a week', lines: all.filter(({ orderBy }) => orderBy < nextWeek) },
    { value: 'overdue' as const, name: 'Overdue', lines: all.filter(({ urgency }) => urgency === 'overdue') },
  ].map((each) => ({ ...each, label: `${each.name} ${formatQuantity(each.lines.length)}` }));
});
const lines = computed(() => {
  const matches = containing(query.value);
  const { lines } = scopes.value.find(({ value }) => value === scope.value)!;
  return lines.filter(({ item, orders }) => [item, ...orders].some(matches));
});
const chosen = computed(() => lines.value.filter(({ key }) => ticked.value.has(key)));
const isAllChosen = computed(() => chosen.value.length > 0 && chosen.value.length === lines.value.length);

function tickAll(): void {
  ticked.value = new Set(isAllChosen.value ? [] : lines.value.map(({ key }) => key));
}

function onOrdered(): void {
  [ordering.value, ticked.value] = [null, new Set()];
}
</script>

<template>
  <section v-if="insight.purchases.length" aria-label="Purchase list">
    <header>
      <label class="labelled">
        <input
          type="checkbox"
          :checked="isAllChosen"
          :indeterminate="chosen.length > 0 && !isAllChosen"
          @change="tickAll"
        />Select all
      </label>
      <SegmentedControl v-model="scope" label="Purchases shown" :options="scopes" />
      <input
        v-model="query"
        class="field"
        type="search"
        aria-label="Filter the purchases"
        placeholder="Filter by item or order"
      />
      <span class="spacer" />
      <ExportButton :grid="() => purchaseListGrid(chosen.length ? chosen : lines)" :disabled="!lines.length" />
      <button class="button primary" :disabled="!chosen.length || app.readOnly !== null" @click="ordering = chosen">
        <PackageCheck />Mark {{ chosen.length ? formatQuantity(chosen.length) : '' }} as ordered…
      </button>
    </header>
    <LongTable
      v-if="lines.length"
      v-slot="{ row }"
      label="Purchases"
      :headers="HEADERS"
      :rows="lines"
      :key-of="({ key }) => key"
    >
      <tr class="middle">
        <td><input v-model="ticked" type="checkbox" :value="row.key" :aria-label="`Select ${row.item}`" /></td>
        <td><OrderBy bare :moment="row.orderBy" /></td>
        <td>
          <button class="link" @click="navigation.showStock(row.item)">{{ row.item }}</button>
        </td>
        <td>{{ formatQuantity(row.quantity) }}</td>
        <td>{{ formatMoment(row.arrives) }}</td>
        <td class="wide">
          <FirstFew v-slot="{ item: order }" :items="row.orders" :most="ORDERS_SHOWN"
            ><button class="link order" @click="navigation.showOrder(order)">{{ order }}</button></FirstFew
          >
        </td>
      </tr>
    </LongTable>
    <p v-else class="empty">No purchase matches. Choose All, or clear the filter.</p>
  </section>
  <p v-else class="empty">Nothing needs to be bought: stock and receipts cover the plan.</p>
  <OrderedDialog v-if="ordering" :lines="ordering" :origin @close="ordering = null" @ordered="onOrdered" />
</template>

<style scoped>
section {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 10px;
  min-width: 0;
  padding: 10px 12px 14px 14px;
  font-variant-numeric: tabular-nums;
}
header {
  display: flex;
  align-items: center;
  gap: 10px;
  padding-left: 11px;
}
.field {
  min-width: 0;
}
[type='checkbox'] {
  display: block;
  margin: 0;
}
.order {
  margin-right: 12px;
}
section :deep(:is(th, td):not(:first-child)) {
  padding-right: 28px;
}
section :deep(:is(th, td):nth-child(4)) {
  text-align: right;
}
</style>
