<script setup lang="ts">
import { computed } from 'vue';
import type { Analysis } from '../../src-core/dbr/analysis';
import LongTable from '../components/LongTable.vue';
import { formatHours, formatPercent, formatQuantity, formatRounded } from '../format';
import EstimateBar from '../risk/EstimateBar.vue';
import SimulationState from '../risk/SimulationState.vue';
import SteadyBanner from '../risk/SteadyBanner.vue';
import { useConstraintStore } from '../stores/constraint';
import { formatMoney } from './figures';

const HEADERS = ['Buffer', 'Late orders', 'Weighted lateness', '', 'Holding cost', ''];

defineProps<{ analysis: Analysis }>();
const store = useConstraintStore();
const tried = computed(() => (store.trials.isBusy ? undefined : store.trials.done?.result));
const most = computed(() => Math.max(1, ...tried.value!.trials.map((trial) => trial.weightedTardinessMinutes.high)));
</script>

<template>
  <SimulationState v-if="!tried" :simulation="store.trials" />
  <template v-else>
    <SteadyBanner v-if="!tried.varies" />
    <LongTable v-slot="{ row }" class="sizes" label="Buffer sizes" :headers="HEADERS" :rows="tried.trials">
      <tr class="middle">
        <td>
          <strong>{{ formatHours(row.bufferMinutes) }}</strong>
          <span v-if="row.bufferMinutes === tried.advisedMinutes" class="good"> · advised</span>
          <span v-if="row.isEconomic" class="muted" title="Sized from Price and Holding cost"> · auto</span>
        </td>
        <td class="number">{{ formatRounded(row.lateOrders.value) }}</td>
        <td class="number">{{ formatHours(row.weightedTardinessMinutes.value) }}</td>
        <td class="wide"><EstimateBar :estimate="row.weightedTardinessMinutes" :most /></td>
        <td class="number">{{ row.holdingCost > 0 ? formatMoney(row.holdingCost) : '–' }}</td>
        <td class="number">
          <span v-if="row.bufferMinutes === analysis.bufferMinutes" class="muted">In use</span>
          <button
            v-else
            class="link"
            :aria-label="`Use ${formatHours(row.bufferMinutes)}`"
            @click="store.change({ buffer: row.bufferMinutes })"
          >
            Use
          </button>
        </td>
      </tr>
    </LongTable>
    <p class="muted">
      All orders were planned with each buffer{{
        tried.varies ? `, and each plan run ${formatQuantity(tried.runs)} times with the same luck` : ''
      }}. Advised is the shortest whose lateness is within {{ formatPercent(0.02) }} of the least.
    </p>
  </template>
</template>

<style scoped>
.sizes :deep(th + th) {
  text-align: right;
}
</style>
