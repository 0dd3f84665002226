import { useEventListener } from '@vueuse/core';
import { computed, ref, shallowRef, type ComputedRef, type Ref } from 'vue';
import { operationsOf } from '../plan/plan-index';
import { usePlanStore } from '../stores/plan';
import { keyOf } from './rows';
import { targetAt, xOf, yOf, type Target } from './scene';
import type { Chart } from './use-chart';
import { AXIS_HEIGHT } from './viewport';

export const ZOOM_STEP = 1.6;
const WHEEL_PIXELS_TO_DOUBLE = 250;
const WHEEL_LINE_PIXELS = 32;
const SHORTEST_DRAG = 4;

interface Point {
  x: number;
  y: number;
}

/** What the pointer or the keyboard is on, and where in the plot that is. */
export type Pointed = Target & Point;

export function useChartInput(
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  chart: Chart,
): { pointed: ComputedRef<Pointed | null>; dragging: Ref<boolean> } {
  const plans = usePlanStore();
  const { scene } = chart;
  const pointer = shallowRef<Point | null>(null);
  /** A position among the selected order's operations. */
  const stepped = ref<number | null>(null);
  const dragging = ref(false);
  let pressed: Point | null = null;

  const pointOf = (event: MouseEvent): Point => ({
    x: event.offsetX - scene.value.namesWidth,
    y: event.offsetY - AXIS_HEIGHT,
  });

  const pointed = computed((): Pointed | null => {
    const { selected, rowIndex, grouping, rowHeight } = scene.value;
    const operation = selected && stepped.value !== null && operationsOf(selected)[stepped.value];
    if (operation) {
      const y = yOf(scene.value, rowIndex.get(keyOf(grouping, operation))!) + rowHeight / 2;
      return { order: selected, operation, x: xOf(scene.value, operation.operation.start), y };
    }
    const target = pointer.value && !dragging.value && targetAt(scene.value, pointer.value.x, pointer.value.y);
    return target ? { ...target, ...pointer.value! } : null;
  });

  function stepThroughChain(by: 1 | -1): void {
    const operations = plans.selected ? operationsOf(plans.selected) : [];
    if (operations.length === 0) return;
    stepped.value = ((stepped.value ?? (by > 0 ? -1 : 0)) + by + operations.length) % operations.length;
    chart.show(operations[stepped.value]);
  }

  useEventListener(canvas, 'pointerdown', (event) => {
    if (event.button !== 0) return;
    pressed = pointOf(event);
    canvas.value?.setPointerCapture(event.pointerId);
  });
  useEventListener(canvas, 'pointermove', (event) => {
    const point = (pointer.value = pointOf(event));
    stepped.value = null;
    if (!pressed) return;
    dragging.value ||= Math.hypot(point.x - pressed.x, point.y - pressed.y) >= SHORTEST_DRAG;
    if (!dragging.value) return;
    chart.pan(pressed.x - point.x, pressed.y - point.y);
    pressed = point;
  });
  useEventListener(canvas, 'pointerup', () => {
    if (!pressed || dragging.value) return;
    const target = targetAt(scene.value, pressed.x, pressed.y);
    const letsGo = !target || (target.order === plans.selected && !target.operation);
    plans.selectedId = letsGo ? null : target.order.order.id;
  });
  useEventListener(canvas, 'lostpointercapture', () => {
    pressed = null;
    dragging.value = false;
  });
  useEventListener(canvas, 'pointerleave', () => (pointer.value = null));
  useEventListener(canvas, 'blur', () => (stepped.value = null));

  useEventListener(
    canvas,
    'wheel',
    (event) => {
      event.preventDefault();
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PIXELS;
      const [across, down, { x }] = [event.deltaX * unit, event.deltaY * unit, pointOf(event)];
      // Some systems turn a wheel with Shift into a sideways one.
      if (event.shiftKey) chart.pan(0, down || across);
      else if (Math.abs(across) > Math.abs(down)) chart.pan(across, 0);
      else if (x < 0) chart.pan(0, down);
      else chart.zoom(2 ** (-down / WHEEL_PIXELS_TO_DOUBLE), x);
    },
    { passive: false },
  );

  const keys: Partial<Record<string, () => void>> = {
    '+': () => chart.zoom(ZOOM_STEP),
    '=': () => chart.zoom(ZOOM_STEP),
    '-': () => chart.zoom(1 / ZOOM_STEP),
    '0': () => chart.fit(),
    n: () => stepThroughChain(1),
    p: () => stepThroughChain(-1),
    ArrowLeft: () => chart.pan(-scene.value.width / 8, 0),
    ArrowRight: () => chart.pan(scene.value.width / 8, 0),
    ArrowUp: () => chart.pan(0, -2 * scene.value.rowHeight),
    ArrowDown: () => chart.pan(0, 2 * scene.value.rowHeight),
    PageUp: () => chart.pan(0, -scene.value.height),
    PageDown: () => chart.pan(0, scene.value.height),
    Home: () => chart.pan(0, -Infinity),
    End: () => chart.pan(0, Infinity),
  };
  useEventListener(canvas, 'keydown', (event) => {
    const action = keys[event.key.length === 1 ? event.key.toLowerCase() : event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });

  return { pointed, dragging };
}
