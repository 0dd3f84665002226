<script setup lang="ts">
import { computed } from 'vue';
import { startOf } from '../../src-core/plant/time';
import { changeGrids } from '../../src-core/progress/change-grids';
import type { PlanChanges } from '../../src-core/progress/plan-changes';
import ExportButton from '../components/ExportButton.vue';
import LongTable from '../components/LongTable.vue';
import NoPlan from '../components/NoPlan.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { formatMoment, formatQuantity } from '../format';
import { useAppStore } from '../stores/app';
import { useNavigationStore } from '../stores/navigation';
import { useReplanStore } from '../stores/replan';
import { cellsOf, HEADERS, TONES, type ChangeList } from './change-lines';

const LISTS: Record<ChangeList, string> = { orders: 'Orders', operations: 'Operations', jobs: 'Jobs' };
const [app, replan, navigation] = [useAppStore(), useReplanStore(), useNavigationStore()];

const options = computed(() =>
  (Object.keys(LISTS) as ChangeList[]).map((value) => ({
    value,
    label: `${LISTS[value]} ${formatQuantity(replan.changes?.[value].length ?? 0)}`,
  })),
);
const rows = computed((): PlanChanges[ChangeList][number][] => replan.changes?.[replan.list] ?? []);
const tally = computed(() => Map.groupBy(rows.value, (row) => row.change));
const openOrders = computed(() => new Set(app.plant?.tables.orders.map((row) => row.order)));
</script>

<template>
  <p v-if="!app.published" class="empty">
    No plan has been published yet. Choose Publish, and what changes from then on is listed here.
  </p>
  <NoPlan v-else-if="!app.schedule" />
  <p v-else-if="!replan.changes" class="empty">Reading the published plan…</p>
  <section v-else>
    <div class="tools">
      <SegmentedControl v-model="replan.list" label="Changes of" :options />
      <span v-for="[change, same] in tally" :key="change" class="tally" :class="TONES[change]">
        <strong>{{ formatQuantity(same.length) }}</strong> {{ change }}
      </span>
      <span class="spacer" />
      <span class="muted">Against the plan published {{ formatMoment(startOf(app.published.at)) }}</span>
      <ExportButton :grid="() => changeGrids(replan.changes!)[replan.list]" :disabled="rows.length === 0" />
    </div>
    <LongTable
      v-if="rows.length"
      :key="replan.list"
      v-slot="{ row }"
      label="Changes"
      :headers="HEADERS[replan.list]"
      :rows
    >
      <tr>
        <td class="change" :class="TONES[row.change]">{{ row.change }}</td>
        <td>
          <button
            v-if="openOrders.has(row.order)"
            class="link"
            title="Show it in the plan"
            @click="navigation.showOrder(row.order)"
          >
            {{ row.order }}
          </button>
          <template v-else>{{ row.order }}</template>
        </td>
        <td v-for="(cell, index) in cellsOf(row)" :key="index">{{ cell }}</td>
      </tr>
    </LongTable>
    <p v-else class="empty">The {{ replan.list }} are as published.</p>
  </section>
</template>

<style scoped src="./pane.css" />
<style scoped>
.tally {
  margin-left: 6px;
  white-space: nowrap;
}
td {
  font-variant-numeric: tabular-nums;
}
.change::first-letter {
  text-transform: uppercase;
}
</style>
