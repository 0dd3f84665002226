<script setup lang="ts">
import { computed } from 'vue';
import type { Estimate } from '../../src-core/simulation/estimates';
import type { MachineRisk, Risk } from '../../src-core/simulation/risk';
import LongTable from '../components/LongTable.vue';
import { formatPercent, formatRounded } from '../format';
import { describeTime } from '../load/load-words';
import { useNavigationStore } from '../stores/navigation';
import EstimateBar from './EstimateBar.vue';
import { intervalOf } from './risk-words';

const HEADERS = ['Machine', 'Busy', '', 'In repair', 'Jobs waiting', '', 'Wait for a job', 'Orders made late'];

const { risk } = defineProps<{ risk: Risk; machines: MachineRisk[] }>();
const navigation = useNavigationStore();
const longestQueue = computed(() => Math.max(...risk.machines.map(({ queue }) => queue.high)));
const madeLate = computed(() => new Map(risk.culprits.map(({ machine, lateOrders }) => [machine, lateOrders])));

const percent = (share: number): string => formatPercent(share, 1);

const cell = (estimate: Estimate | undefined, write: (value: number) => string = formatRounded): object => ({
  class: 'number',
  title: estimate && intervalOf(estimate, write),
  textContent: estimate && write(estimate.value),
});
</script>

<template>
  <LongTable v-slot="{ row }" class="machines" label="Risk by machine" :headers="HEADERS" :rows="machines">
    <tr class="middle">
      <td>
        <button class="link" @click="navigation.showMachine(row.machine)">{{ row.machine }}</button>
      </td>
      <td v-bind="cell(row.utilisation, percent)" />
      <td class="bar"><EstimateBar :estimate="row.utilisation" /></td>
      <td v-bind="cell(row.down, percent)" />
      <td v-bind="cell(row.queue)" />
      <td class="bar"><EstimateBar :estimate="row.queue" :most="longestQueue" /></td>
      <td v-bind="cell(row.waitSeconds, describeTime)" />
      <td v-bind="cell(madeLate.get(row.machine))" />
    </tr>
  </LongTable>
</template>

<style scoped>
.machines :deep(:is(th + th, td.number)) {
  text-align: right;
}
td.bar {
  width: 20%;
}
</style>
