<script setup lang="ts">
// Its props are plain values, so that a new count draws only the rows that it changes.
import { TriangleAlert } from '@lucide/vue';
import QuantityCell from '../components/QuantityCell.vue';
import { formatPercent, formatRounded } from '../format';
import { useAppStore } from '../stores/app';
import { useCyclesStore } from '../stores/cycles';
import QueueLine from './QueueLine.vue';
import { formatCost, formatDays } from './wording';

export interface QueueFacts {
  item: string;
  waiting: number;
  perDay: number;
  load: number;
  /** Among the queues of the advice. With no advice, this and the rest are left out. */
  place?: number;
  /** Left out too for an item without inflow. */
  trigger?: number;
  cycleDays?: number;
  reaches?: string;
  isOverdue?: boolean;
}

const {
  item,
  place = undefined,
  trigger = undefined,
  cycleDays = undefined,
  reaches = '',
} = defineProps<QueueFacts & { isPlotted: boolean }>();
defineEmits<{ plot: [item: string] }>();
const [app, store] = [useAppStore(), useCyclesStore()];
const save = (waiting: number | null): Promise<boolean> => store.count(item, waiting);

function toNextCount({ target }: KeyboardEvent): void {
  const next = (target as HTMLElement).closest('tr')?.nextElementSibling?.querySelector('input');
  next?.focus();
  next?.select();
}
</script>

<template>
  <tr class="middle" :class="{ plotted: isPlotted }">
    <td>
      <button class="link" :aria-pressed="isPlotted" title="Plot its queue" @click="$emit('plot', item)">
        {{ item }}
      </button>
    </td>
    <td>
      <QuantityCell
        class="count"
        :value="waiting"
        :save
        :aria-label="`Waiting, ${item}`"
        :disabled="app.readOnly !== null"
        @keydown.enter="toNextCount"
      />
    </td>
    <td>{{ formatCost(perDay) }}</td>
    <td>{{ formatPercent(load) }}</td>
    <template v-if="place !== undefined">
      <td>{{ trigger === undefined ? '–' : formatRounded(Math.max(0, trigger)) }}</td>
      <td :class="{ warning: isOverdue }"><TriangleAlert v-if="isOverdue" />{{ reaches }}</td>
      <td>{{ cycleDays === undefined ? '–' : formatDays(cycleDays) }}</td>
      <td class="wide"><QueueLine :queue="place" /></td>
    </template>
    <td v-else colspan="4" class="wide" />
  </tr>
</template>

<style scoped>
td .count {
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
