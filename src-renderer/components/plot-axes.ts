import type uPlot from 'uplot';
import { DAY, HOUR } from '../../src-core/plant/time';
import { formatClock, formatDate, formatQuantity } from '../format';
import type { Palette } from '../shell/palette';

const TICK_STEPS = [
  ...[0.25, 1, 3, 6, 12].map((hours) => hours * HOUR),
  ...[1, 2, 7, 14, 28, 91, 364].map((days) => days * DAY),
];

export const plainAxis = ({ muted, grid, font }: Palette): uPlot.Axis => ({
  stroke: muted,
  font: `11px ${font}`,
  ticks: { show: false },
  grid: { stroke: grid, width: 1 },
  values: (_, ticks) => ticks.map((tick) => (tick === null ? '' : formatQuantity(tick))),
});

/** For moments of the plant's wall clock. */
export const momentAxis = (palette: Palette): uPlot.Axis => ({
  ...plainAxis(palette),
  size: 26,
  space: 68,
  incrs: TICK_STEPS,
  values: (_, ticks) => ticks.map((moment) => (moment % DAY === 0 ? formatDate(moment) : formatClock(moment))),
});
