<script setup lang="ts">
import { Check, Download, Play, Square, TriangleAlert } from '@lucide/vue';
import { computed, type Component } from 'vue';
import { workbookGrids } from '../../src-core/allocation/allocation-grids';
import { describeProblem } from '../../src-core/plant/problems';
import { MINUTE } from '../../src-core/plant/time';
import FigureStrip from '../components/FigureStrip.vue';
import NoPlan from '../components/NoPlan.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { formatDuration } from '../format';
import SimulationState from '../risk/SimulationState.vue';
import { useAllocationStore } from '../stores/allocation';
import { useAppStore } from '../stores/app';
import { useFilesStore } from '../stores/files';
import CostsView from './CostsView.vue';
import DailyLoadView from './DailyLoadView.vue';
import DaysEarlyView from './DaysEarlyView.vue';
import MatrixView from './MatrixView.vue';
import NotesView from './NotesView.vue';
import ShortfallView from './ShortfallView.vue';
import StockView from './StockView.vue';
import { VIEWS, type ViewId } from './views';
import { describeSearch, figuresOf } from './wording';

const TIME_LIMITS = [2, 5, 10, 30, MINUTE, 5 * MINUTE];
const COMPONENTS: Record<ViewId, Component> = {
  matrix: MatrixView,
  load: DailyLoadView,
  stock: StockView,
  costs: CostsView,
  early: DaysEarlyView,
  shortfall: ShortfallView,
  notes: NotesView,
};

const [app, files, store] = [useAppStore(), useFilesStore(), useAllocationStore()];
const allocation = computed(() => app.allocation?.allocation);
const problem = computed(() => app.allocation?.problems.map(describeProblem).join(' '));
const isUsable = computed(() => store.isReady && allocation.value!.items.length > 0);
const warnings = computed(() => allocation.value?.notices.filter(({ isWarning }) => isWarning) ?? []);
const options = computed(() => {
  const counts: Partial<Record<ViewId, number>> = {
    shortfall: allocation.value?.whole.shortfall.length,
    notes: warnings.value.length,
  };
  return VIEWS.map((view) => ({ ...view, warns: Boolean(counts[view.value]) }));
});
</script>

<template>
  <ScreenFrame>
    <template #actions>
      <label class="labelled">
        Time limit
        <select v-model="store.seconds" class="field">
          <option v-for="limit in TIME_LIMITS" :key="limit" :value="limit">{{ formatDuration(limit) }}</option>
        </select>
      </label>
      <button class="button search" :disabled="!app.allocation" @click="store.isBusy ? store.stop() : store.allocate()">
        <component :is="store.isBusy ? Square : Play" />{{ store.isBusy ? 'Stop' : 'Search again' }}
      </button>
      <button
        class="button"
        title="Save the allocation and all its lists as an Excel workbook"
        :disabled="!isUsable"
        @click="files.exportGrids(workbookGrids(allocation!, app.allocation!.trials), 'allocation')"
      >
        <Download />Export
      </button>
      <button
        class="button primary"
        title="Plan every order on these machines and days. Undo brings the present plan back."
        :disabled="!isUsable || app.readOnly !== null"
        @click="store.apply()"
      >
        <Check />Apply as the plan
      </button>
    </template>
    <NoPlan v-if="!app.plant?.tables.orders.length" />
    <p v-else-if="problem && !store.isReady" class="empty" role="alert">{{ problem }}</p>
    <p v-else-if="!allocation && app.allocation && !store.isBusy" class="empty" role="status">
      Stopped before an allocation was found. Choose Search again.
    </p>
    <SimulationState v-else-if="!allocation" :simulation="{ progress: 0, problem: null }" doing="Allocating…" />
    <p v-else-if="allocation.items.length === 0" class="empty" role="status">
      There is nothing to allocate: every order is covered by stock, receipts or work under way, or its item has no
      routing. Add orders or routings on the Plant screen.
    </p>
    <div v-else class="allocation" :class="{ outdated: !store.isReady }">
      <FigureStrip label="Allocation figures" :figures="figuresOf(allocation)" />
      <div class="views">
        <SegmentedControl v-model="store.view" label="View" :options />
        <progress v-if="store.isBusy" aria-hidden="true" />
        <p class="clipped" :class="problem ? 'bad' : 'muted'" role="status" aria-label="Search">
          {{ problem || describeSearch(app.allocation!) }}
        </p>
      </div>
      <p v-if="warnings.length && store.view === 'matrix'" class="banner" role="note">
        <TriangleAlert /><span class="spacer">{{ warnings[0].message }}</span>
        <button v-if="warnings.length > 1" class="link" @click="store.view = 'notes'">
          {{ warnings.length - 1 }} more
        </button>
      </p>
      <section><component :is="COMPONENTS[store.view]" :allocation /></section>
    </div>
  </ScreenFrame>
</template>

<style scoped>
.search {
  width: 124px;
}
.search .lucide {
  width: 12px;
  fill: currentColor;
}
.allocation {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 10px;
  min-width: 0;
  padding-bottom: 12px;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}
.outdated {
  opacity: 0.6;
  transition: opacity 0.2s 0.5s;
}
.allocation > :not(:first-child) {
  margin-inline: 14px 12px;
}
.views {
  display: flex;
  align-items: center;
  gap: 8px;
}
.views > :first-child {
  margin-right: auto;
}
progress {
  width: 60px;
}
.allocation :deep(.banner) {
  min-height: 30px;
}
section {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 8px;
  min-height: 0;
}
section :deep(:is(.number, .figures th + th)) {
  text-align: right;
}
</style>
