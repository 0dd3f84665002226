<script setup lang="ts">
import { Dices } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { OrderRisk, Risk } from '../../src-core/simulation/risk';
import { culpritName, machineRiskGrid, orderRiskGrid } from '../../src-core/simulation/risk-grids';
import ExportButton from '../components/ExportButton.vue';
import FigureStrip, { type StripFigure } from '../components/FigureStrip.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import UnsettledPlan from '../components/UnsettledPlan.vue';
import { formatHours, formatQuantity, formatRounded } from '../format';
import { useAppStore } from '../stores/app';
import { usePlanStore } from '../stores/plan';
import { useRiskStore } from '../stores/risk';
import { useSettledDesk } from '../stores/settled-desk';
import MachineRisks from './MachineRisks.vue';
import OrderRisks from './OrderRisks.vue';
import { formatChance, rangeOf, SAFE } from './risk-words';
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
const matches = (code: string): boolean => code.toLowerCase().includes(query.value.trim().toLowerCase());

const isPlannedLate = ({ planned, due }: OrderRisk): boolean => due !== null && planned > due;
const isAtRisk = (order: OrderRisk): boolean => !isPlannedLate(order) && order.onTime.value < SAFE;
/** What the plan does not show comes first. */
const rankOf = (order: OrderRisk): number => (isAtRisk(order) ? 0 : isPlannedLate(order) ? 1 : 2);
const orders = computed(() =>
  (risk.value?.orders ?? [])
    .filter(({ order }) => matches(order))
    .sort((a, b) => rankOf(a) - rankOf(b) || a.onTime.value - b.onTime.value),
);
const machines = computed(() =>
  (risk.value?.machines ?? [])
    .filter(({ machine }) => matches(machine))
    .sort((a, b) => b.utilisation.value - a.utilisation.value),
);
const selected = computed(() => risk.value?.orders.find(({ order }) => order === plans.selectedId) ?? orders.value[0]);

function figuresOf({ lateOrders, plannedLateOrders, weightedTardinessMinutes, orders, culprits }: Risk): StripFigure[] {
  const [atRisk, worst] = [orders.filter(isAtRisk).length, culprits.at(0)];
  const beside = (range: string, planned: string): string => `${range && `${range} · `}the plan has ${planned}`;
  return [
    {
      label: 'Late orders to expect',
      value: `${formatRounded(lateOrders.value)} of ${formatQuantity(orders.length)}`,
      note: beside(rangeOf(lateOrders), formatQuantity(plannedLateOrders)),
    },
    {
      label: 'Orders at risk',
      value: formatQuantity(atRisk),
      note: `planned on time, but less than ${formatChance(SAFE)} sure`,
      tone: atRisk > 0 ? 'warning' : undefined,
    },
    {
      label: 'Weighted lateness to expect',
      value: formatHours(weightedTardinessMinutes.value),
      note: beside(
        rangeOf(weightedTardinessMinutes, formatHours),
        formatHours(desk.value!.schedule.kpis.weightedTardinessMinutes),
      ),
    },
    {
      label: 'Most often the cause',
      value: worst ? culpritName(worst) : 'Nothing',
      note: worst ? `of ${formatChance(worst.share)} of late orders` : '',
    },
  ];
}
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
    <p v-else-if="desk.tables.orders.length === 0" class="empty">There are no open orders, so nothing is at risk.</p>
    <SimulationState v-else-if="!risk" :simulation />
    <div v-else class="risk">
      <FigureStrip label="Risk figures" :figures="figuresOf(risk)" />
      <div class="panes">
        <section>
          <SteadyBanner v-if="!risk.varies" />
          <header>
            <SegmentedControl v-model="store.view" label="Risk of" :options="VIEWS" />
            <input v-model="query" class="field" type="search" aria-label="Filter the list" placeholder="Filter" />
            <small v-if="risk.varies" class="muted clipped">
              Half the runs are done by P50, and 9 in 10 by P90. Ranges are 95% confidence intervals.
            </small>
          </header>
          <OrderRisks
            v-if="store.view === 'orders'"
            :model-value="selected?.order ?? null"
            :origin="risk.origin"
            :orders
            @update:model-value="plans.selectedId = $event"
          />
          <MachineRisks v-else :risk :machines />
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
