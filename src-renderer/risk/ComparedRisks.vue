<script setup lang="ts">
import { computed } from 'vue';
import LongTable from '../components/LongTable.vue';
import { formatQuantity } from '../format';
import { useRiskStore } from '../stores/risk';
import type { Side } from '../what-if/side';
import { figureLines, orderLines, type ComparedLine } from './compared-lines';
import { CONFIDENCE } from './risk-words';
import SimulationState from './SimulationState.vue';
import SteadyBanner from './SteadyBanner.vue';
import { useRisks } from './use-risks';

const { sides } = defineProps<{ sides: Side[] }>();
const store = useRiskStore();
const simulation = useRisks(
  () => sides,
  () => store.settings,
);
const lines = computed((): ComparedLine[] => {
  const risks = simulation.value.risks!;
  const orders = orderLines(risks);
  const label =
    orders.length > 0
      ? 'Orders whose chance of being on time differs'
      : 'No order’s chance of being on time differs by 5 points';
  return [...figureLines(risks), { label, cells: [] }, ...orders];
});
</script>

<template>
  <div class="view">
    <SimulationState v-if="!simulation.risks" :simulation />
    <template v-else>
      <p v-if="simulation.risks.some(({ varies }) => varies)" class="muted tools">
        Every plan meets the same run times, breakdowns and late supplies,
        {{ formatQuantity(store.settings.runs) }} times. Ranges are {{ CONFIDENCE }} confidence intervals.
      </p>
      <SteadyBanner v-else />
      <LongTable v-slot="{ row }" label="Risk compared" :headers="['', ...sides.map(({ name }) => name)]" :rows="lines">
        <tr v-if="row.cells.length === 0">
          <td class="muted heading" :colspan="sides.length + 1">{{ row.label }}</td>
        </tr>
        <tr v-else>
          <td>{{ row.label }}</td>
          <td v-for="({ text, note, tone }, at) in row.cells" :key="at" :style="{ width: `${84 / sides.length}%` }">
            <strong>{{ text }}</strong>
            <small :class="tone ?? 'muted'">{{ note }}</small>
          </td>
        </tr>
      </LongTable>
    </template>
  </div>
</template>

<style scoped src="../what-if/tables/view.css" />
<style scoped>
.heading {
  background: var(--ground);
  font-weight: 500;
}
</style>
