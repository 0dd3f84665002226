<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { useElementSize } from '@vueuse/core';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { BOTTLENECK_SHARE } from '../../src-core/insight/bottlenecks';
import { loadGrid } from '../../src-core/insight/insight-grids';
import { loadRows, periodsOf, resourcesOf } from '../../src-core/insight/load';
import ExportButton from '../components/ExportButton.vue';
import NoPlan from '../components/NoPlan.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { formatDate } from '../format';
import { useInsightStore } from '../stores/insight';
import { usePlanStore } from '../stores/plan';
import LoadBar from './LoadBar.vue';
import LoadDetails from './LoadDetails.vue';
import LoadTable from './LoadTable.vue';

const [NAME_WIDTH, COLUMN_WIDTH] = [165, 54];
const GROUPINGS = [
  { value: 'machine' as const, label: 'Machines' },
  { value: 'work-center' as const, label: 'Work centers' },
];
const UNITS = [
  { value: 'day' as const, label: 'Days' },
  { value: 'week' as const, label: 'Weeks' },
];
const LEGEND = {
  Run: { run: 1, setup: 0, open: 1 },
  Setup: { run: 0, setup: 1, open: 1 },
  'Open and free': { run: 0, setup: 0, open: 1 },
};

const [plans, insight] = [usePlanStore(), useInsightStore()];
const plan = computed(() => (plans.plan?.orders.length ? plans.plan : null));
const origin = computed(() => plans.plant?.origin ?? 0);
const periods = computed(() => periodsOf(origin.value, plan.value?.end ?? 0, insight.unit));
const resources = computed(() => (plan.value ? resourcesOf(plan.value.plant, insight.grouping) : []));

// A long plan is shown a page of periods at a time.
const { width } = useElementSize(useTemplateRef('main'));
const perPage = computed(() => Math.max(7, Math.floor((width.value - NAME_WIDTH) / COLUMN_WIDTH / 7) * 7));
const lastPage = computed(() => Math.ceil(periods.value.length / perPage.value) - 1);
const wantedPage = ref(0);
const page = computed(() => Math.min(wantedPage.value, lastPage.value));
const shown = computed(() => periods.value.slice(page.value * perPage.value, (page.value + 1) * perPage.value));
const rows = computed(() => (plan.value ? loadRows(resources.value, plan.value.schedule, shown.value) : []));

const resource = computed(() => resources.value.find(({ name }) => name === insight.cell?.name));
const column = computed(() => periods.value.findIndex(([, to]) => insight.cell && insight.cell.time < to));
watch(
  [column, perPage, () => insight.unit],
  () => (wantedPage.value = Math.floor(Math.max(0, column.value) / perPage.value)),
);

function grid() {
  const all = loadRows(resources.value, plan.value!.schedule, periods.value);
  return loadGrid(origin.value, all, periods.value, insight.grouping);
}
</script>

<template>
  <ScreenFrame>
    <template v-if="plan" #actions>
      <SegmentedControl v-model="insight.grouping" label="Rows" :options="GROUPINGS" />
      <SegmentedControl v-model="insight.unit" label="Periods" :options="UNITS" />
      <div class="pages">
        <button
          class="button quiet"
          aria-label="Earlier"
          title="Earlier"
          :disabled="page === 0"
          @click="wantedPage = page - 1"
        >
          <ChevronLeft />
        </button>
        {{ formatDate(origin + shown[0][0]) }} – {{ formatDate(origin + shown.at(-1)![1] - 1) }}
        <button
          class="button quiet"
          aria-label="Later"
          title="Later"
          :disabled="page === lastPage"
          @click="wantedPage = page + 1"
        >
          <ChevronRight />
        </button>
      </div>
      <ExportButton :grid />
    </template>
    <template v-if="plan">
      <div ref="main" class="main">
        <LoadTable :key="insight.grouping" :rows :periods="shown" :origin :end="periods.at(-1)![1]" />
        <footer class="muted">
          <span v-for="(load, name) in LEGEND" :key="name"><LoadBar class="sample" :load />{{ name }}</span>
          <span
            ><strong class="full">{{ 100 * BOTTLENECK_SHARE }}%</strong>or more of the open time</span
          >
        </footer>
      </div>
      <aside aria-label="Work in the period">
        <LoadDetails v-if="resource && column >= 0" :plan :resource :period="periods[column]" />
        <p v-else class="empty">Choose a cell to see its work.</p>
      </aside>
    </template>
    <NoPlan v-else />
  </ScreenFrame>
</template>

<style scoped>
.main,
aside {
  display: flex;
  flex-direction: column;
  min-width: 0;
}
.main {
  flex: 1;
}
aside {
  flex: none;
  width: 300px;
  border-left: 1px solid var(--line);
}
.pages,
footer,
footer > span {
  display: flex;
  align-items: center;
  gap: 6px;
  white-space: nowrap;
}
.pages {
  justify-content: space-between;
  min-width: 172px;
}
footer {
  gap: 16px;
  padding: 6px 14px;
  border-top: 1px solid var(--line);
  font-size: 11.5px;
}
.sample {
  width: 18px;
}
.full {
  padding: 0 4px;
  background: var(--warning-soft);
  color: var(--text);
}
</style>
