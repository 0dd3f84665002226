<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, markRaw, useTemplateRef } from 'vue';
import type { Advice } from '../../src-core/cycles/advice';
import type { Station } from '../../src-core/cycles/station';
import { widthOfNames } from '../gantt/opening-view';
import { useViewChart, type Content } from '../gantt/use-view-chart';
import ViewChart from '../gantt/ViewChart.vue';
import ZoomButtons from '../gantt/ZoomButtons.vue';
import { usePlanStore } from '../stores/plan';
import { cyclePlanOf } from './cycle-plan';

const ROW_HEIGHT = 32;

const { station, advice } = defineProps<{ station: Station; advice: Advice }>();
const [plans, box] = [usePlanStore(), useTemplateRef('box')];
const cycle = computed(() => markRaw(cyclePlanOf(plans.plant!, { station, advice })));
const content = computed((): Content => {
  const { plan, rows, stays } = cycle.value;
  return {
    plan,
    rows,
    rowHeight: ROW_HEIGHT,
    namesWidth: widthOfNames([station.machine, ...station.queues.map(({ item }) => item)]),
    selected: null,
    hasNoOrders: true,
    moved: new Set(plan.schedule.operations.filter((operation) => !stays.has(operation))),
  };
});
const chart = useViewChart(useElementSize(box), content, () => station.machine);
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
