<script setup lang="ts">
import uPlot from 'uplot';
import { computed, useTemplateRef } from 'vue';
import type { Kpis } from '../../src-core/schedule/schedule';
import type { CurvePoint } from '../../src-main/service/api';
import { usePlot } from '../components/use-plot';
import { formatQuantity, numberFormat } from '../format';
import type { Palette } from '../shell/palette';
import { FIGURES } from './figures';

const props = defineProps<{
  curve: CurvePoint[];
  figure: keyof Kpis;
  bound: number | undefined;
  elapsed: number;
  /** The seconds that the time axis covers. */
  span: number;
}>();

const SHORTEST_AXIS_SECONDS = 0.1;
const box = useTemplateRef('box');
const compact = numberFormat({ notation: 'compact', maximumSignificantDigits: 4 });
const axisNumber = (value: number): string => (value < 100_000 ? formatQuantity(value) : compact(value));

const data = computed((): uPlot.AlignedData => {
  const { size } = FIGURES[props.figure].axis;
  const seconds = props.curve.map((point, index) => (index === 0 ? 0 : point.seconds));
  const values = props.curve.map((point) => point.kpis[props.figure] / size);
  const now = Math.max(props.elapsed, seconds.at(-1)!, SHORTEST_AXIS_SECONDS);
  // The plan's line ends at the present; the bound's goes on to the end of the axis.
  const times = [...seconds, now, Math.max(now, props.span)];
  return [
    times,
    [...values, values.at(-1), null],
    times.map(() => (props.bound === undefined ? null : props.bound / size)),
  ];
});

function options({ muted, grid, accent, good, font }: Palette): Omit<uPlot.Options, 'width' | 'height'> {
  const axis: uPlot.Axis = { stroke: muted, font: `10px ${font}`, ticks: { show: false }, gap: 3 };
  return {
    padding: [8, 12, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false } },
    axes: [
      {
        ...axis,
        size: 20,
        space: 44,
        grid: { show: false },
        values: (_, ticks) => ticks.map((tick) => `${formatQuantity(tick)} s`),
      },
      {
        ...axis,
        size: 52,
        space: 20,
        grid: { stroke: grid, width: 1 },
        values: (_, ticks) => ticks.map((tick) => axisNumber(tick) + FIGURES[props.figure].axis.unit),
      },
    ],
    series: [
      {},
      {
        stroke: accent,
        fill: `${accent}1c`,
        width: 2,
        points: { show: false },
        paths: uPlot.paths.stepped!({ align: 1 }),
      },
      { stroke: good, width: 1.5, dash: [5, 4], points: { show: false } },
    ],
  };
}

usePlot(box, options, data);
</script>

<template>
  <div ref="box" class="curve" role="img" :aria-label="`${FIGURES[figure].label} during the search`" />
</template>

<style scoped>
.curve {
  height: var(--curve-height);
  overflow: hidden;
}
</style>
