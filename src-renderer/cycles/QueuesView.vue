<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { forecastAt } from '../../src-core/cycles/forecast';
import type { Station } from '../../src-core/cycles/station';
import LongTable from '../components/LongTable.vue';
import { useCyclesStore } from '../stores/cycles';
import QueuePlot from './QueuePlot.vue';
import QueueRow, { type QueueFacts } from './QueueRow.vue';
import { describeDaysLeft } from './wording';

const { station } = defineProps<{ station: Station }>();
const store = useCyclesStore();
const HEADERS = [
  'Item',
  'Waiting',
  'Per day',
  'Load',
  'Trigger',
  'Reaches it',
  'Run every',
  'Queue against its trigger',
];

/** By item, since the advice may still be that from before an edit. */
const targets = computed(() => {
  if (!store.advised) return undefined;
  const { station: advised, advice } = store.advised;
  const facts = advised.queues.map(({ item }, place) => {
    const [{ rate, trigger, cycleDays }, days] = [advice.targets.items[place], advice.daysLeft[place]];
    const due = { reaches: describeDaysLeft(advised, days), isOverdue: days < 0 };
    return [item, { place, ...due, ...(rate > 0 && { trigger, cycleDays }) }] as const;
  });
  return new Map(facts);
});

const rows = computed(() => {
  const forecast = forecastAt(station.queues, 0);
  return station.queues.map(({ item, waiting, capacity }, index): QueueFacts => ({
    item,
    waiting,
    perDay: forecast[index],
    load: forecast[index] / capacity,
    ...targets.value?.get(item),
  }));
});

const chosen = shallowRef<string | null>(null);
const plot = (item: string): unknown => (chosen.value = item);
const plotted = computed(() => {
  const placeOf = (item?: string | null): number | undefined => targets.value?.get(item ?? '')?.place;
  return store.advised ? (placeOf(chosen.value) ?? placeOf(store.advised.advice.next.then) ?? 0) : null;
});
</script>

<template>
  <LongTable v-slot="{ row }" class="queues" label="Queues" :headers="HEADERS" :rows :key-of="({ item }) => item">
    <QueueRow v-bind="row" :is-plotted="row.place === plotted" @plot="plot" />
  </LongTable>
  <p v-if="station.openShare < 1" class="muted">
    Per day and Run every are averages over all seven days of the week. The work comes while the machine is open.
  </p>
  <QueuePlot v-if="plotted !== null" v-bind="store.advised!" :queue="plotted" />
</template>

<style scoped>
.queues :deep(:is(td, th):is(:nth-child(3), :nth-child(4), :nth-child(5))) {
  text-align: right;
}
.queues :deep(.middle td) {
  padding-block: 2px;
  height: 29px;
}
</style>
