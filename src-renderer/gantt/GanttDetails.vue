<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import { describeAmount, describeLateness } from '../plan/order-words';
import { operationFacts, orderFacts } from './details';
import type { Scene } from './scene';
import type { Pointed } from './use-chart-input';
import { AXIS_HEIGHT } from './viewport';

const GAP = 16;
const { pointed, scene } = defineProps<{ pointed: Pointed; scene: Scene }>();
const { width, height } = useElementSize(useTemplateRef('card'), undefined, { box: 'border-box' });

const place = computed(() => {
  const left = Math.max(0, scene.namesWidth + Math.min(pointed.x + GAP, scene.width - width.value));
  const fitsBelow = pointed.y + GAP + height.value <= scene.height;
  return { left: `${left}px`, top: `${AXIS_HEIGHT + pointed.y + (fitsBelow ? GAP : -GAP - height.value)}px` };
});

const sections = computed(() => {
  const { order, operation } = pointed;
  const { origin } = scene.plan.plant;
  const ofOrder = {
    title: `Order ${order.order.id}`,
    remark: describeLateness(order),
    facts: orderFacts(order, origin),
  };
  if (!operation) return [ofOrder];
  const { quantity, item } = operation.job.job;
  return [{ title: describeAmount(quantity, item), remark: '', facts: operationFacts(operation, origin) }, ofOrder];
});
</script>

<template>
  <div ref="card" class="floating" role="tooltip" aria-live="polite" :style="place">
    <section v-for="({ title, remark, facts }, index) in sections" :key="index">
      <header>
        <strong>{{ title }}</strong>
        <span :class="pointed.order.lateBy > 0 ? 'bad' : 'good'">{{ remark }}</span>
      </header>
      <dl>
        <template v-for="[label, value] in facts" :key="label">
          <dt class="muted">{{ label }}</dt>
          <dd>{{ value }}</dd>
        </template>
      </dl>
    </section>
  </div>
</template>

<style scoped>
.floating {
  position: absolute;
  z-index: 2;
  width: max-content;
  min-width: 240px;
  max-width: 420px;
  font-size: 12px;
  overflow-wrap: anywhere;
  pointer-events: none;
}
section {
  padding: 8px 12px;
}
section + section {
  border-top: 1px solid var(--line);
}
header {
  display: flex;
  justify-content: space-between;
  gap: 16px;
  margin-bottom: 3px;
}
header span {
  flex: none;
}
dl {
  display: grid;
  grid-template-columns: 64px auto;
  gap: 1px 4px;
}
</style>
