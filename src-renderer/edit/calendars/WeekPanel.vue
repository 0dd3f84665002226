<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import { DAY, HOUR, MINUTE } from '../../../src-core/plant/time';
import { counted, formatClock, formatFullDate, formatHours } from '../../format';
import { useAppStore } from '../../stores/app';
import { useLinesStore } from '../lines-store';
import { usePlaceStore } from '../place-store';
import { useTypingStore } from '../typing-store';
import { useWeek } from './use-week';
import WeekRow from './WeekRow.vue';

const WEEK = 7 * DAY;
const HOURS = [0, 3, 6, 9, 12, 15, 18, 21];

const [app, held, place, typing] = [useAppStore(), useLinesStore(), usePlaceStore(), useTypingStore()];
const { monday, subjects, chosen, subject, days, add } = useWeek();
const groups = computed(() => Map.groupBy(subjects.value, ([, { machine }]) => (machine ? 'Machines' : 'Calendars')));
const total = computed(() => days.value.reduce((sum, day) => sum + day.openSeconds, 0));
const countOn = (calendar: string | null): number =>
  held.tables.machines.filter((row) => row.calendar === calendar).length;
const mayBeGiven = computed(
  () =>
    !app.readOnly &&
    !subject.value.machine &&
    held.tables.shifts.length > 0 &&
    countOn(subject.value.calendar) === 0 &&
    countOn(null) > 0,
);

function give(calendar: string | null): void {
  void typing.change(`Give ${calendar} to the machines with no calendar`, (tables) => ({
    ...tables,
    machines: tables.machines.map((row) => (row.calendar === null ? { ...row, calendar } : row)),
  }));
}
</script>

<template>
  <section class="upper" aria-label="Week">
    <div class="tools">
      <select v-model="chosen" class="field" aria-label="Calendar or machine">
        <optgroup v-for="[label, own] in groups" :key="label" :label>
          <option v-for="[key, { machine, calendar }] in own" :key :value="key">{{ machine || calendar }}</option>
        </optgroup>
      </select>
      <span v-if="subject.machine" class="clipped muted">{{
        subject.calendar ?? 'No calendar: around the clock'
      }}</span>
      <span v-else-if="held.tables.shifts.length === 0" class="clipped muted"
        >It has no shifts yet, and no machine keeps it</span
      >
      <span v-else class="muted">Used by {{ counted(countOn(subject.calendar), 'machine') }}</span>
      <button v-if="mayBeGiven" class="link" @click="give(subject.calendar)">Give it to those with no calendar</button>
      <span class="spacer" />
      <strong>{{ formatHours(total / MINUTE) }}</strong>
      <span class="muted">open in the week of</span>
      <button class="button quiet" aria-label="The week before" @click="monday -= WEEK"><ChevronLeft /></button>
      <span class="dates">{{ formatFullDate(monday) }}</span>
      <button class="button quiet" aria-label="The week after" @click="monday += WEEK"><ChevronRight /></button>
    </div>
    <div class="week">
      <div class="hours muted" aria-hidden="true">
        <span v-for="hour in HOURS" :key="hour">{{ formatClock(hour * HOUR) }}</span>
      </div>
      <WeekRow
        v-for="day in days"
        :key="day.midnight"
        :day
        :is-of-machine="!!subject.machine"
        @add="add(day.midnight, $event)"
      />
      <p class="legend muted">
        <span><i class="shift" />Shift</span>
        <span><i class="overtime" />Overtime</span>
        <span><i class="downtime" />Holiday or downtime</span>
        <span class="spacer" />
        <span v-if="!app.readOnly"
          >Drag over a day to add {{ place.table === 'shifts' ? 'a shift' : place.table }}, or type it below.</span
        >
      </p>
    </div>
  </section>
</template>

<style scoped src="../panes.css" />
<style scoped>
select {
  min-width: 150px;
  max-width: 240px;
}
.dates {
  min-width: 84px;
  text-align: center;
}
.week {
  display: grid;
  grid-template-columns: 96px minmax(0, 1fr) 52px 78px;
  align-items: center;
  gap: 3px 0;
  padding: 8px 12px;
}
.hours {
  display: grid;
  grid-column: 2 / 3;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  font-size: 11px;
}
.legend {
  display: flex;
  grid-column: 2 / -1;
  white-space: nowrap;
  gap: 16px;
  margin-top: 4px;
  font-size: 12px;
}
i {
  display: inline-block;
  width: 16px;
  height: 10px;
  margin-right: 6px;
  border-radius: 2px;
}
.week :deep(.shift) {
  background: var(--work);
}
.week :deep(.overtime) {
  background: color-mix(in srgb, var(--good) 30%, var(--surface));
  box-shadow: inset 0 0 0 1.5px var(--good);
}
.week :deep(.downtime) {
  background: repeating-linear-gradient(
    135deg,
    var(--warning-soft) 0 5px,
    color-mix(in srgb, var(--warning) 28%, var(--surface)) 0 7px
  );
}
</style>
