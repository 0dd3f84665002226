<script setup lang="ts">
import { computed } from 'vue';
import type { Trial } from '../../src-core/steering/mover';
import { counted, formatMoment, formatPeriod } from '../format';
import { describeChange, describeEffect } from './effect-words';

const ORDERS_SHOWN = 3;
const { trial, origin } = defineProps<{ trial: Trial; origin: number }>();

const sides = computed(() =>
  trial.isPossible
    ? [
        { tone: 'good', orders: trial.effect.gaining, rest: 'less late' },
        { tone: 'bad', orders: trial.effect.losing, rest: 'later' },
      ]
    : [],
);
</script>

<template>
  <div role="status" aria-label="Effect of the move">
    <template v-if="trial.isPossible">
      <strong>{{ trial.own.machine.id }}, {{ formatPeriod(origin + trial.own.start, origin + trial.own.end) }}</strong>
      <p>{{ describeEffect(trial.effect) }}</p>
      <template v-for="{ tone, orders, rest } in sides" :key="tone">
        <p v-for="each in orders.slice(0, ORDERS_SHOWN)" :key="each.order.id" :class="tone">
          {{ each.order.id }} {{ describeChange(each) }}
        </p>
        <p v-if="orders.length > ORDERS_SHOWN" class="muted">
          and {{ counted(orders.length - ORDERS_SHOWN, 'other order') }} {{ rest }}
        </p>
      </template>
    </template>
    <template v-else>
      <strong class="bad">It cannot go here</strong>
      <p>{{ trial.cause }}</p>
      <p v-if="trial.earliest !== undefined" class="muted">
        It could start {{ formatMoment(origin + trial.earliest) }}.
      </p>
    </template>
  </div>
</template>

<style scoped>
div {
  display: grid;
  gap: 2px;
  overflow-wrap: anywhere;
}
</style>
