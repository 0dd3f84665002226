<script setup lang="ts">
import uPlot from 'uplot';
import { computed, useTemplateRef } from 'vue';
import { HOUR } from '../../src-core/plant/time';
import type { OrderRisk } from '../../src-core/simulation/risk';
import { momentAxis, plainAxis } from '../components/plot-axes';
import { usePlot } from '../components/use-plot';
import { formatPercent } from '../format';
import type { Palette } from '../shell/palette';

const props = defineProps<{ origin: number; order: OrderRisk }>();

/** The slowest runs would squeeze all the others into a corner. */
const LAST_PERCENT = 99;

const data = computed((): uPlot.AlignedData => {
  const { percentiles, planned, due } = props.order;
  const shown = [...percentiles.subarray(0, LAST_PERCENT + 1)];
  const span = Math.max(4 * HOUR, shown.at(-1)! - shown[0]);
  const isNear = due !== null && due > shown[0] - 2 * span && due < shown.at(-1)! + 2 * span;
  const marks = isNear ? [planned, due] : [planned];
  const [from, to] = [Math.min(shown[0], ...marks) - span / 20, Math.max(shown.at(-1)!, ...marks) + span / 20];
  const times = [from, ...shown, to].map((time) => props.origin + time);
  return [times, [0, ...shown.map((_, percent) => percent), percentiles[100] <= to ? 100 : LAST_PERCENT]];
});

function mark(plot: uPlot, time: number | null, colour: string, dashes: number[]): void {
  const { ctx, bbox } = plot;
  const x = time === null ? NaN : plot.valToPos(props.origin + time, 'x', true);
  if (!(x >= bbox.left && x <= bbox.left + bbox.width)) return;
  ctx.save();
  [ctx.strokeStyle, ctx.lineWidth] = [colour, 1.5 * devicePixelRatio];
  ctx.setLineDash(dashes.map((length) => length * devicePixelRatio));
  ctx.beginPath();
  ctx.moveTo(x, bbox.top);
  ctx.lineTo(x, bbox.top + bbox.height);
  ctx.stroke();
  ctx.restore();
}

const options = (palette: Palette): Omit<uPlot.Options, 'width' | 'height'> => ({
  padding: [8, 18, 0, 0],
  legend: { show: false },
  cursor: { show: false },
  scales: { x: { time: false }, y: { range: [0, 100] } },
  axes: [
    momentAxis(palette),
    {
      ...plainAxis(palette),
      size: 46,
      splits: [0, 50, 90],
      values: (_, ticks) => ticks.map((tick) => formatPercent(tick / 100)),
    },
  ],
  series: [{}, { stroke: palette.accent, fill: `${palette.accent}1c`, width: 2, points: { show: false } }],
  hooks: {
    draw: [
      (plot) => mark(plot, props.order.planned, palette.muted, [3, 3]),
      (plot) => mark(plot, props.order.due, palette.bad, []),
    ],
  },
});

usePlot(useTemplateRef('box'), options, data);
</script>

<template>
  <div ref="box" class="plot" role="img" :aria-label="`The chance that ${order.order} is done by each date`" />
</template>

<style scoped>
.plot {
  height: clamp(130px, 22vh, 260px);
  overflow: hidden;
}
</style>
