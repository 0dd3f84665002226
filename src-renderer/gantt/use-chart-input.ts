import { useEventListener } from '@vueuse/core';
import { computed, ref, shallowRef, type ComputedRef, type Ref, type ShallowRef } from 'vue';
import { operationsOf, type PlannedOperation } from '../plan/plan-index';
import type { Subject } from '../steer/subject';
import type { Drag } from '../steer/use-drag';
import { useAppStore } from '../stores/app';
import { usePlanStore } from '../stores/plan';
import { keyOf } from './rows';
import { targetAt, timeAt, xOf, yOf, type Target } from './scene';
import type { Chart } from './use-chart';
import { pressKey, turnWheel, viewKeys, type Keys } from './view-controls';
import { AXIS_HEIGHT } from './viewport';

export const SHORTEST_DRAG = 4;
/** A bar that is thinner than this is grabbed only if its order is lit. Else the chart could not be panned from afar. */
const THINNEST_GRIP = 4;
const [LEFT_BUTTON, MIDDLE_BUTTON] = [0, 1];

export interface Point {
  x: number;
  y: number;
}

/** What the pointer or the keyboard is on, and where in the plot that is. */
export type Pointed = Target & Point;

export interface ChartInput {
  pointed: ComputedRef<Pointed | null>;
  pointer: ShallowRef<Point | null>;
  /** The chart itself, or `held`. */
  dragging: Ref<boolean>;
  held: ShallowRef<PlannedOperation | null>;
  /** What a menu has been asked for. */
  subject: ShallowRef<Subject | null>;
}

export function useChartInput(canvas: Readonly<Ref<HTMLCanvasElement | null>>, chart: Chart, drag: Drag): ChartInput {
  const [app, plans] = [useAppStore(), usePlanStore()];
  const { scene } = chart;
  const pointer = shallowRef<Point | null>(null);
  /** A position among the selected order's operations. */
  const stepped = ref<number | null>(null);
  const dragging = ref(false);
  const [held, subject] = [shallowRef<PlannedOperation | null>(null), shallowRef<Subject | null>(null)];
  let pressed: Point | null = null;
  let gripped: PlannedOperation | null = null;

  const pointOf = (event: MouseEvent): Point => ({
    x: event.offsetX - scene.value.namesWidth,
    y: event.offsetY - AXIS_HEIGHT,
  });

  const pointed = computed((): Pointed | null => {
    const { selected, rowIndex, grouping, rowHeight } = scene.value;
    const operation = selected && stepped.value !== null && operationsOf(selected)[stepped.value];
    if (operation && !subject.value) {
      const y = yOf(scene.value, rowIndex.get(keyOf(grouping, operation))!) + rowHeight / 2;
      return { order: selected, operation, x: xOf(scene.value, operation.operation.start), y };
    }
    const target =
      pointer.value && !dragging.value && !subject.value && targetAt(scene.value, pointer.value.x, pointer.value.y);
    return target ? { ...target, ...pointer.value! } : null;
  });

  function stepThroughChain(by: 1 | -1): void {
    const operations = plans.selected ? operationsOf(plans.selected) : [];
    if (operations.length === 0) return;
    stepped.value = ((stepped.value ?? (by > 0 ? -1 : 0)) + by + operations.length) % operations.length;
    chart.show(operations[stepped.value]);
  }

  function grippedAt({ x, y }: Point): PlannedOperation | null {
    const target = targetAt(scene.value, x, y);
    if (!target?.operation || app.readOnly) return null;
    const { start, end } = target.operation.operation;
    const isWide = end - start >= THINNEST_GRIP * scene.value.view.scale;
    const hasOwnRow = scene.value.rowIndex.has(keyOf(scene.value.grouping, target.operation));
    return hasOwnRow && (isWide || target.order === plans.selected) ? target.operation : null;
  }

  function letGo(isDropped: boolean): void {
    drag.end(isDropped);
    [pressed, held.value, dragging.value] = [null, null, false];
  }

  function openMenu({ x, y }: Point, target: Target | null): void {
    const [row, box] = [
      scene.value.rows[Math.floor((y + scene.value.view.top) / scene.value.rowHeight)],
      canvas.value!.getBoundingClientRect(),
    ];
    const machine = target?.operation?.machine ?? (y >= 0 && row?.kind === 'machine' ? row.machine : null);
    if (!target && !machine) return;
    const [left, top] = [
      box.left + scene.value.namesWidth + Math.max(-scene.value.namesWidth, x),
      box.top + AXIS_HEIGHT + y,
    ];
    const time = x < 0 ? 0 : Math.max(0, timeAt(scene.value, x));
    subject.value = { operation: target?.operation ?? null, order: target?.order ?? null, machine, time, left, top };
  }

  useEventListener(canvas, 'contextmenu', (event) => {
    event.preventDefault();
    const point = (stepped.value !== null && pointed.value) || pointOf(event);
    if (!dragging.value)
      openMenu(point, (stepped.value !== null && pointed.value) || targetAt(scene.value, point.x, point.y));
  });
  useEventListener(canvas, 'pointerdown', (event) => {
    if (event.button !== LEFT_BUTTON && event.button !== MIDDLE_BUTTON) return;
    pressed = pointOf(event);
    gripped = event.button === LEFT_BUTTON && !event.shiftKey ? grippedAt(pressed) : null;
    canvas.value?.setPointerCapture(event.pointerId);
  });
  useEventListener(canvas, 'pointermove', (event) => {
    const point = (pointer.value = pointOf(event));
    stepped.value = null;
    if (!pressed) return;
    dragging.value ||= Math.hypot(point.x - pressed.x, point.y - pressed.y) >= SHORTEST_DRAG;
    if (!dragging.value) return;
    if (gripped) {
      if (!held.value) drag.begin((held.value = gripped), pressed);
      return drag.to(point);
    }
    chart.pan(pressed.x - point.x, pressed.y - point.y);
    pressed = point;
  });
  useEventListener(canvas, 'pointerup', (event) => {
    if (held.value) return letGo(true);
    if (!pressed || dragging.value || event.button !== LEFT_BUTTON) return;
    const target = targetAt(scene.value, pressed.x, pressed.y);
    const letsGo = !target || (target.order === plans.selected && !target.operation);
    plans.selectedId = letsGo ? null : target.order.order.id;
  });
  useEventListener(canvas, 'lostpointercapture', () => letGo(false));
  useEventListener(canvas, 'pointerleave', () => (pointer.value = null));
  useEventListener(canvas, 'blur', () => (stepped.value = null));

  useEventListener(canvas, 'wheel', (event) => turnWheel(chart, event), { passive: false });

  const keys: Keys = {
    ...viewKeys(chart),
    n: () => stepThroughChain(1),
    p: () => stepThroughChain(-1),
    Enter: () => pointed.value && openMenu(pointed.value, pointed.value),
  };
  useEventListener(canvas, 'keydown', (event) => {
    if (event.key === 'Escape' && held.value) {
      event.stopPropagation();
      return letGo(false);
    }
    pressKey(keys, event);
  });

  return { pointed, pointer, dragging, held, subject };
}
