<script setup lang="ts">
import { computed } from 'vue';
import { gapOf, type Allocation } from '../../src-core/allocation/allocation';
import { totalOf } from '../../src-core/allocation/question';
import { newTooling } from '../../src-core/allocation/views';
import LongTable from '../components/LongTable.vue';
import { formatMoney } from '../constraint/figures';
import { formatPercent, formatQuantity } from '../format';
import { useAllocationStore } from '../stores/allocation';
import ShareBar from './ShareBar.vue';

const PARTS = [
  { part: 'production', label: 'Production', about: 'Unit cost of all that is made' },
  { part: 'holding', label: 'Holding', about: 'Holding cost of what is made before it is due' },
  { part: 'tooling', label: 'Tooling', about: 'Tooling cost, once for each pair below' },
] as const;
const TOOLING_HEADERS = ['New tooling', 'Units', 'Cost', 'For each unit'];

const { allocation } = defineProps<{ allocation: Allocation }>();
const store = useAllocationStore();
const parts = computed(() =>
  PARTS.map(({ part, ...words }) => {
    const cost = allocation.exact.costs[part];
    return { ...words, cost, share: cost / (allocation.cost || 1) };
  }),
);
const tooling = computed(() =>
  newTooling(allocation).sort((a, b) => a.quantity / a.toolingCost - b.quantity / b.toolingCost),
);
</script>

<template>
  <LongTable v-slot="{ row }" class="split" label="Cost split" :headers="[]" :rows="parts">
    <tr class="middle">
      <td>
        <strong>{{ row.label }}</strong>
      </td>
      <td class="muted">{{ row.about }}</td>
      <td class="wide"><ShareBar :share="row.share" /></td>
      <td class="number">{{ formatPercent(row.share, 1) }}</td>
      <td class="number">
        <strong>{{ formatMoney(row.cost) }}</strong>
      </td>
    </tr>
  </LongTable>
  <p class="muted">
    That is {{ formatMoney(allocation.cost) }} in all, or {{ formatMoney(totalOf(allocation.whole.costs)) }} in the
    whole units shown.
    <template v-if="gapOf(allocation) > 0">
      No allocation costs less than {{ formatMoney(allocation.bound) }}, so a longer search could save
      {{ formatMoney(allocation.cost - allocation.bound) }} at the very most.
    </template>
  </p>
  <LongTable
    v-if="tooling.length"
    v-slot="{ row }"
    class="figures"
    label="New tooling"
    :headers="TOOLING_HEADERS"
    :rows="tooling"
  >
    <tr class="middle">
      <td class="wide">
        <button class="link" @click="store.showPair(row)">{{ row.item }} on {{ row.machine }}</button>
        <span v-if="row.rule" class="muted"> · forced</span>
      </td>
      <td class="number">{{ formatQuantity(row.quantity) }}</td>
      <td class="number">{{ formatMoney(row.toolingCost) }}</td>
      <td class="number">{{ row.quantity > 0 ? formatMoney(row.toolingCost / row.quantity) : '–' }}</td>
    </tr>
  </LongTable>
</template>

<style scoped>
.split {
  flex: none;
}
.split i {
  height: 12px;
}
</style>
