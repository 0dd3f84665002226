<script setup lang="ts">
import { computed } from 'vue';
import { safetySeconds } from '../../src-core/jit/safety';
import type { SafetyTrial } from '../../src-core/jit/safety-trials';
import LongTable from '../components/LongTable.vue';
import { formatDuration, formatPercent, formatQuantity, formatRounded } from '../format';
import EstimateBar from '../risk/EstimateBar.vue';
import { formatChance, intervalOf, toneOf } from '../risk/risk-words';
import SimulationState from '../risk/SimulationState.vue';
import SteadyBanner from '../risk/SteadyBanner.vue';
import { useAppStore } from '../stores/app';
import { useJitStore } from '../stores/jit';
import { signed } from '../what-if/wording';
import type { ViewProps } from './view-props';

const HEADERS = ['Safety time', 'Orders that get it', 'Holding cost', 'Its price', 'Chance of being on time', '', ''];

defineProps<ViewProps>();
const [app, store] = [useAppStore(), useJitStore()];
const tried = computed(() => (store.trials.done?.request === store.desk ? store.trials.done.result : undefined));
const nameOf = ({ safetyHours }: SafetyTrial): string =>
  safetyHours === 0 ? 'None' : formatDuration(safetySeconds(safetyHours));

function priceOf({ safetyHours, holdingCost }: SafetyTrial): string {
  const without = tried.value!.trials[0].holdingCost;
  if (safetyHours === 0 || without === 0) return '–';
  const price = holdingCost - without;
  return `${signed(price, formatRounded)} (${signed(price / without, formatPercent)})`;
}
</script>

<template>
  <section aria-label="Safety time">
    <SimulationState v-if="!tried" :simulation="store.trials" />
    <template v-else>
      <SteadyBanner v-if="!tried.varies" />
      <LongTable v-slot="{ row }" class="trials" label="Safety times" :headers="HEADERS" :rows="tried.trials">
        <tr class="middle">
          <td>
            <strong>{{ nameOf(row) }}</strong>
          </td>
          <td class="number">{{ formatQuantity(row.safeOrders) }} of {{ formatQuantity(tried.datedOrders) }}</td>
          <td class="number">{{ row.holdingCost > 0 ? formatRounded(row.holdingCost) : '–' }}</td>
          <td class="number">{{ priceOf(row) }}</td>
          <td class="number" :title="intervalOf(row.onTime, formatChance)">
            <strong>{{ formatChance(row.onTime.value) }}</strong>
          </td>
          <td class="wide"><EstimateBar :estimate="row.onTime" :tone="toneOf(row.onTime.value)" /></td>
          <td class="number">
            <span v-if="row.safetyHours === (plan.schedule.safetyHours ?? 0)" class="muted">In use</span>
            <button
              v-else
              class="link"
              :aria-label="`Use ${nameOf(row)}`"
              :disabled="app.readOnly !== null"
              @click="store.plan({ safetyHours: row.safetyHours })"
            >
              Use
            </button>
          </td>
        </tr>
      </LongTable>
      <p class="muted">
        The chance is that of an average order{{
          tried.varies ? `, in ${formatQuantity(tried.runs)} runs of each plan with the same luck` : ''
        }}. Each row comes from a short search, so the plan that it leads to may cost more or less. An order gets less
        than its safety time where more would make another one late.
      </p>
    </template>
  </section>
</template>

<style scoped>
.trials :deep(th + th) {
  text-align: right;
}
</style>
