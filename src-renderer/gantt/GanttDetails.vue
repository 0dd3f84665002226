<script setup lang="ts">
import { computed } from 'vue';
import { describeAmount, describeLateness } from '../plan/order-words';
import { operationFacts, orderFacts } from './details';
import PointerCard from './PointerCard.vue';
import type { Scene } from './scene';
import type { Pointed } from './use-pointing';

const { pointed, scene } = defineProps<{ pointed: Pointed; scene: Scene }>();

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
  return [
    { title: describeAmount(quantity, item), remark: '', facts: operationFacts(operation, scene.plan.plant) },
    ...(scene.hasNoOrders ? [] : [ofOrder]),
  ];
});
</script>

<template>
  <PointerCard role="tooltip" aria-live="polite" :point="pointed" :scene>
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
    <section v-if="pointed.operation" class="muted hint">
      <slot>Drag to move it. Right-click or Enter for more.</slot>
    </section>
  </PointerCard>
</template>

<style scoped>
section {
  padding: 8px 12px;
}
section + section {
  border-top: 1px solid var(--line);
}
.hint {
  padding-block: 4px;
  font-size: 11px;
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
