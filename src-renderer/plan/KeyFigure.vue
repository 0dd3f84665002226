<script setup lang="ts">
import { computed, ref, useId } from 'vue';
import type { Kpis } from '../../src-core/schedule/schedule';
import { formatQuantity } from '../format';
import { usePlanStore } from '../stores/plan';
import { changeOf, FIGURES } from './figures';
import type { Plan } from './plan-index';

const { name, plan } = defineProps<{ name: keyof Kpis; plan: Plan }>();
const plans = usePlanStore();
const id = useId();
const explaining = ref(false);

const figure = computed(() => FIGURES[name]);
const first = computed(() => plans.baseline.kpis ?? plan.schedule.kpis);
const change = computed(() => changeOf(name, first.value, plan.schedule.kpis));
const shares = computed(() => (explaining.value && figure.value.shares?.(plan)) || []);
</script>

<template>
  <button class="figure" :popovertarget="id">
    <small class="clipped">{{ figure.label }}</small>
    <span class="value clipped">
      <strong :class="{ bad: name === 'lateOrders' && plan.schedule.kpis.lateOrders > 0 }">{{
        figure.format(plan.schedule.kpis[name])
      }}</strong>
      <small v-if="name === 'lateOrders'"> of {{ formatQuantity(plan.orders.length) }}</small>
    </span>
    <small v-if="change" class="change" :title="`Against ${plans.baseline.name}`">
      <strong :class="change.better ? 'good' : 'warning'">{{ change.text }}</strong>
      <span>from {{ figure.format(first[name]) }}</span>
    </small>
    <small v-else class="clipped" :title="`Against ${plans.baseline.name}`">unchanged</small>
  </button>
  <div :id popover class="floating" @beforetoggle="explaining = $event.newState === 'open'">
    <p>{{ figure.about }}</p>
    <p v-if="change" class="muted">In {{ plans.baseline.name }}: {{ figure.format(first[name]) }}.</p>
    <h3 v-if="shares.length">{{ figure.sharesTitle }}</h3>
    <component
      :is="share.isOrder ? 'button' : 'div'"
      v-for="share in shares"
      :key="share.name"
      class="share"
      :popovertarget="id"
      @click="share.isOrder && plans.reveal(share.name)"
    >
      <span class="clipped">{{ share.name }}</span><span class="muted">{{ share.text }}</span>
    </component>
  </div>
</template>

<style scoped>
.figure {
  display: grid;
  flex: 1;
  min-width: 0;
  padding: 7px 4px 7px 14px;
  line-height: 1.3;
}
.figure ~ .figure {
  border-left: 1px solid var(--line);
}
.figure:hover,
button.share:hover {
  background: var(--hover);
}
small {
  color: var(--muted);
  font-size: 11.5px;
}
/* The earlier figure is left out where it does not fit whole: a part of it would mislead. */
.change {
  display: flex;
  flex-wrap: wrap;
  column-gap: 0.3em;
  height: 1lh;
  overflow: hidden;
  white-space: nowrap;
}
.value {
  font-size: 19px;
}
[popover] {
  width: 290px;
}
h3 {
  margin: 10px 0 2px;
  color: var(--muted);
  font-size: 11.5px;
  font-weight: 600;
}
.share {
  display: flex;
  justify-content: space-between;
  gap: 12px;
  width: calc(100% + 12px);
  margin: 0 -6px;
  padding: 3px 6px;
  border-radius: 4px;
  white-space: nowrap;
}
button.share {
  color: var(--accent);
}
</style>
