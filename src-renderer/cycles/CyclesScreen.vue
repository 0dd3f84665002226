<script setup lang="ts">
import { Download, Printer } from '@lucide/vue';
import { computed, type Component } from 'vue';
import { adviceGrids, comparisonGrid } from '../../src-core/cycles/advice-grids';
import { describeAdvice } from '../../src-core/cycles/advice-words';
import { RULE_NAMES, RULES } from '../../src-core/cycles/settings';
import FigureStrip from '../components/FigureStrip.vue';
import NoticeBanners from '../components/NoticeBanners.vue';
import ScreenFrame from '../components/ScreenFrame.vue';
import SegmentedControl from '../components/SegmentedControl.vue';
import { useAppStore } from '../stores/app';
import { useCyclesStore } from '../stores/cycles';
import { useFilesStore } from '../stores/files';
import AdviceList from './AdviceList.vue';
import CountBar from './CountBar.vue';
import CycleChart from './CycleChart.vue';
import InflowButtons from './InflowButtons.vue';
import NoAdvice from './NoAdvice.vue';
import QueuesView from './QueuesView.vue';
import RulesView from './RulesView.vue';
import { VIEWS, type ViewId } from './views';
import { figuresOf, overloadMessage, RULE_MEANINGS, timesAfter } from './wording';

const COMPONENTS: Record<Exclude<ViewId, 'queues'>, Component> = {
  cycle: CycleChart,
  rules: RulesView,
  list: AdviceList,
};

const [app, files, store] = [useAppStore(), useFilesStore(), useCyclesStore()];
const notices = computed(() => {
  const later = store.advised?.advice.overload;
  return [
    ...(later ? [{ message: overloadMessage(store.machine!, later), isWarning: true }] : []),
    ...(store.station?.warnings ?? []).map(({ table, message }) => ({
      message: `In the ${table} table: ${message}`,
      isWarning: false,
    })),
  ].slice(0, 3);
});

function exportAll(): void {
  const { station, advice } = store.advised!;
  const { done } = store.comparison;
  const rules = done?.request.station === station ? [comparisonGrid(done.result)] : [];
  void files.exportGrids([...adviceGrids(station, advice), ...rules], 'changeovers');
}
</script>

<template>
  <ScreenFrame>
    <template v-if="store.machine" #actions>
      <label class="labelled">
        Machine
        <select v-model="store.machine" class="field machine">
          <option v-for="name in store.machines" :key="name" :value="name">
            {{ name }}{{ store.withRows.includes(name) ? '' : ' (no inflow)' }}
          </option>
        </select>
      </label>
      <label class="labelled" :title="RULE_MEANINGS[store.rule]">
        Rule
        <select v-model="store.rule" class="field" :disabled="app.readOnly !== null || !store.station">
          <option v-for="rule in RULES" :key="rule" :value="rule">{{ RULE_NAMES[rule] }}</option>
        </select>
      </label>
      <button
        class="button"
        title="Save the runs and queues as an Excel workbook"
        :disabled="!store.advised"
        @click="exportAll"
      >
        <Download />Export
      </button>
      <button class="button primary" :disabled="!store.advised || store.adviceWork.isBusy" @click="store.print()">
        <Printer />Print
      </button>
    </template>
    <NoAdvice v-if="!store.station" />
    <div v-else class="cycles" :aria-busy="store.adviceWork.isBusy && !store.overload">
      <div class="advice screen-only">
        <p v-if="store.overload" class="bad" role="alert">
          {{ overloadMessage(store.station.machine, store.overload) }}
        </p>
        <p v-else-if="store.adviceWork.problem" class="bad" role="alert">{{ store.adviceWork.problem }}</p>
        <p v-else class="sentence" role="status" aria-label="Advice">
          {{
            store.advised
              ? describeAdvice(store.advised.advice, timesAfter(store.advised.station.origin))
              : 'Working out the advice…'
          }}
        </p>
        <CountBar :station="store.station" />
      </div>
      <FigureStrip
        v-if="store.advised"
        class="screen-only"
        label="Changeover figures"
        :figures="figuresOf(store.advised)"
      />
      <header class="screen-only">
        <SegmentedControl v-if="store.advised" v-model="store.view" label="View" :options="[...VIEWS]" />
        <span class="spacer" />
        <InflowButtons />
      </header>
      <div v-if="notices.length" class="notices screen-only"><NoticeBanners :notices /></div>
      <section>
        <QueuesView v-if="store.view === 'queues' || !store.advised" :station="store.station" />
        <component :is="COMPONENTS[store.view]" v-else v-bind="store.advised" />
      </section>
    </div>
  </ScreenFrame>
</template>

<style scoped>
.machine {
  max-width: 180px;
}
.advice {
  display: grid;
  gap: 8px;
  padding: 12px 12px 10px 14px;
  border-bottom: 1px solid var(--line);
}
.sentence {
  font-size: 17px;
  font-weight: 600;
}
[aria-busy='true'] .sentence {
  opacity: 0.55;
  transition: opacity 0.2s 0.3s;
}
header,
.notices {
  display: flex;
  gap: 8px;
  padding: 10px 12px 0 14px;
}
.notices {
  flex-direction: column;
  gap: 4px;
  font-size: 12px;
}
.notices :deep(.banner) {
  min-height: 26px;
}
@media screen {
  .cycles,
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  section {
    gap: 8px;
    padding: 10px 12px 12px 14px;
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }
}
</style>
