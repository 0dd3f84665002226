import { DAY, HOUR } from '../../src-core/plant/time';

export const AXIS_HEIGHT = 40;
/** A due date that is further from the work than this would squeeze the work into a corner. */
export const NEAR_DUE = 7 * DAY;
const FINEST_SCALE = 0.25;
const MARGIN = 0.03;

/** What part of the chart is in sight. Lengths are CSS pixels; times are seconds after the plan start. */
export interface Viewport {
  /** The time at the plot's left edge. */
  from: number;
  /** Seconds to a pixel. */
  scale: number;
  /** How far the rows are scrolled. */
  top: number;
}

/** The plot, which is the canvas less the names and the axis, and what there is to see in it. */
export interface Extent {
  width: number;
  height: number;
  rowsHeight: number;
  first: number;
  last: number;
}

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

function limitedScale(scale: number, { first, last, width }: Extent): number {
  return clamp(scale, FINEST_SCALE, (2 * Math.max(DAY, last - first)) / width);
}

/** The nearest viewport in which the plan cannot be lost from sight. */
export function limited(view: Viewport, extent: Extent): Viewport {
  const scale = limitedScale(view.scale, extent);
  const span = scale * extent.width;
  return {
    scale,
    from: clamp(view.from, extent.first - span / 2, extent.last - span / 10),
    top: clamp(view.top, 0, extent.rowsHeight - extent.height),
  };
}

/** Magnifies by `factor`, keeping the time at the plot's `x` where it is. */
export function zoomed(view: Viewport, extent: Extent, factor: number, x: number): Viewport {
  const scale = limitedScale(view.scale / factor, extent);
  return limited({ ...view, scale, from: view.from + x * (view.scale - scale) }, extent);
}

export const panned = (view: Viewport, extent: Extent, right: number, down: number): Viewport =>
  limited({ ...view, from: view.from + right * view.scale, top: view.top + down }, extent);

export function fitted(view: Viewport, extent: Extent, from: number, to: number): Viewport {
  const span = to > from ? to - from : HOUR;
  return limited({ ...view, from: from - span * MARGIN, scale: (span * (1 + 2 * MARGIN)) / extent.width }, extent);
}
