<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed, type Component } from 'vue';
import type { Review } from '../../src-core/jit/review';
import FigureStrip from '../components/FigureStrip.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { counted } from '../format';
import type { Plan } from '../plan/plan-index';
import { describeSafety } from '../plan/wording';
import { useAppStore } from '../stores/app';
import { useJitStore, type JitView } from '../stores/jit';
import { useSearchStore } from '../stores/search';
import { figuresOf } from './figures';
import LateView from './LateView.vue';
import PeriodView from './PeriodView.vue';
import SafetyView from './SafetyView.vue';
import StockView from './StockView.vue';
import TreeView from './TreeView.vue';

const { plan, review } = defineProps<{ plan: Plan; review: Review }>();
const [app, search, store] = [useAppStore(), useSearchStore(), useJitStore()];

const VIEWS: Record<JitView, { label: string; question: string; component: Component }> = {
  stock: { label: 'Stock', question: 'How much money is tied up, and when?', component: StockView },
  periods: { label: 'Period plan', question: 'When is each work center busy?', component: PeriodView },
  trees: { label: 'Order trees', question: 'When is each part of an order made?', component: TreeView },
  safety: { label: 'Safety time', question: 'What does it cost to be surer of the dates?', component: SafetyView },
  late: { label: 'Late orders', question: 'Which dates cannot be met, and why?', component: LateView },
};
const NAMED_ORDERS = 3;

const isRetimed = computed(() => app.search.ending === 'kept');
const late = computed(() => review.lateness.orders.map(({ order }) => order));
const options = computed(() =>
  Object.entries(VIEWS).map(([value, { label }]) => ({
    value: value as JitView,
    label,
    warns: value === 'late' && late.value.length > 0,
  })),
);
const lateWords = computed(() => {
  const [more, [center]] = [late.value.length - NAMED_ORDERS, review.lateness.workCenters];
  const names = late.value.slice(0, NAMED_ORDERS).join(', ') + (more > 0 ? ` and ${counted(more, 'more order')}` : '');
  const fault = center ? ` ${center.workCenter} is at fault for ${counted(center.orders.length, 'order')}.` : '';
  const opening = isRetimed.value ? 'After the change,' : 'No plan was found that meets every date:';
  return `${opening} ${names} ${late.value.length > 1 ? 'are' : 'is'} late.${fault}`;
});
const safety = computed(() => plan.schedule.safetyHours ?? 0);
const wantedSafety = computed(() => search.settings.safetyHours ?? 0);
</script>

<template>
  <div class="review">
    <FigureStrip label="Just-in-time figures" :figures="figuresOf(plan.schedule, review)" />
    <header>
      <SegmentedControl v-model="store.view" label="View" :options />
      <h2 class="clipped spacer">{{ VIEWS[store.view].question }}</h2>
      <p v-if="safety !== wantedSafety" class="warning">Plan again for {{ describeSafety(wantedSafety) }}</p>
      <p v-else-if="isRetimed" class="warning">Only re-timed after a change: plan again for the least stock</p>
      <p v-else class="muted">Planned with {{ describeSafety(safety) }}</p>
    </header>
    <p v-if="late.length > 0 && store.view !== 'late'" class="banner" role="note">
      <TriangleAlert /><span class="spacer">{{ lateWords }}</span>
      <button class="link" @click="store.view = 'late'">See why</button>
    </p>
    <p v-if="review.warning && store.view === 'stock'" class="banner" role="note">
      <TriangleAlert />{{ review.warning }}
    </p>
    <component :is="VIEWS[store.view].component" class="view" :plan :review />
  </div>
</template>

<style scoped>
.review,
.view {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}
header {
  display: flex;
  align-items: center;
  gap: 14px;
  margin: 10px 14px 0;
  white-space: nowrap;
}
h2 {
  font-weight: 600;
  font-size: 13px;
}
.banner {
  min-height: 30px;
  margin: 10px 14px 0;
}
.view {
  gap: 8px;
  margin: 10px 14px 12px;
  font-variant-numeric: tabular-nums;
}
.view,
.banner,
header p {
  font-size: 12px;
}
.view :deep(.number) {
  text-align: right;
}
.view :deep(.framed) {
  display: flex;
  flex: 1;
  min-height: 0;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 6px;
}
.view :deep(.tools) {
  display: flex;
  flex: none;
  align-items: center;
  gap: 12px;
}
</style>
