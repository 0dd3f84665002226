<script setup lang="ts">
import { computed } from 'vue';
import { BOTTLENECK_SHARE, busiestCenters, type BusyCenter } from '../../src-core/insight/bottlenecks';
import { busyShare } from '../../src-core/insight/load';
import type { Shortage } from '../../src-core/insight/shortages';
import NoPlan from '../components/NoPlan.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import { counted, formatDay, formatPercent, formatQuantity } from '../format';
import { describeShare, describeTime } from '../load/load-words';
import LoadBar from '../load/LoadBar.vue';
import { describeShortage } from '../material/material-words';
import OrderBy from '../material/OrderBy.vue';
import { describeAmount, describeDue, describeLateness } from '../plan/order-words';
import BrokenPins from '../steer/BrokenPins.vue';
import { useInsightStore } from '../stores/insight';
import { useNavigationStore } from '../stores/navigation';
import { usePlanStore } from '../stores/plan';
import HomePanel from './HomePanel.vue';
import PlanStanding from './PlanStanding.vue';

const [plans, insight, navigation] = [usePlanStore(), useInsightStore(), useNavigationStore()];
const plan = computed(() => (plans.plan?.orders.length ? plans.plan : null));
const origin = computed(() => plans.plant?.origin ?? 0);
const busiest = computed(() => plan.value && busiestCenters(plan.value.plant, plan.value.schedule));
const isBottleneck = ({ load }: BusyCenter): boolean => busyShare(load) >= BOTTLENECK_SHARE;

const describeCenter = ({ load, lateOrders }: BusyCenter): string =>
  `${describeTime(load.run + load.setup)} of ${describeTime(load.open)}${lateOrders ? ` · ${counted(lateOrders, 'late order')}` : ''}`;

function describeOrders({ orders }: Shortage): string {
  const late = [...orders].filter((order) => plan.value!.orderById.get(order)!.lateBy > 0).length;
  return `for ${counted(orders.size, 'order')}${late ? `, ${formatQuantity(late)} late` : ''}`;
}
</script>

<template>
  <ScreenFrame>
    <div v-if="plan && busiest" class="home">
      <PlanStanding :plan />
      <BrokenPins :origin />
      <div class="panels">
        <HomePanel
          title="Late orders"
          :count="plan.lateOrders.length"
          :about="`Of ${counted(plan.orders.length, 'order')}, the latest first`"
          :items="plan.lateOrders"
          when-empty="Every order is on time."
          @open="navigation.showOrder($event.order.id)"
        >
          <template #action><button class="link" @click="navigation.screen = 'plan'">Open the chart</button></template>
          <template #default="{ item }">
            <p>
              <span class="clipped"
                ><strong>{{ item.order.id }}</strong> <small>{{ item.order.customer }}</small></span
              >
              <strong class="bad fact">{{ describeLateness(item) }}</strong>
            </p>
            <p>
              <small class="clipped">{{ describeAmount(item.order.quantity, item.order.item.id) }}</small>
              <small>{{ describeDue(item, origin) }}</small>
            </p>
          </template>
        </HomePanel>
        <HomePanel
          title="Bottlenecks"
          :count="busiest.centers.filter(isBottleneck).length"
          :about="`Load until ${formatDay(origin + busiest.period[1] - 1)}. A bottleneck is ${formatPercent(BOTTLENECK_SHARE)} full or more.`"
          :items="busiest.centers"
          when-empty="No machine has work in these days."
          @open="insight.showLoad($event.name)"
        >
          <template #action><button class="link" @click="navigation.screen = 'load'">See the load</button></template>
          <template #default="{ item }">
            <p>
              <component :is="isBottleneck(item) ? 'strong' : 'span'" class="clipped">{{ item.name }}</component>
              <strong v-if="isBottleneck(item)" class="warning fact">Bottleneck, {{ describeShare(item.load) }}</strong>
              <span v-else class="fact">{{ describeShare(item.load) }}</span>
            </p>
            <p>
              <small class="clipped">{{ describeCenter(item) }}</small>
              <LoadBar class="share" :load="item.load" />
            </p>
          </template>
        </HomePanel>
        <HomePanel
          title="Shortages"
          :count="insight.shortages.length"
          about="Items that run out unless more is ordered"
          :items="insight.shortages"
          when-empty="Stock and receipts cover the whole plan."
          @open="navigation.showStock($event.item.id)"
        >
          <template #action
            ><button class="link" @click="insight.showPurchases()">Open the purchase list</button></template
          >
          <template #default="{ item }">
            <p>
              <strong class="clipped" :title="item.item.id">{{ item.item.id }}</strong>
              <OrderBy class="fact" :moment="origin + item.orderBy" />
            </p>
            <p>
              <small class="clipped">{{ describeShortage(item, origin) }}</small>
              <small>{{ describeOrders(item) }}</small>
            </p>
          </template>
        </HomePanel>
      </div>
    </div>
    <NoPlan v-else />
  </ScreenFrame>
</template>

<style scoped>
.home {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 8px;
  min-width: 0;
  padding: 12px 14px 14px;
  background: var(--ground);
}
.panels {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / repeat(3, minmax(0, 1fr));
  gap: 12px;
  min-height: 0;
  margin-top: 4px;
}
.fact {
  font-size: 12px;
}
.share {
  flex: none;
  align-self: center;
  width: 34%;
}
</style>
