<script setup lang="ts">
import { ChevronLeft, ChevronRight, Printer } from '@lucide/vue';
import { computed } from 'vue';
import { DAY, dayOf, startOf } from '../../src-core/plant/time';
import { dispatchGrid } from '../../src-core/reports/plan-grids';
import ExportButton from '../components/ExportButton.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import VirtualList from '../components/VirtualList.vue';
import { counted, formatFullDay, formatMoment } from '../format';
import { useAppStore } from '../stores/app';
import { useDispatchStore } from '../stores/dispatch';
import DispatchPreview from './DispatchPreview.vue';

const [app, dispatch] = [useAppStore(), useDispatchStore()];

const choices = computed(() => [
  { machine: null, operations: dispatch.lists.reduce((sum, list) => sum + list.rows.length, 0) },
  ...dispatch.lists.map(({ machine, rows }) => ({ machine, operations: rows.length })),
]);

const sources = computed(() => [
  { value: 'published' as const, label: `Published ${formatMoment(startOf(app.published!.at))}` },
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
      <SegmentedControl v-if="app.published" v-model="dispatch.chosenSource" label="Plan" :options="sources" />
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
      <ExportButton
        :grid="() => dispatchGrid(dispatch.day, dispatch.toPrint)"
        :title="`Dispatch ${dispatch.day}`"
        :disabled="dispatch.toPrint.length === 0"
      />
      <button class="button primary" :disabled="dispatch.toPrint.length === 0" @click="dispatch.print()">
        <Printer />Print {{ counted(dispatch.toPrint.length, 'list') }}
      </button>
    </template>
    <aside class="screen-only">
      <p class="muted"><span>Machine</span><span>Operations</span></p>
      <VirtualList
        v-slot="{ item }"
        label="Machines"
        :items="choices"
        :row-height="30"
        :is-selected="(choice) => choice.machine === dispatch.machine"
        @pick="dispatch.machine = $event.machine"
      >
        <p>
          <strong v-if="item.machine === null">All machines</strong>
          <span v-else class="clipped" :class="{ muted: !item.operations }">{{ item.machine }}</span>
          <small>{{ item.operations || '–' }}</small>
        </p>
      </VirtualList>
    </aside>
    <DispatchPreview
      v-if="dispatch.toPrint.length"
      :key="`${dispatch.machine}`"
      :lists="dispatch.toPrint"
      :plant-name="app.plant?.name ?? ''"
      :published="dispatch.source === 'published' || app.published?.isCurrent ? app.published?.at : undefined"
    />
    <p v-else-if="!dispatch.plan" class="empty">
      {{ dispatch.source === 'published' ? 'Reading the published plan…' : 'There is no plan yet.' }}
    </p>
    <p v-else class="empty">
      No work is planned{{ dispatch.machine === null ? '' : ` on ${dispatch.machine}` }} for
      {{ formatFullDay(startOf(dispatch.day)) }}.
    </p>
  </ScreenFrame>
</template>

<style scoped>
.day {
  display: flex;
  gap: 2px;
}
aside {
  display: flex;
  flex: none;
  flex-direction: column;
  width: 240px;
  border-right: 1px solid var(--line);
}
aside > p {
  display: flex;
  justify-content: space-between;
  padding: 7px 12px;
  border-bottom: 1px solid var(--line);
  font-size: 11.5px;
}
</style>
