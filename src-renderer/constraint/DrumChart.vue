<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, markRaw, useTemplateRef } from 'vue';
import type { Analysis } from '../../src-core/dbr/analysis';
import { plantAsReported } from '../../src-core/dbr/as-reported';
import { formatHours, formatMoment } from '../format';
import ViewChart from '../gantt/ViewChart.vue';
import { AXIS_HEIGHT } from '../gantt/viewport';
import ZoomButtons from '../gantt/ZoomButtons.vue';
import { useConstraintStore } from '../stores/constraint';
import { usePlanStore } from '../stores/plan';
import BufferBadge from './BufferBadge.vue';
import { drumPlanOf } from './drum-plan';
import { ROW_HEIGHT, useDrumChart } from './use-drum-chart';

const { analysis } = defineProps<{ analysis: Analysis }>();
const [plans, store, box] = [usePlanStore(), useConstraintStore(), useTemplateRef('box')];
const drum = computed(() => {
  const { tables, today } = store.analysis.done!.request;
  return markRaw(drumPlanOf(plantAsReported(tables, today), analysis));
});
const centers = computed(() => analysis.constraints.map(({ resource }) => resource));
const chart = useDrumChart(drum, centers, useElementSize(box));
const height = computed(() => `min(42vh, ${AXIS_HEIGHT + chart.scene.value.rows.length * ROW_HEIGHT}px)`);
</script>

<template>
  <div class="frame">
    <div ref="box" class="box" :style="{ height }">
      <ViewChart v-slot="{ operation }" :chart name="the drum" :frame="box" @select="plans.selectedId = $event">
        <template v-if="operation">
          <BufferBadge :status="drum.lines.get(operation)!.status" />
          <p>Material due {{ formatMoment(analysis.origin + drum.lines.get(operation)!.materialDue) }}</p>
        </template>
      </ViewChart>
    </div>
    <p class="legend muted">
      <span
        ><i class="buffer" />Buffer of {{ formatHours(analysis.bufferMinutes) }} before each lot: the thicker, the more
        urgent</span
      >
      <span><i class="late" />The order ships after its due date</span>
      <span class="spacer" />
      <span><ZoomButtons :chart /></span>
    </p>
  </div>
</template>

<style scoped src="./legend.css" />
<style scoped>
.frame {
  flex: none;
  border: 1px solid var(--line);
  border-radius: 6px;
}
.box {
  --scrollbar-width: 12px;
  position: relative;
  margin: 3px var(--scrollbar-width) 0 3px;
}
.legend {
  padding: 2px 6px 2px 12px;
}
.legend .spacer {
  flex: 1;
}
.legend .buffer {
  height: 5px;
  background: var(--buffer-green);
}
.late {
  background: repeating-linear-gradient(135deg, var(--late-stripe) 0 1px, var(--late) 1px 4px);
}
</style>
