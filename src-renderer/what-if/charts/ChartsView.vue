<script setup lang="ts">
import { X } from '@lucide/vue';
import { useElementSize } from '@vueuse/core';
import { computed, ref, useTemplateRef } from 'vue';
import { DAY, HOUR, MINUTE } from '../../../src-core/plant/time';
import { counted, formatDuration, formatQuantity } from '../../format';
import ZoomButtons from '../../gantt/ZoomButtons.vue';
import { describeLateness } from '../../plan/order-words';
import { useComparisonStore } from '../../stores/comparison';
import type { Side } from '../side';
import { lanesOf, movedIn } from './lanes';
import LinkedChart from './LinkedChart.vue';
import { useLinkedCharts } from './use-linked-charts';

const LEAST_MOVES = [MINUTE, HOUR, 4 * HOUR, DAY];

const { sides } = defineProps<{ sides: Side[] }>();
const comparison = useComparisonStore();
const [leastMove, isNarrowed] = [ref(4 * HOUR), ref(false)];
const lanes = computed(() => lanesOf(sides));
const moved = computed(() => movedIn(lanes.value, leastMove.value));
const frame = useTemplateRef('frame');
// All boxes are of one size, so the first stands for them.
const boxes = useTemplateRef('boxes');
const charts = useLinkedCharts({ lanes, moved, isNarrowed, size: useElementSize(() => boxes.value?.[0]) });

function captionOf(position: number): string {
  const { plan, selected } = charts.scenes.value[position];
  if (selected) return `${selected.order.id}: ${describeLateness(selected)}`;
  const share = `${formatQuantity(moved.value[position].size)} of ${counted(plan.schedule.operations.length, 'operation')}`;
  return `${share} ${position > 0 ? 'moved or new' : 'moved in another plan'}; the rest are faint`;
}
</script>

<template>
  <div class="tools">
    <label class="labelled" title="Work that is new or on another machine is always marked. The rest is faint.">
      Mark work that moves by
      <select v-model="leastMove" class="field">
        <option v-for="seconds in LEAST_MOVES" :key="seconds" :value="seconds">
          {{ formatDuration(seconds) }} or more
        </option>
      </select>
    </label>
    <label class="labelled"
      ><input v-model="isNarrowed" type="checkbox" />{{
        comparison.selectedOrder === null ? 'Only machines with such work' : 'Only this order’s machines'
      }}</label
    >

    <span class="spacer" />
    <button
      v-if="comparison.selectedOrder"
      class="button quiet"
      title="Clear the selection (Esc)"
      @click="comparison.selectedOrder = null"
    >
      {{ comparison.selectedOrder }}<X />
    </button>
    <ZoomButtons :chart="charts" />
  </div>
  <div ref="frame" class="charts">
    <section v-for="({ side }, position) in lanes" :key="position" :aria-label="`Chart of ${side.name}`">
      <header>
        <strong class="clipped">{{ side.name }}</strong>
        <span class="muted">{{ captionOf(position) }}</span>
      </header>
      <div ref="boxes" class="box"><LinkedChart :charts :lanes :position :frame /></div>
    </section>
  </div>
</template>

<style scoped>
.tools,
header {
  display: flex;
  flex: none;
  align-items: center;
  gap: 4px;
  padding: 4px 8px 4px 12px;
  font-size: 12px;
  white-space: nowrap;
}
.labelled {
  margin-right: 8px;
}
input {
  margin: 0;
}
.charts {
  display: grid;
  flex: 1;
  grid-auto-rows: minmax(170px, 1fr);
  grid-template-columns: minmax(0, 1fr);
  min-height: 0;
  overflow: hidden auto;
}
section {
  display: flex;
  flex-direction: column;
}
header {
  gap: 10px;
  padding-block: 2px;
  border-top: 1px solid var(--line-strong);
  background: var(--ground);
}
.box {
  --scrollbar-width: 12px;
  position: relative;
  flex: 1;
  margin-right: var(--scrollbar-width);
}
</style>
