<script setup lang="ts">
import { ChevronDown, Download, Printer, Scale } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { computed, ref, shallowRef } from 'vue';
import type { Effort } from '../../src-core/what-if/effort';
import NoPlan from '../components/NoPlan.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { useAppStore } from '../stores/app';
import { useComparisonStore } from '../stores/comparison';
import { useFilesStore } from '../stores/files';
import { useWhatIfStore } from '../stores/what-ifs';
import { changesGrid } from './comparison-grids';
import ComparisonProgress from './ComparisonProgress.vue';
import ComparisonReport from './ComparisonReport.vue';
import type { Starter } from './starter';
import { STARTERS } from './starter-forms';
import StarterDialog from './StarterDialog.vue';
import { VIEWS } from './views';
import WhatIfCard from './WhatIfCard.vue';
import { EFFORT_LABELS } from './wording';

const [app, files, whatIfs, comparison] = [useAppStore(), useFilesStore(), useWhatIfStore(), useComparisonStore()];
const starter = shallowRef<Starter | null>(null);
const mayAdd = computed(() => app.readOnly === null && app.entered === null);
const isReady = computed(() => comparison.sides.length > 1);
const view = computed(() => VIEWS.find(({ id }) => id === comparison.view)!);
const effort = computed({
  get: () => app.comparison.effort,
  set: (chosen: Effort) => void comparison.setEffort(Number(chosen) as Effort),
});
const reference = computed({ get: () => comparison.sides[0].id, set: (id) => (comparison.chosenReference = id) });

const isPrinting = ref(false);
useEventListener('beforeprint', () => (isPrinting.value = true));
useEventListener('afterprint', () => (isPrinting.value = false));
const print = (): void => window.print();

function exportAll(): Promise<void> {
  const { sides } = comparison;
  const compared = app.whatIfs.filter((whatIf) => sides.some(({ id }) => id === whatIf.id));
  const grids = VIEWS.flatMap((each) => each.grids?.(sides) ?? []);
  return files.exportGrids([...grids, changesGrid(compared, app.plant!)], 'what-ifs');
}
</script>

<template>
  <ScreenFrame>
    <template #actions>
      <label class="labelled" title="How long the optimiser searches for each what-if, and for the live plant">
        Effort
        <select v-model="effort" class="field">
          <option v-for="(label, seconds) in EFFORT_LABELS" :key="seconds" :value="Number(seconds)">
            {{ label }}, about {{ seconds }} s each
          </option>
        </select>
      </label>
      <button class="button" :disabled="!isReady" @click="print"><Printer />Print</button>
      <button class="button" :disabled="!isReady" @click="exportAll"><Download />Excel</button>
      <button class="button" :disabled="!mayAdd" @click="whatIfs.compareAllMethods()">
        <Scale />Compare all methods
      </button>
      <button class="button primary" popovertarget="starters" :disabled="!mayAdd">New what-if<ChevronDown /></button>
      <div id="starters" popover class="floating menu">
        <button
          v-for="each in STARTERS"
          :key="each.title"
          popovertarget="starters"
          popovertargetaction="hide"
          @click="starter = each"
        >
          <component :is="each.icon" />{{ each.title }}…
        </button>
      </div>
    </template>
    <p v-if="app.entered !== null" class="empty">What-ifs are compared from the live plant.</p>
    <NoPlan v-else-if="app.whatIfs.length === 0 && !app.plant?.tables.machines.length" />
    <div v-else-if="app.whatIfs.length === 0" class="empty screen-only">
      <h2>Try a change without touching the plan</h2>
      <p>A what-if lies on top of the live plant. It is planned in the background and set beside the live plan.</p>
      <div class="starters">
        <button v-for="each in STARTERS" :key="each.title" class="button" :disabled="!mayAdd" @click="starter = each">
          <component :is="each.icon" />{{ each.title }}
        </button>
      </div>
    </div>
    <template v-else>
      <aside class="screen-only" aria-label="What-ifs">
        <WhatIfCard v-for="whatIf in app.whatIfs" :key="whatIf.id" :what-if />
      </aside>
      <section class="comparison screen-only" aria-label="Comparison">
        <template v-if="isReady">
          <header>
            <SegmentedControl
              v-model="comparison.view"
              label="View"
              :options="VIEWS.map(({ id, label }) => ({ value: id, label }))"
            />
            <label class="labelled">
              Differences from
              <select v-model="reference" class="field">
                <option v-for="{ id, name } in comparison.sides" :key="id" :value="id">{{ name }}</option>
              </select>
            </label>
          </header>
          <component :is="view.component" :sides="comparison.sides" />
        </template>
        <p v-else class="empty">
          {{
            whatIfs.ticked.length ? 'The comparison appears once the plans are made.' : 'Tick the what-ifs to compare.'
          }}
        </p>
        <ComparisonProgress />
      </section>
      <ComparisonReport v-if="isPrinting && isReady" :sides="comparison.sides" />
    </template>
    <StarterDialog v-if="starter" :starter @close="starter = null" />
  </ScreenFrame>
</template>

<style scoped>
aside {
  flex: none;
  width: clamp(240px, 21vw, 340px);
  overflow-y: auto;
  border-right: 1px solid var(--line);
}
.comparison {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}
header {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: 6px 12px;
  border-bottom: 1px solid var(--line);
}
header select {
  max-width: 180px;
}
.menu > button {
  display: flex;
  align-items: center;
  gap: 10px;
}
h2 {
  margin-bottom: 4px;
  color: var(--text);
  font-size: 16px;
  font-weight: 600;
}
.starters {
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  gap: 10px;
  max-width: 720px;
  margin: 20px auto 0;
  color: var(--text);
}
.starters .button {
  flex-direction: column;
  width: 168px;
  height: 76px;
}
.starters .lucide {
  width: 20px;
  height: 20px;
  color: var(--accent);
}
</style>
