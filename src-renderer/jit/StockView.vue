<script setup lang="ts">
import { clamp } from '@vueuse/core';
import uPlot from 'uplot';
import { computed, ref, useTemplateRef } from 'vue';
import type { StockCurve } from '../../src-core/jit/stock-curve';
import { HOUR } from '../../src-core/plant/time';
import { momentAxis, plainAxis } from '../components/plot-axes';
import SegmentedControl from '../components/SegmentedControl.vue';
import { usePlot } from '../components/use-plot';
import { formatMoment, formatRounded } from '../format';
import type { Palette } from '../shell/palette';
import { MEASURE_WORDS } from './figures';
import type { ViewProps } from './view-props';

/** The presses of an arrow key that cross the plot. */
const KEY_STEPS = 60;

const { plan, review } = defineProps<ViewProps>();
const measure = ref(review.stock[0].measure);
const stock = computed(() => review.stock.find((each) => each.measure === measure.value) ?? review.stock[0]);
const measures = computed(() =>
  review.stock.map(({ measure: value }) => ({ value, label: MEASURE_WORDS[value].label })),
);

function levelsAt(moments: number[], { times, levels }: StockCurve): number[] {
  let at = 0;
  return moments.map((time) => levels[times[at + 1] === time ? ++at : at]);
}

const data = computed((): uPlot.AlignedData => {
  const { own, forward } = stock.value;
  const times = [...new Set([...own.times, ...forward.times])].sort((a, b) => a - b);
  times.push(times.at(-1)! + HOUR);
  return [times.map((time) => plan.plant.origin + time), levelsAt(times, forward), levelsAt(times, own)];
});

const pointed = ref<number | null>(null);
const reading = (series: number): string =>
  pointed.value === null ? '' : formatRounded(data.value[series][pointed.value] ?? 0);

let plot: uPlot | undefined;

function step(direction: number): void {
  if (!plot) return;
  const { clientWidth, clientHeight } = plot.over;
  const left = clamp(Math.max(0, plot.cursor.left ?? 0) + (direction * clientWidth) / KEY_STEPS, 0, clientWidth);
  plot.setCursor({ left, top: clientHeight / 2 });
}

function options(palette: Palette): Omit<uPlot.Options, 'width' | 'height'> {
  const steps: uPlot.Series = { width: 2, points: { show: false }, paths: uPlot.paths.stepped!({ align: 1 }) };
  return {
    padding: [14, 24, 4, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false } },
    hooks: { init: [(made) => (plot = made)], setCursor: [({ cursor }) => (pointed.value = cursor.idx ?? null)] },
    scales: { x: { time: false }, y: { range: (_, __, most) => uPlot.rangeNum(0, most || 1, 0.1, true) } },
    axes: [momentAxis(palette), { ...plainAxis(palette), size: 76 }],
    series: [
      {},
      { ...steps, stroke: palette.muted, width: 1.5, dash: [5, 3], fill: `${palette.muted}14` },
      { ...steps, stroke: palette.accent, fill: `${palette.accent}30` },
    ],
  };
}

usePlot(useTemplateRef('box'), options, data);
</script>

<template>
  <section aria-label="Stock over time">
    <div class="tools">
      <SegmentedControl v-if="measures.length > 1" v-model="measure" label="Measure" :options="measures" />
      <span class="spacer" />
      <span v-if="pointed !== null" class="muted">{{ formatMoment(data[0][pointed]) }}</span>
      <span
        ><i />Just in time <strong>{{ reading(2) }}</strong></span
      >
      <span
        ><i class="forward" />Forward, by earliest due date <strong>{{ reading(1) }}</strong></span
      >
    </div>
    <div class="framed">
      <div
        ref="box"
        class="plot"
        role="img"
        tabindex="0"
        :aria-label="`The ${MEASURE_WORDS[stock.measure].noun} over time, just in time and forward`"
        aria-description="The left and right arrows give its figures."
        @keydown.left.prevent="step(-1)"
        @keydown.right.prevent="step(1)"
      />
    </div>
    <p class="muted">
      {{ MEASURE_WORDS[stock.measure].about }} Work in progress counts, and so do goods that wait for their due date.
    </p>
  </section>
</template>

<style scoped>
.plot {
  flex: 1;
  min-width: 0;
  overflow: hidden;
}
i {
  display: inline-block;
  width: 20px;
  margin: 0 6px 3px 0;
  border-top: 2px solid var(--accent);
}
.forward {
  border-top: 2px dashed var(--muted);
}
</style>
