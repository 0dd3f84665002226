<script setup lang="ts">
import type { Analysis } from '../../src-core/dbr/analysis';
import LongTable from '../components/LongTable.vue';
import { formatMoment, formatQuantity } from '../format';
import { usePlanStore } from '../stores/plan';
import BufferBadge from './BufferBadge.vue';
import DrumChart from './DrumChart.vue';
import NoDrum from './NoDrum.vue';

const HEADERS = ['Lot', 'Order', 'Machine', 'Material due', 'Setup', 'End', 'Buffer'];

defineProps<{ analysis: Analysis }>();
const plans = usePlanStore();
</script>

<template>
  <NoDrum v-if="analysis.drum.length === 0" :analysis />
  <template v-else>
    <DrumChart :analysis />
    <LongTable v-slot="{ row }" label="Drum lots" :headers="HEADERS" :rows="analysis.drum">
      <tr :class="{ chosen: row.order === plans.selectedId }">
        <td>
          {{ formatQuantity(row.quantity) }} × {{ row.item }} <span class="muted">step {{ row.step }}</span>
        </td>
        <td>
          <button
            class="link"
            title="Mark its lots"
            :aria-pressed="row.order === plans.selectedId"
            @click="plans.selectedId = plans.selectedId === row.order ? null : row.order"
          >
            {{ row.order }}
          </button>
        </td>
        <td>{{ row.machine }}</td>
        <td v-for="(time, at) in [row.materialDue, row.setupStart, row.end]" :key="at">
          {{ formatMoment(analysis.origin + time) }}
        </td>
        <td><BufferBadge :status="row.status" /></td>
      </tr>
    </LongTable>
  </template>
</template>

<style scoped>
.chosen {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
</style>
