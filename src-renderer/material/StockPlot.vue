<script setup lang="ts">
import uPlot from 'uplot';
import { computed, useTemplateRef } from 'vue';
import { settled } from '../../src-core/common/quantities';
import type { Balance } from '../../src-core/insight/stock';
import { HOUR } from '../../src-core/plant/time';
import { momentAxis, plainAxis } from '../components/plot-axes';
import { usePlot } from '../components/use-plot';
import type { Palette } from '../shell/palette';

const props = defineProps<{ origin: number; end: number; stock: number; balances: Balance[] }>();

const hasPurchases = computed(() => props.balances.some(({ kind }) => kind === 'purchase'));

const data = computed((): uPlot.AlignedData => {
  let bought = 0;
  // Of the moves of one moment only the result is ever in stock.
  const levels = new Map([[0, [props.stock, props.stock]]]);
  for (const { time, kind, quantity, balance } of props.balances) {
    if (kind === 'purchase') bought += quantity;
    levels.set(Math.max(0, time), [balance, settled(balance - bought)]);
  }
  const last = [...levels].at(-1)!;
  levels.set(Math.max(props.end, last[0] + HOUR), last[1]);
  const rows = [...levels.values()];
  return [
    [...levels.keys()].map((time) => props.origin + time),
    // The second line begins where it leaves the first.
    rows.map(([, unbought], i) => (new Set(rows[i + 1] ?? rows[i]).size > 1 ? unbought : null)),
    rows.map(([planned]) => planned),
  ];
});

function options(palette: Palette): Omit<uPlot.Options, 'width' | 'height'> {
  const { accent, bad } = palette;
  const steps: uPlot.Series = { width: 2, points: { show: false }, paths: uPlot.paths.stepped!({ align: 1 }) };
  return {
    padding: [10, 24, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { time: false },
      y: { range: (_, least, most) => uPlot.rangeNum(Math.min(0, least), Math.max(1, most), 0.1, true) },
    },
    axes: [momentAxis(palette), { ...plainAxis(palette), size: 64, space: 30 }],
    series: [
      {},
      { ...steps, stroke: bad, width: 1.5, dash: [5, 4] },
      { ...steps, stroke: accent, fill: `${accent}1c` },
    ],
  };
}

usePlot(useTemplateRef('box'), options, data);
</script>

<template>
  <figure>
    <div ref="box" class="plot" role="img" aria-label="Projected stock over time" />
    <figcaption class="muted">
      <span><i />As planned</span><span v-if="hasPurchases"><i class="dashed" />If nothing more is ordered</span>
    </figcaption>
  </figure>
</template>

<style scoped src="../components/plot-legend.css" />
<style scoped>
figure {
  flex: none;
  margin: 0;
}
.plot {
  height: clamp(150px, 30vh, 320px);
  overflow: hidden;
}
</style>
