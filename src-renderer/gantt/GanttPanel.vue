<script setup lang="ts">
import { ChevronsLeft, X } from '@lucide/vue';
import { useElementSize } from '@vueuse/core';
import { toRef, useTemplateRef } from 'vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { counted, formatMoment } from '../format';
import { describeLateness } from '../plan/order-words';
import type { Plan } from '../plan/plan-index';
import BrokenPins from '../steer/BrokenPins.vue';
import { expediting } from '../steer/expediting';
import PinsButton from '../steer/PinsButton.vue';
import { useAppStore } from '../stores/app';
import { useGanttStore } from '../stores/gantt';
import { usePlanStore } from '../stores/plan';
import { useSteerStore } from '../stores/steer';
import GanttCanvas from './GanttCanvas.vue';
import GanttLegend from './GanttLegend.vue';
import type { Grouping } from './rows';
import { useChart } from './use-chart';
import ZoomButtons from './ZoomButtons.vue';

const GROUPINGS: { value: Grouping; label: string }[] = [
  { value: 'machine', label: 'By machine' },
  { value: 'order', label: 'By order' },
];

const props = defineProps<{ plan: Plan }>();
const [app, gantt, plans, steering] = [useAppStore(), useGanttStore(), usePlanStore(), useSteerStore()];
const chart = useChart(toRef(props, 'plan'), useElementSize(useTemplateRef('box')));
</script>

<template>
  <section aria-label="Chart">
    <header>
      <SegmentedControl v-model="gantt.grouping" label="Rows" :options="GROUPINGS" />
      <template v-if="plans.selected">
        <div class="selection" role="group" aria-label="Selected order">
          <button class="clipped" title="Bring this order into view" @click="plans.reveal(plans.selected.order.id)">
            <strong>{{ plans.selected.order.id }}</strong> ·
            <span :class="plans.selected.lateBy > 0 ? 'bad' : 'good'">{{ describeLateness(plans.selected) }}</span> ·
            done {{ formatMoment(plan.plant.origin + plans.selected.done) }} ·
            {{ plans.selected.jobs.length ? counted(plans.selected.jobs.length, 'job') : 'nothing to make' }}
          </button>
          <button
            class="clear"
            aria-label="Clear the selection"
            title="Clear the selection (Esc)"
            @click="plans.selectedId = null"
          >
            <X />
          </button>
        </div>
        <label v-if="gantt.grouping === 'machine'" class="labelled"
          ><input v-model="gantt.onlyChain" type="checkbox" />Only its machines</label
        >
      </template>
      <span v-else class="muted clipped"
        >{{ counted(plan.schedule.operations.length, 'operation') }} on
        {{ counted(plan.plant.machines.length, 'machine') }}</span
      >
      <div class="zoom">
        <button
          v-if="plans.selected?.jobs.length"
          class="button quiet"
          title="Let this order go ahead of all work that is not pinned"
          :disabled="app.readOnly !== null"
          @click="steering.steer(expediting(plan.plant, plans.selected.order))"
        >
          <ChevronsLeft />Expedite
        </button>
        <PinsButton :plan />
        <ZoomButtons :chart />
      </div>
    </header>
    <BrokenPins :origin="plan.plant.origin" />
    <div ref="box" class="box"><GanttCanvas :chart /></div>
    <GanttLegend :grouping="gantt.grouping" />
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
header {
  display: flex;
  flex: none;
  align-items: center;
  gap: 12px;
  padding: 5px 8px 5px 12px;
  border-bottom: 1px solid var(--line);
  font-size: 12px;
}
section > .banner {
  min-height: 34px;
  padding-block: 2px;
  border-width: 0 0 1px;
  border-radius: 0;
  font-size: 12px;
}
.selection {
  display: flex;
  gap: 6px;
  min-width: 0;
  height: 26px;
  padding: 0 5px 0 10px;
  border-radius: 5px;
  background: var(--accent-soft);
}
.clear {
  display: grid;
  place-items: center;
  color: var(--muted);
}
input {
  margin: 0;
}
.zoom {
  display: flex;
  margin-left: auto;
}
.box {
  --scrollbar-width: 12px;
  position: relative;
  flex: 1;
  margin-right: var(--scrollbar-width);
}
</style>
