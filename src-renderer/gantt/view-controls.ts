// The wheel and the keys that move a chart's view.
import type { ComputedRef, Ref } from 'vue';
import type { Scene } from './scene';
import { fitted, panned, zoomed, type Extent, type Viewport } from './viewport';

export const ZOOM_STEP = 1.6;
const WHEEL_PIXELS_TO_DOUBLE = 250;
const WHEEL_LINE_PIXELS = 32;

export interface MovableChart {
  scene: ComputedRef<Scene>;
  /** Around `x` in the plot, or else around its middle. */
  zoom(factor: number, x?: number): void;
  pan(right: number, down: number): void;
  fit(): void;
}

export type Keys = Partial<Record<string, () => unknown>>;

/** `show` gets the view that each leads to. */
export function viewMoves(
  view: Ref<Viewport>,
  extent: Ref<Extent>,
  show: (view: Viewport) => void,
): Omit<MovableChart, 'scene'> {
  return {
    zoom: (factor, x = extent.value.width / 2) => show(zoomed(view.value, extent.value, factor, x)),
    pan: (right, down) => show(panned(view.value, extent.value, right, down)),
    fit: () => show(fitted(view.value, extent.value, 0, extent.value.last)),
  };
}

export function turnWheel(chart: MovableChart, event: WheelEvent): void {
  event.preventDefault();
  const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PIXELS;
  const [across, down, x] = [event.deltaX * unit, event.deltaY * unit, event.offsetX - chart.scene.value.namesWidth];
  // Some systems turn a wheel with Shift into a sideways one.
  if (event.shiftKey) chart.pan(0, down || across);
  else if (Math.abs(across) > Math.abs(down)) chart.pan(across, 0);
  else if (x < 0) chart.pan(0, down);
  else chart.zoom(2 ** (-down / WHEEL_PIXELS_TO_DOUBLE), x);
}

export const viewKeys = ({ scene, zoom, pan, fit }: MovableChart): Keys => ({
  '+': () => zoom(ZOOM_STEP),
  '=': () => zoom(ZOOM_STEP),
  '-': () => zoom(1 / ZOOM_STEP),
  '0': () => fit(),
  ArrowLeft: () => pan(-scene.value.width / 8, 0),
  ArrowRight: () => pan(scene.value.width / 8, 0),
  ArrowUp: () => pan(0, -2 * scene.value.rowHeight),
  ArrowDown: () => pan(0, 2 * scene.value.rowHeight),
  PageUp: () => pan(0, -scene.value.height),
  PageDown: () => pan(0, scene.value.height),
  Home: () => pan(0, -Infinity),
  End: () => pan(0, Infinity),
});

export function pressKey(keys: Keys, event: KeyboardEvent): void {
  const action = keys[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
}
