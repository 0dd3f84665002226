<script setup lang="ts">
import { Dices } from '@lucide/vue';
import { computed, ref } from 'vue';
import { machineRiskGrid, orderRiskGrid } from '../../src-core/simulation/risk-grids';
import { containing } from '../components/containing';
import ExportButton from '../components/ExportButton.vue';
import FigureStrip from '../components/FigureStrip.vue';
import NoPlan from '../components/NoPlan.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import UnsettledPlan from '../components/UnsettledPlan.vue';
import { formatQuantity } from '../format';
import { useAppStore } from '../stores/app';
import { usePlanStore } from '../stores/plan';
import { useRiskStore } from '../stores/risk';
import { useSettledDesk } from '../stores/settled-desk';
import { byUrgency, figuresOf } from './figures';
import MachineRisks from './MachineRisks.vue';
import OrderRisks from './OrderRisks.vue';
import { CONFIDENCE } from './risk-words';
import RiskDetails from './RiskDetails.vue';
import SimulationState from './SimulationState.vue';
import SteadyBanner from './SteadyBanner.vue';
import { useRisks } from './use-risks';
import VariationDialog from './VariationDialog.vue';

const RUNS = [200, 1000, 5000];
const VIEWS = [
  { value: 'orders' as const, label: 'Orders' },
  { value: 'machines' as const, label: 'Machines' },
];

const [app, plans, store, desk] = [useAppStore(), usePlanStore(), useRiskStore(), useSettledDesk()];
const simulation = useRisks(
  () => (desk.value?.tables.orders.length ? [desk.value] : null),
  () => store.settings,
);
const risk = computed(() => simulation.value.risks?.[0]);
const [query, isSetting] = [ref(''), ref(false)];
const matches = (code: string): boolean => containing(query.value)(code);

const orders = computed(() => (risk.value?.orders ?? []).filter(({ order }) => matches(order)).sort(byUrgency));
const machines = computed(() =>
  (risk.value?.machines ?? [])
    .filter(({ machine }) => matches(machine))
    .sort((a, b) => b.utilisation.value - a.utilisation.value),
);
const selected = computed(() => risk.value?.orders.find(({ order }) => order === plans.selectedId) ?? orders.value[0]);
</script>

<template>
  <ScreenFrame>
    <template #actions>
      <label class="labelled">
        Runs
        <select v-model="store.runs" class="field">
          <option v-for="runs in RUNS" :key="runs" :value="runs">{{ formatQuantity(runs) }}</option>
        </select>
      </label>
      <button class="button" :disabled="app.readOnly !== null" @click="isSetting = true"><Dices />Variation…</button>
      <ExportButton
        :grid="() => (store.view === 'orders' ? orderRiskGrid : machineRiskGrid)(risk!)"
        :disabled="!risk"
      />
    </template>
    <UnsettledPlan v-if="!desk" waiting="It is simulated once it stands." />
    <NoPlan v-else-if="desk.tables.orders.length === 0" />
    <SimulationState v-else-if="!risk" :simulation />
    <div v-else class="risk">
      <FigureStrip label="Risk figures" :figures="figuresOf(risk, desk.schedule.kpis)" />
      <div class="panes">
        <section>
          <SteadyBanner v-if="!risk.varies" />
          <header>
            <SegmentedControl v-model="store.view" label="Risk of" :options="VIEWS" />
            <input v-model="query" class="field" type="search" aria-label="Filter the list" placeholder="Filter" />
          </header>
          <p v-if="(store.view === 'orders' ? orders : machines).length === 0" class="empty">
            Nothing matches “{{ query }}”. Change the filter.
          </p>
          <OrderRisks
            v-else-if="store.view === 'orders'"
            :model-value="selected?.order ?? null"
            :origin="risk.origin"
            :orders
            @update:model-value="plans.selectedId = $event"
          />
          <MachineRisks v-else :risk :machines />
          <small v-if="risk.varies" class="muted"
            >Half of the runs are done by P50, and 9 in 10 by P90. Ranges are {{ CONFIDENCE }} confidence
            intervals.</small
          >
        </section>
        <RiskDetails :risk :order="store.view === 'orders' ? selected : undefined" />
      </div>
    </div>
    <VariationDialog v-if="isSetting" @close="isSetting = false" />
  </ScreenFrame>
</template>

<style scoped>
.risk,
section {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
.panes {
  display: flex;
  flex: 1;
  min-height: 0;
}
section {
  gap: 10px;
  padding: 10px 12px 12px 14px;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}
header {
  display: flex;
  align-items: center;
  gap: 10px;
}
header input {
  width: 130px;
}
small {
  font-size: 11.5px;
}
</style>
