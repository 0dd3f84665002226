<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { forecastAt } from '../../src-core/cycles/forecast';
import type { Station } from '../../src-core/cycles/station';
import LongTable from '../components/LongTable.vue';
import { formatPercent, formatRounded } from '../format';
import QuantityCell from '../components/QuantityCell.vue';
import { useAppStore } from '../stores/app';
import { useCyclesStore } from '../stores/cycles';
import QueueLine from './QueueLine.vue';
import QueuePlot from './QueuePlot.vue';
import { describeDaysLeft, formatCost, formatDays } from './wording';

const { station } = defineProps<{ station: Station }>();
const [app, store] = [useAppStore(), useCyclesStore()];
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

const rows = computed(() => {
  const { advice, station: advised } = store.advised ?? {};
  const [forecast, places] = [forecastAt(station.queues, 0), new Map(advised?.queues.map(({ item }, i) => [item, i]))];
  return station.queues.map((queue, index) => {
    // The advice may still be that from before an edit.
    const place = places.get(queue.item);
    const target =
      place === undefined ? null : { place, ...advice!.targets.items[place], days: advice!.daysLeft[place] };
    return { ...queue, perDay: forecast[index], target };
  });
});

function toNextCount({ target }: KeyboardEvent): void {
  const next = (target as HTMLElement).closest('tr')?.nextElementSibling?.querySelector('input');
  next?.focus();
  next?.select();
}

const chosen = shallowRef<string | null>(null);
const plotted = computed(() => {
  const withItem = (item?: string | null) => rows.value.find((row) => row.item === item);
  return withItem(chosen.value) ?? withItem(store.advised?.advice.next.then) ?? rows.value[0];
});
</script>

<template>
  <LongTable v-slot="{ row }" class="queues" label="Queues" :headers="HEADERS" :rows :key-of="({ item }) => item">
    <tr class="middle" :class="{ plotted: row.target && row.item === plotted.item }">
      <td>
        <button
          class="link"
          :aria-pressed="row.item === plotted.item"
          title="Plot its queue"
          @click="chosen = row.item"
        >
          {{ row.item }}
        </button>
      </td>
      <td>
        <QuantityCell
          :value="row.waiting"
          :save="(waiting) => store.count(row.item, waiting)"
          :aria-label="`Waiting, ${row.item}`"
          :disabled="app.readOnly !== null"
          class="count"
          @keydown.enter="toNextCount"
        />
      </td>
      <td>{{ formatCost(row.perDay) }}</td>
      <td>{{ formatPercent(row.perDay / row.capacity) }}</td>
      <template v-if="row.target">
        <td>{{ row.target.rate > 0 ? formatRounded(Math.max(0, row.target.trigger)) : '–' }}</td>
        <td :class="{ warning: row.target.days < 0 }">
          <TriangleAlert v-if="row.target.days < 0" />{{ describeDaysLeft(station, row.target.days) }}
        </td>
        <td>{{ row.target.rate > 0 ? formatDays(row.target.cycleDays) : '–' }}</td>
        <td class="wide"><QueueLine :advised="store.advised!" :queue="row.target.place" /></td>
      </template>
      <td v-else colspan="4" class="wide" />
    </tr>
  </LongTable>
  <p v-if="station.openShare < 1" class="muted">
    Per day and Run every are averages over all seven days of the week. The work comes while the machine is open.
  </p>
  <QueuePlot v-if="plotted.target" v-bind="store.advised!" :queue="plotted.target.place" />
</template>

<style scoped>
.queues :deep(:is(td, th):is(:nth-child(3), :nth-child(4), :nth-child(5))) {
  text-align: right;
}
.queues :deep(.middle td) {
  padding-block: 2px;
  height: 29px;
}
.queues .count {
  width: 96px;
}
.plotted {
  background: var(--accent-soft);
}
.plotted .link {
  font-weight: 600;
}
.lucide {
  width: 12px;
  height: 12px;
  margin-right: 4px;
  vertical-align: -1px;
}
</style>
