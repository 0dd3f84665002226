<script setup lang="ts">
import uPlot from 'uplot';
import { computed, useTemplateRef } from 'vue';
import type { Advice } from '../../src-core/cycles/advice';
import type { Station } from '../../src-core/cycles/station';
import { momentAxis, plainAxis } from '../components/plot-axes';
import { usePlot } from '../components/use-plot';
import { formatQuantity } from '../format';
import type { Palette } from '../shell/palette';
import { levelsOf } from './queue-levels';

const { station, advice, queue } = defineProps<{ station: Station; advice: Advice; queue: number }>();
const item = computed(() => station.queues[queue].item);

const data = computed((): uPlot.AlignedData => {
  const levels = [...new Map(levelsOf({ station, advice }, queue).map((level) => [level[0], level])).values()];
  return [
    levels.map(([time]) => station.origin + time),
    levels.map(([, , trigger]) => trigger),
    levels.map(([, waiting]) => waiting),
  ];
});

function options(palette: Palette): Omit<uPlot.Options, 'width' | 'height'> {
  const { accent, bad } = palette;
  return {
    padding: [8, 24, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false }, y: { range: (_, _least, most) => [0, 1.1 * Math.max(1, most)] } },
    axes: [
      momentAxis(palette),
      { ...plainAxis(palette), size: 64, space: 26, values: (_, ticks) => ticks.map(formatQuantity) },
    ],
    series: [
      {},
      { stroke: bad, width: 1.5, dash: [5, 4], points: { show: false } },
      { stroke: accent, width: 2, fill: `${accent}1c`, points: { show: false } },
    ],
  };
}

usePlot(useTemplateRef('box'), options, data);
</script>

<template>
  <figure>
    <figcaption class="muted">
      <span><i />{{ item }} waiting, if the advice is followed</span>
      <span><i class="dashed" />Trigger: the queue at which its changeover should start</span>
    </figcaption>
    <div ref="box" class="plot" role="img" :aria-label="`The queue of ${item} against its trigger, over time`" />
  </figure>
</template>

<style scoped src="../components/plot-legend.css" />
<style scoped>
figure {
  display: flex;
  flex: 1 0 170px;
  flex-direction: column;
  max-height: 380px;
  min-height: 0;
  margin: 0;
}
.plot {
  flex: 1 1 0;
  overflow: hidden;
}
</style>
