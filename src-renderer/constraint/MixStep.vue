<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Analysis, MixLine } from '../../src-core/dbr/analysis';
import LongTable from '../components/LongTable.vue';
import { formatQuantity, formatRounded } from '../format';
import { useNavigationStore } from '../stores/navigation';
import { usePlanStore } from '../stores/plan';
import { formatMoney } from './figures';
import ProductFlow from './ProductFlow.vue';

const HEADERS = [
  'Product',
  'Margin',
  'Constraint minutes',
  'Margin per constraint minute',
  'Demand',
  'Best mix',
  'Scheduled',
  'Throughput',
];

const { analysis } = defineProps<{ analysis: Analysis }>();
const [navigation, plans] = [useNavigationStore(), usePlanStore()];
const rank = ({ marginPerMinute, constraintMinutes }: MixLine): number =>
  marginPerMinute ?? (constraintMinutes > 0 ? 0 : -Infinity);
const rows = computed(() => analysis.mix.toSorted((a, b) => rank(b) - rank(a) || 0));
const chosen = ref<string>();
const product = computed(() => {
  const { item } = rows.value.find((row) => row.item === chosen.value) ?? rows.value.at(0) ?? {};
  return plans.plant!.items.find(({ id }) => id === item);
});
</script>

<template>
  <p v-if="rows.length === 0" class="empty">No order is due within these days. Raise Days, or leave it empty.</p>
  <LongTable v-else v-slot="{ row }" class="mix" label="Product mix" :headers="HEADERS" :rows>
    <tr class="middle" :class="{ chosen: row.item === product?.id }">
      <td>
        <button class="link" title="Show its flow" :aria-pressed="row.item === product?.id" @click="chosen = row.item">
          {{ row.item }}
        </button>
      </td>
      <td class="number">
        <button v-if="row.margin === null" class="link" @click="navigation.editRow('items')">Give it a Price</button>
        <template v-else>{{ formatMoney(row.margin) }}</template>
      </td>
      <td class="number">{{ row.constraintMinutes > 0 ? formatRounded(row.constraintMinutes) : '–' }}</td>
      <td class="wide">
        <div v-if="row.marginPerMinute !== null" class="rate">
          <strong class="number">{{ formatMoney(row.marginPerMinute) }}</strong>
          <i :style="{ width: `${(70 * Math.max(0, row.marginPerMinute)) / rank(rows[0])}%` }" />
        </div>
        <span v-else-if="row.constraintMinutes === 0" class="muted">Free: it needs no constraint time</span>
      </td>
      <td class="number">{{ formatQuantity(row.demand) }}</td>
      <td v-for="(quantity, at) in [row.quantity, row.scheduled]" :key="at" class="number">
        <small v-if="quantity < row.demand" class="bad">{{ formatQuantity(row.demand - quantity) }} short</small>
        {{ formatQuantity(quantity) }}
      </td>
      <td class="number">{{ row.margin === null ? '–' : formatMoney(row.margin * row.quantity) }}</td>
    </tr>
  </LongTable>
  <p v-if="rows.some((row) => row.scheduled < row.quantity)" class="muted">
    Scheduled is what is left of the best mix once the drum, with its setups and waits, has to end within the horizon.
  </p>
  <ProductFlow v-if="product" :product :drum="analysis.constraints.map(({ resource }) => resource)" />
</template>

<style scoped>
.mix {
  min-height: min(130px, 100%);
}
.mix :deep(th:not(:first-child, :nth-child(4))) {
  text-align: right;
}
.chosen {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
.rate {
  display: flex;
  align-items: center;
  gap: 8px;
}
.rate strong {
  min-width: 40px;
}
i {
  height: 12px;
  background: var(--work-lit);
}
small {
  margin-right: 4px;
  font-size: 11px;
}
</style>
