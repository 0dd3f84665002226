<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import NoPlan from '../components/NoPlan.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { formatQuantity } from '../format';
import { useInsightStore } from '../stores/insight';
import { useNavigationStore } from '../stores/navigation';
import { usePlanStore } from '../stores/plan';
import ItemList from './ItemList.vue';
import ItemStock from './ItemStock.vue';
import PurchaseList from './PurchaseList.vue';

const [plans, insight, navigation] = [usePlanStore(), useInsightStore(), useNavigationStore()];

const tabs = computed(() => [
  { value: 'stock' as const, label: 'Projected stock' },
  { value: 'purchases' as const, label: `Purchase list ${formatQuantity(insight.purchases.length)}` },
]);
const item = computed(() => {
  const items = plans.plant?.items ?? [];
  return items.find(({ id }) => id === insight.item) ?? insight.shortages[0]?.item ?? items[0];
});
const hasPlan = computed(() => Boolean(plans.plan && item.value));

watchEffect(() => {
  if (navigation.wantedItem === null) return;
  [insight.materialTab, insight.item, navigation.wantedItem] = ['stock', navigation.wantedItem, null];
});
</script>

<template>
  <ScreenFrame>
    <template #actions>
      <SegmentedControl v-if="hasPlan" v-model="insight.materialTab" label="View" :options="tabs" />
    </template>
    <NoPlan v-if="!plans.plan || !hasPlan" />
    <PurchaseList v-else-if="insight.materialTab === 'purchases'" :origin="plans.plan.plant.origin" />
    <template v-else>
      <ItemList :plant="plans.plan.plant" :chosen="item" />
      <ItemStock :plan="plans.plan" :item />
    </template>
  </ScreenFrame>
</template>
