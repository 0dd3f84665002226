// What every chart does with the pointer and the keys: pointing at a bar, stepping through bars, and panning.
import { useEventListener } from '@vueuse/core';
import { computed, ref, shallowRef, type ComputedRef, type Ref, type ShallowRef } from 'vue';
import type { PlannedOperation } from '../plan/plan-index';
import { operationsInSight, rowOf, targetAt, xOf, yOf, type Point, type Scene, type Target } from './scene';
import { pressKey, turnWheel, viewKeys, type Keys, type MovableChart } from './view-controls';
import { AXIS_HEIGHT } from './viewport';

const SHORTEST_DRAG = 4;
const [LEFT_BUTTON, MIDDLE_BUTTON] = [0, 1];

/** What the pointer or the keyboard is on, and where in the plot that is. */
export type Pointed = Target & Point;

interface Reactions {
  click(target: Target | null): void;
  /** Beside those that move the view and step. */
  keys: Keys;
  /** What a drag from there does in place of panning. */
  grip?(from: Point): ((to: Point) => void) | null;
  /** The operations that N and P step through in place of those in sight, and how to bring one into view. */
  chain?: { operations(): PlannedOperation[]; show(operation: PlannedOperation): void };
}

export interface Pointing {
  pointer: ShallowRef<Point | null>;
  pointed: ComputedRef<Pointed | null>;
  isDragging: Ref<boolean>;
  cursor: ComputedRef<string>;
  /** Ends a drag while the button is still down. */
  letGo(): void;
}

export const pointOf = ({ namesWidth }: Scene, { offsetX, offsetY }: MouseEvent): Point => ({
  x: offsetX - namesWidth,
  y: offsetY - AXIS_HEIGHT,
});

export function usePointing(
  canvas: Readonly<Ref<HTMLCanvasElement | null>>,
  chart: MovableChart,
  { click, keys, grip, chain }: Reactions,
): Pointing {
  const { scene } = chart;
  const [pointer, isDragging] = [shallowRef<Point | null>(null), ref(false)];
  /** By name, so that it is found again in the next plan. */
  const stepped = shallowRef<{ job: string; step: number } | null>(null);
  let pressed: Point | null = null;
  let carry: ((to: Point) => void) | null = null;

  const isStepped = ({ operation }: PlannedOperation): boolean =>
    operation.job === stepped.value?.job && operation.step === stepped.value.step;

  const pointed = computed((): Pointed | null => {
    const operation =
      stepped.value && (chain?.operations().find(isStepped) ?? operationsInSight(scene.value).find(isStepped));
    if (operation) {
      const x = Math.max(0, xOf(scene.value, operation.operation.start));
      const y = yOf(scene.value, rowOf(scene.value, operation) ?? 0) + scene.value.rowHeight / 2;
      return { order: operation.job.order, operation, x, y };
    }
    const target = pointer.value && !isDragging.value && targetAt(scene.value, pointer.value.x, pointer.value.y);
    return target ? { ...target, ...pointer.value! } : null;
  });

  function step(by: 1 | -1): void {
    const own = chain?.operations() ?? [];
    const operations = own.length > 0 ? own : operationsInSight(scene.value);
    const position = operations.findIndex(isStepped);
    const next = operations.at(position < 0 ? Math.min(0, by) : (position + by) % operations.length);
    stepped.value = next?.operation ?? null;
    if (own.length > 0) chain!.show(next!);
  }

  function letGo(): void {
    [pressed, isDragging.value] = [null, false];
  }

  useEventListener(canvas, 'pointerdown', (event) => {
    if (event.button !== LEFT_BUTTON && event.button !== MIDDLE_BUTTON) return;
    pressed = pointer.value = pointOf(scene.value, event);
    carry = (event.button === LEFT_BUTTON && !event.shiftKey && grip?.(pressed)) || null;
    canvas.value?.setPointerCapture(event.pointerId);
  });
  useEventListener(canvas, 'pointermove', (event) => {
    const point = (pointer.value = pointOf(scene.value, event));
    stepped.value = null;
    if (!pressed) return;
    isDragging.value ||= Math.hypot(point.x - pressed.x, point.y - pressed.y) >= SHORTEST_DRAG;
    if (!isDragging.value) return;
    if (carry) return carry(point);
    chart.pan(pressed.x - point.x, pressed.y - point.y);
    pressed = point;
  });
  useEventListener(canvas, 'pointerup', ({ button }) => {
    if (pressed && !isDragging.value && button === LEFT_BUTTON) click(targetAt(scene.value, pressed.x, pressed.y));
  });
  useEventListener(canvas, 'lostpointercapture', letGo);
  useEventListener(canvas, 'pointerleave', () => (pointer.value = null));
  useEventListener(canvas, 'blur', () => (stepped.value = null));
  useEventListener(canvas, 'wheel', (event) => turnWheel(chart, event), { passive: false });

  const allKeys: Keys = { ...viewKeys(chart), n: () => step(1), p: () => step(-1), ...keys };
  useEventListener(canvas, 'keydown', (event) => pressKey(allKeys, event));

  const cursor = computed(() => (isDragging.value ? 'grabbing' : pointed.value ? 'pointer' : 'grab'));
  return { pointer, pointed, isDragging, cursor, letGo };
}
