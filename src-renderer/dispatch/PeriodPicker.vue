<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import { shiftName } from '../../src-core/dispatch/shifts';
import { DAY, dayOf, localDay, startOf } from '../../src-core/plant/time';
import { formatClockSpan } from '../format';
import { useDispatchStore } from '../stores/dispatch';

const dispatch = useDispatchStore();
const shift = computed({
  get: () => (dispatch.shift ? shiftName(dispatch.shift) : ''),
  set: (name) => (dispatch.chosenShift = name),
});

const step = (days: number): string => (dispatch.chosenDay = dayOf(startOf(dispatch.day) + days * DAY));

function onTyped({ target }: Event): void {
  const { value, validity } = target as HTMLInputElement;
  if (value && validity.valid) dispatch.chosenDay = value;
}
</script>

<template>
  <div>
    <p>
      <button class="button" aria-label="Day before" title="Day before" @click="step(-1)"><ChevronLeft /></button>
      <input
        class="field"
        type="date"
        aria-label="Day"
        min="1970-01-01"
        max="2999-12-31"
        :value="dispatch.day"
        @change="onTyped"
      />
      <button class="button" aria-label="Day after" title="Day after" @click="step(1)"><ChevronRight /></button>
    </p>
    <p>
      <button class="button" @click="dispatch.chosenDay = localDay()">Today</button>
      <select v-model="shift" class="field" aria-label="Shift" :disabled="dispatch.shifts.length === 0">
        <option value="">Whole day</option>
        <option v-for="each in dispatch.shifts" :key="shiftName(each)" :value="shiftName(each)">
          {{ formatClockSpan(each.from, each.to) }}
        </option>
      </select>
    </p>
  </div>
</template>

<style scoped>
p {
  display: flex;
  gap: 4px;
  margin: 8px 12px 0;
}
.field {
  flex: 1;
  min-width: 0;
}
.button[aria-label] {
  padding: 0 6px;
}
</style>
