<script setup lang="ts">
import type { Estimate } from '../../src-core/simulation/estimates';
import type { OrderRisk, Risk } from '../../src-core/simulation/risk';
import { culpritName } from '../../src-core/simulation/risk-grids';
import { formatDuration, formatMoment, formatRounded } from '../format';
import { useNavigationStore } from '../stores/navigation';
import ChancePlot from './ChancePlot.vue';
import EstimateBar from './EstimateBar.vue';
import LateOrdersPlot from './LateOrdersPlot.vue';
import { formatChance, intervalOf, rangeOf } from './risk-words';

const CULPRITS_SHOWN = 6;

const { risk, order = undefined } = defineProps<{ risk: Risk; order?: OrderRisk }>();
const navigation = useNavigationStore();
const at = (time: number): string => formatMoment(risk.origin + time);
const spreadOf = ({ low, high }: Estimate): string => (high > low ? `± ${formatDuration((high - low) / 2)}` : '');
</script>

<template>
  <aside tabindex="0" aria-label="Details of the risk">
    <section v-if="order" aria-label="Chance by date">
      <h2>
        <span class="clipped"
          >When <button class="link" @click="navigation.showOrder(order.order)">{{ order.order }}</button> is done</span
        >
        <small class="muted"
          ><i class="planned" />Planned <i v-if="order.due !== null" class="due" />{{
            order.due === null ? '' : 'Due'
          }}</small
        >
      </h2>
      <ChancePlot :origin="risk.origin" :order />
      <dl>
        <template v-if="order.due !== null">
          <dt>On time</dt>
          <dd>{{ formatChance(order.onTime.value) }}</dd>
          <dd class="muted">{{ rangeOf(order.onTime, formatChance) }}</dd>
        </template>
        <template v-for="name in ['p50', 'p90'] as const" :key="name">
          <dt>{{ name.toUpperCase() }}</dt>
          <dd>{{ at(order[name].value) }}</dd>
          <dd class="muted clipped" :title="intervalOf(order[name], at)">{{ spreadOf(order[name]) }}</dd>
        </template>
      </dl>
    </section>
    <section aria-label="Causes of lateness">
      <h2>What makes orders late <small class="muted">orders in a run</small></h2>
      <p v-if="risk.culprits.length === 0" class="muted">No machine or supply makes an order late in any run.</p>
      <ol v-else>
        <li
          v-for="culprit in risk.culprits.slice(0, CULPRITS_SHOWN)"
          :key="culprit.machine ?? ''"
          :title="intervalOf(culprit.lateOrders)"
        >
          <button v-if="culprit.machine" class="link clipped" @click="navigation.showMachine(culprit.machine)">
            {{ culprit.machine }}
          </button>
          <span v-else>{{ culpritName(culprit) }}</span>
          <EstimateBar :estimate="culprit.lateOrders" :most="risk.culprits[0].lateOrders.high" tone="late-stripe" />
          <span class="number">{{ formatRounded(culprit.lateOrders.value) }}</span>
        </li>
      </ol>
    </section>
    <section v-if="risk.varies" aria-label="Late orders by run">
      <h2>How many orders are late <small class="muted">share of the runs</small></h2>
      <LateOrdersPlot :counts="risk.samples.lateOrders" />
    </section>
  </aside>
</template>

<style scoped>
aside {
  flex: none;
  width: clamp(320px, 27vw, 560px);
  overflow-y: auto;
  border-left: 1px solid var(--line);
  font-size: 12px;
}
section {
  padding: 9px 12px;
}
section + section {
  border-top: 1px solid var(--line);
}
h2 {
  display: flex;
  justify-content: space-between;
  gap: 8px;
  margin-bottom: 4px;
  font-size: 12px;
  font-weight: 600;
}
small {
  flex: none;
  font-size: 11.5px;
  font-weight: 400;
}
small i {
  margin: 0 5px 0 8px;
  border-left: 2px dashed var(--muted);
}
small .due {
  border-left: 2px solid var(--bad);
}
dl {
  display: grid;
  grid-template-columns: auto auto 1fr;
  gap: 1px 10px;
  white-space: nowrap;
}
dl .muted {
  font-size: 11px;
}
ol {
  margin: 0;
  padding: 0;
}
li {
  display: grid;
  grid-template-columns: 34% 1fr 34px;
  align-items: center;
  gap: 8px;
  padding: 2px 0;
}
.number {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
