<script setup lang="ts">
import uPlot from 'uplot';
import { computed, useTemplateRef } from 'vue';
import { plainAxis } from '../components/plot-axes';
import { usePlot } from '../components/use-plot';
import { formatPercent, formatQuantity } from '../format';
import type { Palette } from '../shell/palette';

/** How many orders are late in each run. */
const props = defineProps<{ counts: Float64Array }>();

const MOST_BARS = 40;
const WHOLE_STEPS = [1, 10, 100, 1000, 10_000].flatMap((step) => [step, 2 * step, 5 * step]);

const data = computed((): uPlot.AlignedData => {
  const sorted = props.counts.toSorted();
  const width = Math.ceil((sorted.at(-1)! - sorted[0] + 1) / MOST_BARS);
  // An empty bar at each end keeps the others whole.
  const shares = new Array<number>(Math.floor((sorted.at(-1)! - sorted[0]) / width) + 3).fill(0);
  for (const count of sorted) shares[1 + Math.floor((count - sorted[0]) / width)] += 100 / sorted.length;
  return [shares.map((_, bar) => sorted[0] + (bar - 1) * width + (width - 1) / 2), shares];
});

const options = (palette: Palette): Omit<uPlot.Options, 'width' | 'height'> => ({
  padding: [8, 18, 0, 0],
  legend: { show: false },
  cursor: { show: false },
  scales: { x: { time: false }, y: { range: (_, __, most) => [0, most] } },
  axes: [
    {
      ...plainAxis(palette),
      size: 24,
      space: 30,
      incrs: WHOLE_STEPS,
      grid: { show: false },
      values: (_, ticks) => ticks.map((tick) => (tick < 0 ? '' : formatQuantity(tick))),
    },
    {
      ...plainAxis(palette),
      size: 46,
      space: 22,
      incrs: WHOLE_STEPS,
      values: (_, ticks) => ticks.map((tick) => formatPercent(tick / 100)),
    },
  ],
  series: [
    {},
    { fill: palette['work-lit'], width: 0, points: { show: false }, paths: uPlot.paths.bars!({ size: [0.85, 40] }) },
  ],
});

usePlot(useTemplateRef('box'), options, data);
</script>

<template>
  <div ref="box" class="plot" role="img" aria-label="The share of the runs with each number of late orders" />
</template>

<style scoped>
.plot {
  height: clamp(84px, 13vh, 180px);
  overflow: hidden;
}
</style>
