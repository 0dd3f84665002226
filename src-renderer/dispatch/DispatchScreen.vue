<script setup lang="ts">
import { ChevronLeft, ChevronRight, FileText, Printer } from '@lucide/vue';
import { computed } from 'vue';
import { listsBySheet } from '../../src-core/dispatch/dispatch-html';
import { shiftName } from '../../src-core/dispatch/shifts';
import { DAY, dayOf, startOf } from '../../src-core/plant/time';
import ExportButton from '../components/ExportButton.vue';
import NoPlan from '../components/NoPlan.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { counted, formatClockSpan, formatFullDay, formatMoment } from '../format';
import { desktop } from '../service/desktop';
import { useAppStore } from '../stores/app';
import { useDispatchStore } from '../stores/dispatch';
import DispatchPreview from './DispatchPreview.vue';
import SheetList from './SheetList.vue';

const [app, dispatch] = [useAppStore(), useDispatchStore()];

const busySheets = computed(() => listsBySheet(dispatch.toPrint, dispatch.by).size);
const shift = computed(() => (dispatch.shift ? shiftName(dispatch.shift) : ''));

const sources = computed(() => [
  { value: 'published' as const, label: 'Published' },
  { value: 'working' as const, label: 'Working plan', disabled: !app.schedule },
]);

function stepDay(days: number): void {
  dispatch.chosenDay = dayOf(startOf(dispatch.day) + days * DAY);
}

function onDayTyped({ target }: Event): void {
  const { value, validity } = target as HTMLInputElement;
  if (value && validity.valid) dispatch.chosenDay = value;
}
</script>

<template>
  <ScreenFrame>
    <template #actions>
      <span v-if="app.search.running && dispatch.source === 'working'" class="warning clipped"
        >The plan is still improving, so these lists may change.</span
      >
      <SegmentedControl
        v-if="app.published"
        v-model="dispatch.chosenSource"
        label="Plan"
        :options="sources"
        :title="`Last published ${formatMoment(startOf(app.published.at))}`"
      />
      <span v-else-if="!app.search.running" class="muted clipped">This plan has not been published.</span>
      <div class="day">
        <button class="button quiet" aria-label="Day before" title="Day before" @click="stepDay(-1)">
          <ChevronLeft />
        </button>
        <input
          class="field"
          type="date"
          aria-label="Day"
          min="1970-01-01"
          max="2999-12-31"
          :value="dispatch.day"
          @change="onDayTyped"
        />
        <button class="button quiet" aria-label="Day after" title="Day after" @click="stepDay(1)">
          <ChevronRight />
        </button>
      </div>
      <select
        v-if="dispatch.shifts.length"
        class="field"
        aria-label="Shift"
        :value="shift"
        @change="dispatch.chosenShift = ($event.target as HTMLSelectElement).value"
      >
        <option value="">Whole day</option>
        <option v-for="each in dispatch.shifts" :key="shiftName(each)" :value="shiftName(each)">
          {{ formatClockSpan(each.from, each.to) }}
        </option>
      </select>
      <ExportButton :grid="dispatch.grid" :title="dispatch.title" :disabled="!busySheets" />
      <button
        class="button"
        :title="desktop ? 'Save as PDF' : 'Choose Save as PDF in the print dialog'"
        :disabled="!busySheets"
        @click="dispatch.savePdf()"
      >
        <FileText />PDF
      </button>
      <button class="button primary" :disabled="!busySheets" @click="dispatch.print()">
        <Printer />Print {{ counted(busySheets, 'list') }}
      </button>
    </template>
    <p v-if="!dispatch.plan && dispatch.source === 'published'" class="empty">Reading the published plan…</p>
    <NoPlan v-else-if="!dispatch.plan?.plant.orders.length" />
    <template v-else>
      <SheetList />
      <DispatchPreview v-if="busySheets" :key="`${dispatch.by} ${dispatch.only}`" />
      <p v-else class="empty">
        No work is planned{{ dispatch.only === null ? '' : ` on ${dispatch.only}` }} for
        {{ formatFullDay(startOf(dispatch.day))
        }}{{ dispatch.shift && `, ${formatClockSpan(dispatch.shift.from, dispatch.shift.to)}` }}.<br />Choose another
        {{ shift ? 'shift or day' : 'day' }}.
      </p>
    </template>
  </ScreenFrame>
</template>

<style scoped>
.day {
  display: flex;
  gap: 2px;
}
</style>
