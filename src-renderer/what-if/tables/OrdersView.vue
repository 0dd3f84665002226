<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  gains,
  isInSomeOnly,
  loses,
  orderDifferences,
  type OrderDifference,
  type OrderOutcome,
} from '../../../src-core/what-if/order-differences';
import LongTable from '../../components/LongTable.vue';
import SegmentedControl from '../../components/SegmentedControl.vue';
import { formatDue, formatDuration, formatMoment, formatQuantity } from '../../format';
import { useComparisonStore } from '../../stores/comparison';
import type { Side } from '../side';
import { signed } from '../wording';

const FILTERS = {
  both: {
    label: 'Gain or lose',
    holds: (row: OrderDifference) => isInSomeOnly(row) || row.outcomes.some((each) => gains(each) || loses(each)),
  },
  gain: { label: 'Gain', holds: ({ outcomes }: OrderDifference) => outcomes.some(gains) },
  lose: { label: 'Lose', holds: ({ outcomes }: OrderDifference) => outcomes.some(loses) },
  all: { label: 'All that move', holds: () => true },
};
type Filter = keyof typeof FILTERS;

const { sides } = defineProps<{ sides: Side[]; isPrinted?: boolean }>();
const comparison = useComparisonStore();
const filter = ref<Filter>('both');
const differences = computed(() => orderDifferences(sides));
const rows = computed(() => differences.value.filter(FILTERS[filter.value].holds));
const options = computed(() =>
  Object.entries(FILTERS).map(([value, { label, holds }]) => ({
    value: value as Filter,
    label: `${label} (${formatQuantity(differences.value.filter(holds).length)})`,
  })),
);
const origin = computed(() => sides[0].plant.origin);

/** Where its lateness is the same, the shift of its date is told without colour. */
function verdictOf(outcome: OrderOutcome, position: number): { text: string; tone: string } {
  const { change } = outcome;
  if (!change) return { text: position > 0 ? 'New' : '', tone: 'muted' };
  if (change.lateBy !== 0)
    return { text: signed(change.lateBy, formatDuration), tone: gains(outcome) ? 'good' : 'bad' };
  const text =
    change.done === 0 ? '' : `${formatDuration(Math.abs(change.done))} ${change.done < 0 ? 'sooner' : 'later'}`;
  return { text, tone: 'muted' };
}

function showOnCharts(order: string): void {
  [comparison.selectedOrder, comparison.view] = [order, 'charts'];
}
</script>

<template>
  <div class="view" :style="{ '--sides': sides.length }">
    <div v-if="!isPrinted" class="tools">
      <SegmentedControl v-model="filter" label="Orders" :options />
      <span class="muted clipped">An order gains if it is less late, and loses if it is more so.</span>
    </div>
    <LongTable
      v-if="rows.length > 0"
      v-slot="{ row: { order, outcomes } }"
      label="Orders compared"
      :headers="['Order', ...sides.map(({ name }) => name)]"
      :rows
      :is-whole="isPrinted"
    >
      <tr>
        <td>
          <span v-if="isPrinted">{{ order.id }}</span>
          <button v-else class="link" title="Show it on the charts" @click="showOnCharts(order.id)">
            {{ order.id }}
          </button>
          <small v-if="order.due !== Infinity" class="muted">Due {{ formatDue(origin + order.due) }}</small>
          <small class="muted clipped">{{ order.customer ?? order.item.id }}</small>
        </td>
        <td v-for="(outcome, at) in outcomes" :key="at">
          <template v-if="outcome">
            {{ outcome.lateBy > 0 ? `${formatDuration(outcome.lateBy)} late` : 'On time' }}
            <small class="muted">{{ formatMoment(origin + outcome.done) }}</small>
            <small :class="verdictOf(outcome, at).tone" class="verdict">{{ verdictOf(outcome, at).text }}</small>
          </template>
          <span v-else class="muted">No such order</span>
        </td>
      </tr>
    </LongTable>
    <p v-else class="empty">
      There are no such orders.<template v-if="!isPrinted && filter !== 'all'"> Try “All that move”.</template>
    </p>
  </div>
</template>

<style scoped src="./view.css" />
<style scoped>
.verdict:not(.muted) {
  font-weight: 600;
}
</style>
