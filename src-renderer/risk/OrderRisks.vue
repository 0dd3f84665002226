<script setup lang="ts">
import type { OrderRisk } from '../../src-core/simulation/risk';
import { culpritName } from '../../src-core/simulation/risk-grids';
import LongTable from '../components/LongTable.vue';
import { formatDue, formatMoment } from '../format';
import EstimateBar from './EstimateBar.vue';
import { formatChance, intervalOf, toneOf } from './risk-words';

const HEADERS = ['Order', 'On time', 'Due', 'Planned', 'P50', 'P90', 'Main cause'];

const { origin } = defineProps<{ origin: number; orders: OrderRisk[] }>();
const selected = defineModel<string | null>({ required: true });
const at = (time: number): string => formatMoment(origin + time);
</script>

<template>
  <LongTable
    v-slot="{ row }"
    class="orders"
    label="Risk by order"
    :headers="HEADERS"
    :rows="orders"
    :key-of="({ order }) => order"
  >
    <tr class="middle" :class="{ selected: row.order === selected }" @click="selected = row.order">
      <td>
        <button class="link" :aria-pressed="row.order === selected">{{ row.order }}</button>
      </td>
      <template v-if="row.due !== null">
        <td :title="intervalOf(row.onTime, formatChance)">
          <strong :class="toneOf(row.onTime.value)">{{ formatChance(row.onTime.value) }}</strong>
          <EstimateBar class="chance" :estimate="row.onTime" />
        </td>
        <td>{{ formatDue(origin + row.due) }}</td>
      </template>
      <td v-else colspan="2" class="muted">No due date</td>
      <td>{{ at(row.planned) }}</td>
      <td :title="intervalOf(row.p50, at)">{{ at(row.p50.value) }}</td>
      <td :title="intervalOf(row.p90, at)">{{ at(row.p90.value) }}</td>
      <td class="wide">{{ row.culprit ? culpritName(row.culprit) : '' }}</td>
    </tr>
  </LongTable>
</template>

<style scoped>
.orders :deep(:is(th, td) + :is(th, td)) {
  padding-inline: 4px 8px;
}
tr {
  cursor: pointer;
}
tr:hover {
  background: var(--hover);
}
tr.selected {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
td .chance {
  min-width: 48px;
  height: 6px;
}
.sheet-table td.wide {
  white-space: nowrap;
}
</style>
