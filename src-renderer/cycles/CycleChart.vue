<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, markRaw, shallowRef, useTemplateRef, watch } from 'vue';
import type { Advice } from '../../src-core/cycles/advice';
import type { Station } from '../../src-core/cycles/station';
import { openingViewOf, widthOfNames } from '../gantt/opening-view';
import { machineScene, type Scene } from '../gantt/scene';
import { viewMoves } from '../gantt/view-controls';
import ViewChart from '../gantt/ViewChart.vue';
import { AXIS_HEIGHT, limited, type Extent, type Viewport } from '../gantt/viewport';
import ZoomButtons from '../gantt/ZoomButtons.vue';
import { usePlanStore } from '../stores/plan';
import { cyclePlanOf } from './cycle-plan';

const ROW_HEIGHT = 32;

const props = defineProps<{ station: Station; advice: Advice }>();
const [plans, box, moved] = [usePlanStore(), useTemplateRef('box'), shallowRef<Viewport | null>(null)];
const size = useElementSize(box);
watch(
  () => props.station.machine,
  () => (moved.value = null),
);
const cycle = computed(() => markRaw(cyclePlanOf(plans.plant!, props)));
const namesWidth = computed(() =>
  widthOfNames([props.station.machine, ...props.station.queues.map(({ item }) => item)]),
);
const extent = computed((): Extent => ({
  width: Math.max(1, size.width.value - namesWidth.value),
  height: Math.max(1, size.height.value - AXIS_HEIGHT),
  rowsHeight: cycle.value.rows.length * ROW_HEIGHT,
  first: 0,
  last: cycle.value.plan.end,
}));
const view = computed(() => limited(moved.value ?? openingViewOf(cycle.value.plan, extent.value), extent.value));
const scene = computed((): Scene => {
  const { plan, rows, stays } = cycle.value;
  return {
    ...machineScene(plan, rows, extent.value),
    rowHeight: ROW_HEIGHT,
    namesWidth: namesWidth.value,
    view: view.value,
    selected: null,
    moved: new Set(plan.schedule.operations.filter((operation) => !stays.has(operation))),
  };
});
const chart = { scene, ...viewMoves(view, extent, (next) => (moved.value = next)) };
</script>

<template>
  <div class="frame">
    <div ref="box" class="box">
      <ViewChart v-slot="{ operation }" :chart name="the cycle" :frame="box">
        {{
          operation && cycle.stays.has(operation) ? 'Run as they come, with the setup kept.' : 'Run until none waits.'
        }}
      </ViewChart>
    </div>
    <p class="legend muted">
      <span><i class="setup" />Changeover</span>
      <span><i class="run" />Emptying the queue</span>
      <span><i class="run stay" />Staying on the item, and running it as it comes</span>
      <span class="spacer" />
      <span><ZoomButtons :chart /></span>
    </p>
  </div>
</template>

<style scoped src="../constraint/legend.css" />
<style scoped>
.frame {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  border: 1px solid var(--line);
  border-radius: 6px;
}
.box {
  --scrollbar-width: 12px;
  position: relative;
  flex: 1;
  margin: 3px var(--scrollbar-width) 0 3px;
}
.legend {
  padding: 2px 6px 2px 12px;
}
.legend .spacer {
  flex: 1;
}
.legend .setup {
  height: 5px;
  background: var(--setup);
}
.run {
  background: var(--work);
}
.stay {
  opacity: 0.35;
}
</style>
