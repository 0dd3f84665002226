// What the Plan screen's chart adds to pointing: moving a bar, and the menu.
import { useEventListener } from '@vueuse/core';
import { shallowRef, type Ref, type ShallowRef } from 'vue';
import { operationsOf, type PlannedOperation } from '../plan/plan-index';
import type { Subject } from '../steer/subject';
import type { Drag } from '../steer/use-drag';
import { useAppStore } from '../stores/app';
import { usePlanStore } from '../stores/plan';
import { keyOf } from './rows';
import { rowAt, targetAt, timeAt, type Point, type Target } from './scene';
import type { Chart } from './use-chart';
import { pointOf, usePointing, type Pointing } from './use-pointing';
import { AXIS_HEIGHT } from './viewport';

/** A bar that is thinner than this is grabbed only if its order is lit. Else the chart could not be panned from afar. */
const THINNEST_GRIP = 4;

interface ChartInput extends Pointing {
  held: ShallowRef<PlannedOperation | null>;
  /** What a menu has been asked for. */
  subject: ShallowRef<Subject | null>;
}

export function useChartInput(canvas: Readonly<Ref<HTMLCanvasElement | null>>, chart: Chart, drag: Drag): ChartInput {
  const [app, plans, { scene }] = [useAppStore(), usePlanStore(), chart];
  const [held, subject] = [shallowRef<PlannedOperation | null>(null), shallowRef<Subject | null>(null)];

  function grippedAt({ x, y }: Point): PlannedOperation | null {
    const target = targetAt(scene.value, x, y);
    if (!target?.operation || app.readOnly) return null;
    const { start, end } = target.operation.operation;
    const isWide = end - start >= THINNEST_GRIP * scene.value.view.scale;
    const hasOwnRow = scene.value.rowIndex.has(keyOf(scene.value.grouping, target.operation));
    return hasOwnRow && (isWide || target.order === plans.selected) ? target.operation : null;
  }

  function grip(from: Point): ((to: Point) => void) | null {
    const gripped = grippedAt(from);
    if (!gripped) return null;
    return (to) => {
      if (!held.value) drag.begin((held.value = gripped), from);
      drag.to(to);
    };
  }

  function release(isDropped: boolean): void {
    if (!held.value) return;
    drag.end(isDropped);
    held.value = null;
    pointing.letGo();
  }

  function select(target: Target | null): void {
    const letsGo = !target || (target.order === plans.selected && !target.operation);
    plans.selectedId = letsGo ? null : target.order.order.id;
  }

  function openMenu({ x, y }: Point, target: Target | null): void {
    const [row, box] = [rowAt(scene.value, y), canvas.value!.getBoundingClientRect()];
    const machine = target?.operation?.machine ?? (row?.kind === 'machine' ? row.machine : null);
    if (!target && !machine) return;
    const [left, top] = [box.left + Math.max(0, scene.value.namesWidth + x), box.top + AXIS_HEIGHT + y];
    const time = x < 0 ? 0 : Math.max(0, timeAt(scene.value, x));
    subject.value = { operation: target?.operation ?? null, order: target?.order ?? null, machine, time, left, top };
  }

  const pointing: Pointing = usePointing(canvas, chart, {
    click: select,
    grip,
    chain: { operations: () => (plans.selected ? operationsOf(plans.selected) : []), show: chart.show },
    keys: { Enter: () => pointing.pointed.value && openMenu(pointing.pointed.value, pointing.pointed.value) },
  });

  useEventListener(canvas, 'contextmenu', (event) => {
    event.preventDefault();
    if (pointing.isDragging.value) return;
    // The keyboard's menu key means the bar that was stepped to.
    const point = pointing.pointed.value ?? pointOf(scene.value, event);
    openMenu(point, pointing.pointed.value ?? targetAt(scene.value, point.x, point.y));
  });
  useEventListener(canvas, 'pointerup', () => release(true));
  useEventListener(canvas, 'lostpointercapture', () => release(false));
  useEventListener(canvas, 'keydown', (event) => {
    if (event.key !== 'Escape' || !held.value) return;
    event.stopPropagation();
    release(false);
  });

  return { ...pointing, held, subject };
}
