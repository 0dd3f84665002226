<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { clamp } from '@vueuse/core';
import { computed, shallowRef } from 'vue';
import type { WeekDay } from '../../../src-core/editing/week';
import type { Span } from '../../../src-core/plant/calendar';
import { DAY, MINUTE } from '../../../src-core/plant/time';
import { formatClockSpan, formatDay, formatHours } from '../../format';
import { useAppStore } from '../../stores/app';
import { useNavigationStore } from '../../stores/navigation';
import { useLinesStore } from '../lines-store';

const SNAP = 30 * MINUTE;

const { day } = defineProps<{ day: WeekDay; isOfMachine: boolean }>();
const emit = defineEmits<{ add: [span?: Span] }>();
const [app, held, navigation] = [useAppStore(), useLinesStore(), useNavigationStore()];

const dragged = shallowRef<Span | null>(null);
const drawn = computed((): Span | null =>
  dragged.value && dragged.value[0] !== dragged.value[1]
    ? [Math.min(...dragged.value), Math.max(...dragged.value)]
    : null,
);
const placed = ([from, to]: Span) => ({ left: `${(100 * from) / DAY}%`, width: `${(100 * (to - from)) / DAY}%` });
const hoursOf = (span: Span): string => formatClockSpan(...span);
const periods = computed(() =>
  (['overtime', 'downtime'] as const).flatMap((table) =>
    day[table].map(({ span, index }) => {
      const reason = table === 'downtime' && held.tables.downtime[index].reason;
      return { table, span, index, text: reason || `${table === 'overtime' ? 'Overtime' : 'Down'} ${hoursOf(span)}` };
    }),
  ),
);

function timeAt({ clientX, currentTarget }: PointerEvent): number {
  const { left, width } = (currentTarget as Element).getBoundingClientRect();
  return clamp(Math.round((((clientX - left) / width) * DAY) / SNAP) * SNAP, 0, DAY);
}

function press(event: PointerEvent): void {
  if (app.readOnly || event.button !== 0) return;
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
  dragged.value = [timeAt(event), timeAt(event)];
}

function release(): void {
  if (drawn.value) emit('add', drawn.value);
  dragged.value = null;
}
</script>

<template>
  <div class="day" role="group" :aria-label="formatDay(day.midnight)">
    <span class="date">{{ formatDay(day.midnight) }}</span>
    <div
      class="track"
      @pointerdown="press"
      @pointermove="dragged &&= [dragged[0], timeAt($event)]"
      @pointerup="release"
      @pointercancel="dragged = null"
    >
      <span
        v-for="span in day.shifts"
        :key="span[0]"
        class="shift clipped"
        :style="placed(span)"
        :title="hoursOf(span)"
        >{{ hoursOf(span) }}</span
      >
      <button
        v-for="{ table, span, index, text } in periods"
        :key="table + index"
        class="clipped"
        :class="table"
        :style="placed(span)"
        :title="text"
        @pointerdown.stop
        @click="navigation.editRow(table, index)"
      >
        {{ text }}
      </button>
      <span v-if="drawn" class="drawn" :style="placed(drawn)">{{ hoursOf(drawn) }}</span>
    </div>
    <span class="total muted">{{ day.openSeconds ? formatHours(day.openSeconds / MINUTE) : 'closed' }}</span>
    <button
      v-if="!app.readOnly && day.openSeconds"
      class="link holiday"
      :aria-label="`Make ${formatDay(day.midnight)} a holiday`"
      :title="isOfMachine ? 'Close this machine for the day' : 'Close the whole plant for the day'"
      @click="emit('add')"
    >
      <Plus />Holiday
    </button>
  </div>
</template>

<style scoped>
.day {
  display: contents;
  font-size: 12px;
}
.date {
  grid-column: 1;
}
.track {
  position: relative;
  height: 26px;
  border-radius: 3px;
  background: linear-gradient(90deg, var(--grid) 1px, transparent 0) 0 / calc(100% / 24) var(--closed);
  cursor: crosshair;
  user-select: none;
  touch-action: none;
}
.track > * {
  position: absolute;
  inset-block: 0;
  border-radius: 3px;
  font-size: 11.5px;
  line-height: 26px;
  text-indent: 6px;
  white-space: nowrap;
}
.drawn {
  background: var(--accent-soft);
  outline: 1px dashed var(--accent);
}
.total {
  text-align: right;
}
.holiday {
  display: flex;
  align-items: center;
  justify-content: end;
  gap: 2px;
}
.lucide {
  width: 12px;
  height: 12px;
}
</style>
