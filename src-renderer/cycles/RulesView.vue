<script setup lang="ts">
import { computed } from 'vue';
import type { RuleCosts } from '../../src-core/cycles/compare-rules';
import { NOISES, RULE_NAMES } from '../../src-core/cycles/settings';
import LongTable from '../components/LongTable.vue';
import { counted, formatPercent } from '../format';
import EstimateBar from '../risk/EstimateBar.vue';
import { useAppStore } from '../stores/app';
import { useCyclesStore } from '../stores/cycles';
import { formatCost, NOISE_NAMES, RULE_MEANINGS } from './wording';

defineOptions({ inheritAttrs: false });

const HEADERS = [
  'Rule',
  'Cost a day',
  '95% interval',
  'Against the cheapest',
  'Waiting cost',
  'Setup cost',
  'Changeovers a week',
  'Advice',
];
const [app, store] = [useAppStore(), useCyclesStore()];
const comparison = computed(() => {
  const { done } = store.comparison;
  return done?.request.station.machine === store.station?.machine ? done?.result : undefined;
});
const most = computed(() => Math.max(...comparison.value!.rules.map(({ cost }) => cost.high)));

function verdict({ rule, extraCost }: RuleCosts): string {
  const [cheapest] = comparison.value!.rules;
  if (rule === cheapest.rule) return 'The cheapest';
  if (extraCost.low <= 0) return 'Too close to call';
  return cheapest.cost.value > 0 ? `${formatPercent(extraCost.value / cheapest.cost.value, 1)} more` : 'More';
}
</script>

<template>
  <p class="bar">
    <label class="labelled">
      Work arrives
      <select v-model="store.noise" class="field">
        <option v-for="noise in NOISES" :key="noise" :value="noise">{{ NOISE_NAMES[noise] }}</option>
      </select>
    </label>
    <template v-if="store.comparison.isBusy && !store.comparison.isStopped">
      <progress :value="store.comparison.progress" aria-label="Simulating the rules" />
      <button class="button" @click="store.comparison.setStopped(true)">Stop</button>
    </template>
    <button v-else-if="store.comparison.isStopped" class="button" @click="store.comparison.setStopped(false)">
      Compare the rules
    </button>
    <span v-else-if="comparison" class="muted">
      {{ counted(comparison.runs, 'run') }} of {{ counted(Math.round(comparison.days), 'day') }}. Every rule meets the
      same arrivals.
    </span>
  </p>
  <p v-if="store.comparison.problem" class="empty" role="alert">{{ store.comparison.problem }}</p>
  <LongTable
    v-else-if="comparison"
    v-slot="{ row }"
    class="rules"
    label="Rules"
    :headers="HEADERS"
    :rows="comparison.rules"
  >
    <tr class="middle">
      <td class="wide">
        <strong>{{ RULE_NAMES[row.rule] }}</strong>
        <p class="muted">{{ RULE_MEANINGS[row.rule] }}</p>
      </td>
      <td>
        <strong>{{ formatCost(row.cost.value) }}</strong><EstimateBar class="cost" :estimate="row.cost" :most />
      </td>
      <td>{{ comparison.runs > 1 ? `${formatCost(row.cost.low)} to ${formatCost(row.cost.high)}` : '–' }}</td>
      <td>{{ verdict(row) }}</td>
      <td>{{ formatCost(row.holdingCost) }}</td>
      <td>{{ formatCost(row.setupCost) }}</td>
      <td>{{ formatCost((7 * row.changeovers) / comparison.days) }}</td>
      <td>
        <span v-if="row.rule === store.rule">In use</span>
        <button
          v-else
          class="button"
          :disabled="app.readOnly !== null"
          :aria-label="`Use ${RULE_NAMES[row.rule]}`"
          @click="store.rule = row.rule"
        >
          Use
        </button>
      </td>
    </tr>
  </LongTable>
</template>

<style scoped>
p.bar {
  display: flex;
  align-items: center;
  gap: 12px;
}
.rules :deep(th) {
  vertical-align: bottom;
  white-space: normal;
}
.cost {
  width: 130px;
}
.rules :deep(.middle td) {
  padding-block: 8px;
}
</style>
