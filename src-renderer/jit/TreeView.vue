<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, toRef, useTemplateRef } from 'vue';
import VirtualList from '../components/VirtualList.vue';
import { counted, formatDuration } from '../format';
import ViewChart from '../gantt/ViewChart.vue';
import ZoomButtons from '../gantt/ZoomButtons.vue';
import { describeAmount, describeDue, describeLateness } from '../plan/order-words';
import { useNavigationStore } from '../stores/navigation';
import { usePlanStore } from '../stores/plan';
import { useTreeChart } from './use-tree-chart';
import type { ViewProps } from './view-props';

const props = defineProps<ViewProps>();
const [navigation, plans, box] = [useNavigationStore(), usePlanStore(), useTemplateRef('box')];
const order = computed(
  () => plans.selected ?? props.plan.orders.find(({ jobs }) => jobs.length) ?? props.plan.orders[0],
);
const chart = useTreeChart(toRef(props, 'plan'), order, useElementSize(box));
</script>

<template>
  <section aria-label="Order trees">
    <div class="tools">
      <p class="clipped spacer">
        <strong>{{ order.order.id }}</strong> · {{ describeAmount(order.order.quantity, order.order.item.id) }} ·
        <span :class="order.lateBy > 0 ? 'bad' : 'good'">{{ describeLateness(order) }}</span> ·
        {{
          order.jobs.length
            ? `${counted(order.jobs.length, 'job')} in ${formatDuration(order.done - order.begins)}`
            : 'nothing to make'
        }}
      </p>
      <button class="link" @click="navigation.showOrder(order.order.id)">Show it among the other orders</button>
      <span><ZoomButtons :chart /></span>
    </div>
    <div class="framed">
      <VirtualList
        v-slot="{ item }"
        class="orders"
        label="Orders"
        :items="plan.orders"
        :row-height="42"
        :is-selected="(each) => each.order.id === order.order.id"
        @pick="plans.selectedId = $event.order.id"
      >
        <div class="order">
          <strong class="clipped">{{ item.order.id }}<span v-if="item.lateBy > 0" class="bad"> · late</span></strong>
          <span class="clipped muted">{{ describeDue(item, plan.plant.origin) }}</span>
        </div>
      </VirtualList>
      <div ref="box" class="box"><ViewChart :chart :name="`order ${order.order.id}`" :frame="box" /></div>
    </div>
  </section>
</template>

<style scoped>
.orders {
  flex: none;
  width: 188px;
  border-right: 1px solid var(--line);
}
.order {
  display: grid;
  align-content: center;
  height: 100%;
}
.box {
  --scrollbar-width: 12px;
  position: relative;
  flex: 1;
  margin-right: var(--scrollbar-width);
}
</style>
