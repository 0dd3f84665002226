import type uPlot from 'uplot';
import { DAY, HOUR } from '../../src-core/plant/time';
import { dateFormat, formatClock, formatDate, formatQuantity } from '../format';
import type { Palette } from '../shell/palette';

const TICK_STEPS = [
  ...[0.25, 1, 3, 6, 12].map((hours) => hours * HOUR),
  ...[1, 2, 7, 14, 28, 91, 364].map((days) => days * DAY),
  ...[2, 5, 10, 25, 100].map((years) => years * 365.25 * DAY),
];

const formatMonth = dateFormat({ month: 'short', year: 'numeric' });

export const plainAxis = ({ muted, grid, font }: Palette): uPlot.Axis => ({
  stroke: muted,
  font: `11px ${font}`,
  ticks: { show: false },
  grid: { stroke: grid, width: 1 },
  values: (_, ticks) => ticks.map((tick) => (tick === null ? '' : formatQuantity(tick))),
});

function labelOf(moment: number, step: number): string {
  if (step >= 364 * DAY) return formatMonth(moment);
  return moment % DAY === 0 ? formatDate(moment) : formatClock(moment);
}

/** For moments of the plant's wall clock. */
export const momentAxis = (palette: Palette): uPlot.Axis => ({
  ...plainAxis(palette),
  size: 26,
  space: 68,
  incrs: TICK_STEPS,
  values: (_, ticks, _axis, _space, step) => ticks.map((moment) => labelOf(moment, step)),
});
