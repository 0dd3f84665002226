<script setup lang="ts">
import { ArrowRight, Download, Play } from '@lucide/vue';
import { computed, type Component } from 'vue';
import { analysisGrids } from '../../src-core/dbr/analysis-grids';
import FigureStrip from '../components/FigureStrip.vue';
import NoPlan from '../components/NoPlan.vue';
import NoticeBanners from '../components/NoticeBanners.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import SimulationState from '../risk/SimulationState.vue';
import { useAppStore } from '../stores/app';
import { useConstraintStore } from '../stores/constraint';
import { useFilesStore } from '../stores/files';
import BoardStep from './BoardStep.vue';
import DrumSettingsBar from './DrumSettingsBar.vue';
import DrumStep from './DrumStep.vue';
import { figuresOf } from './figures';
import LoadStep from './LoadStep.vue';
import MixStep from './MixStep.vue';
import ReleaseStep from './ReleaseStep.vue';
import ScoreStep from './ScoreStep.vue';
import SizeStep from './SizeStep.vue';
import { STEPS, type StepId } from './steps';

const VIEWS: Record<StepId, Component> = {
  load: LoadStep,
  mix: MixStep,
  drum: DrumStep,
  releases: ReleaseStep,
  board: BoardStep,
  size: SizeStep,
  score: ScoreStep,
};

const [app, files, store] = [useAppStore(), useFilesStore(), useConstraintStore()];
const analysis = computed(() => (store.analysis.isStopped ? undefined : store.analysis.done?.result));
const place = computed(() => STEPS.findIndex(({ value }) => value === store.step));
const next = computed(() => STEPS.at(place.value + 1));
const notices = computed(() => analysis.value?.notices.filter(({ about }) => about === store.step) ?? []);
const options = computed(() =>
  STEPS.map(({ value, label }) => {
    const warns = analysis.value?.notices.some(({ about, isWarning }) => about === value && isWarning);
    return { value, label, warns };
  }),
);
</script>

<template>
  <ScreenFrame>
    <template #actions>
      <DrumSettingsBar />
      <button
        class="button"
        title="Save all these lists as an Excel workbook"
        :disabled="!analysis"
        @click="files.exportGrids(Object.values(analysisGrids(analysis!)), 'constraint')"
      >
        <Download />Export
      </button>
      <button
        class="button primary"
        title="Plan every order by this drum. Undo brings the present plan back."
        :disabled="!analysis || app.readOnly !== null"
        @click="store.useAsPlan()"
      >
        <Play />Use as the plan
      </button>
    </template>
    <NoPlan v-if="!app.plant?.tables.orders.length" />
    <SimulationState v-else-if="!analysis" :simulation="store.analysis" doing="Looking for the constraint…" />
    <div v-else class="constraint" :aria-busy="store.analysis.isBusy">
      <FigureStrip
        label="Constraint figures"
        :figures="figuresOf(analysis, store.analysis.done!.request.settings.setups)"
      />
      <header>
        <SegmentedControl v-model="store.step" label="Step" :options />
        <h2 class="clipped spacer">{{ STEPS[place].question }}</h2>
        <template v-if="store.analysis.isBusy"
          ><progress aria-label="Working it out again" /><button
            class="button"
            @click="store.analysis.setStopped(true)"
          >
            Stop
          </button></template
        >
        <button v-if="next" class="button quiet" @click="store.step = next.value">
          Next: {{ next.label }}<ArrowRight />
        </button>
      </header>
      <section>
        <NoticeBanners :notices />
        <component :is="VIEWS[store.step]" :analysis />
      </section>
    </div>
  </ScreenFrame>
</template>

<style scoped>
.constraint,
section {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}
progress {
  width: 60px;
}
[aria-busy='true'] > :not(header) {
  opacity: 0.55;
  transition: opacity 0.2s 0.3s;
}
header {
  display: flex;
  align-items: center;
  gap: 14px;
  padding: 10px 12px 0 14px;
}
h2 {
  font-size: 13px;
  font-weight: 600;
}
section {
  gap: 8px;
  padding: 10px 12px 12px 14px;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}
section :deep(.banner) {
  min-height: 30px;
}
section :deep(.number) {
  text-align: right;
}
</style>
