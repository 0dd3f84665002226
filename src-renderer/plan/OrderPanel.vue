<script setup lang="ts">
import { computed, ref } from 'vue';
import { ordersGrid, purchasesGrid } from '../../src-core/reports/plan-grids';
import ExportButton from '../components/ExportButton.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import VirtualList from '../components/VirtualList.vue';
import { formatDay, formatQuantity } from '../format';
import { usePlanStore } from '../stores/plan';
import { describeAmount, describeDue, describeLateness } from './order-words';
import type { Plan } from './plan-index';

type Tab = 'late' | 'orders' | 'purchases';
const ROW_HEIGHT = 46;

const { plan } = defineProps<{ plan: Plan }>();
const plans = usePlanStore();
const tab = ref<Tab>('late');
const query = ref('');
const origin = computed(() => plan.plant.origin);

const tabs = computed((): { value: Tab; label: string }[] => [
  { value: 'late', label: `Late ${formatQuantity(plan.lateOrders.length)}` },
  { value: 'orders', label: `Orders ${formatQuantity(plan.orders.length)}` },
  { value: 'purchases', label: `Purchases ${formatQuantity(plan.schedule.purchases.length)}` },
]);

const words = computed(() => query.value.toLowerCase().split(/\s+/).filter(Boolean));
const matches = (...texts: (string | null)[]): boolean =>
  words.value.every((word) => texts.some((text) => text?.toLowerCase().includes(word)));

const orders = computed(() =>
  (tab.value === 'late' ? plan.lateOrders : plan.orders).filter(({ order }) =>
    matches(order.id, order.item.id, order.customer),
  ),
);
const purchases = computed(() =>
  plan.schedule.purchases.filter(({ item, order }) => matches(item, order)).sort((a, b) => a.orderBy - b.orderBy),
);

const grid = () =>
  tab.value === 'purchases'
    ? purchasesGrid(plan.schedule, purchases.value)
    : ordersGrid(
        plan.schedule,
        orders.value.map(({ order }) => order),
        tab.value === 'late' ? 'Late orders' : undefined,
      );
</script>

<template>
  <section aria-label="Orders and purchases">
    <header>
      <SegmentedControl v-model="tab" class="tabs" label="List" :options="tabs" />
      <input
        v-model="query"
        class="field"
        type="search"
        aria-label="Search"
        :placeholder="tab === 'purchases' ? 'Search by item or order' : 'Search by order, item or customer'"
      />
      <ExportButton compact :grid />
    </header>
    <VirtualList
      v-if="tab === 'purchases' && purchases.length"
      v-slot="{ item }"
      :key="`purchases ${query}`"
      label="Purchases"
      :items="purchases"
      :row-height="ROW_HEIGHT"
      :is-selected="({ order }) => order === plans.selectedId"
      @pick="plans.reveal($event.order)"
    >
      <p>
        <strong class="clipped" :title="item.item">{{ describeAmount(item.quantity, item.item) }}</strong>
        <small class="order-by">order by {{ formatDay(origin + item.orderBy) }}</small>
      </p>
      <p>
        <small class="clipped">for {{ item.order }}</small>
        <small>arrives {{ formatDay(origin + item.arrives) }}</small>
      </p>
    </VirtualList>
    <VirtualList
      v-else-if="tab !== 'purchases' && orders.length"
      v-slot="{ item }"
      :key="`${tab} ${query}`"
      :label="tab === 'late' ? 'Late orders' : 'All orders'"
      :items="orders"
      :row-height="ROW_HEIGHT"
      :is-selected="({ order }) => order.id === plans.selectedId"
      @pick="plans.reveal($event.order.id)"
    >
      <p>
        <span class="clipped"
          ><strong>{{ item.order.id }}</strong> <span class="customer muted">{{ item.order.customer }}</span></span
        >
        <strong v-if="item.lateBy" class="lateness bad">{{ describeLateness(item) }}</strong>
        <small v-else>{{ describeLateness(item) }}</small>
      </p>
      <p>
        <small class="clipped">{{ describeAmount(item.order.quantity, item.order.item.id) }}</small>
        <small>{{ describeDue(item, origin) }}</small>
      </p>
    </VirtualList>
    <p v-else-if="words.length" class="empty">
      Nothing here matches “{{ query }}”.
      <button v-if="tab === 'late'" class="button" @click="tab = 'orders'">Search all orders</button>
    </p>
    <p v-else class="empty">
      {{ tab === 'late' ? 'Every order is on time.' : 'Nothing needs to be bought.' }}
      <button v-if="tab === 'late'" class="button" @click="tab = 'orders'">Show all orders</button>
    </p>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
header {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 6px;
  padding: 8px 12px;
  border-bottom: 1px solid var(--line);
  font-size: 12px;
}
.tabs {
  grid-column: 1 / -1;
}
.customer,
.lateness {
  font-size: 12px;
}
.customer {
  margin-left: 3px;
}
section .list small.order-by {
  color: var(--text);
}
.empty {
  display: grid;
  justify-items: center;
  gap: 10px;
  overflow-wrap: anywhere;
}
</style>
