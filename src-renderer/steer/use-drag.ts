// Turns the pointer's place on the chart into a wish for the operation that it drags.
import { useRafFn } from '@vueuse/core';
import { HOUR, MINUTE } from '../../src-core/plant/time';
import { machineKey, operationsIn } from '../gantt/rows';
import { timeAt, type Point, type Scene } from '../gantt/scene';
import type { Chart } from '../gantt/use-chart';
import type { PlannedOperation } from '../plan/plan-index';
import type { Move, Wish } from './use-move';

const GRID_SECONDS = [MINUTE, 5 * MINUTE, 15 * MINUTE, HOUR];
const FINEST_GRID_PIXELS = 2;
const MAGNET_PIXELS = 8;
/** This close to an edge of the plot, the chart moves along. */
const EDGE_PIXELS = 12;
const PAN_PIXELS_A_FRAME = 10;

export interface Drag {
  begin(planned: PlannedOperation, from: Point): void;
  to(point: Point): void;
  end(isDropped: boolean): void;
}

const pastEdge = (at: number, length: number, margin: number): number =>
  PAN_PIXELS_A_FRAME * (at < margin ? -1 : at > length - margin ? 1 : 0);

export function useDrag(chart: Chart, move: Move): Drag {
  let held: { planned: PlannedOperation; grip: number; point: Point } | null = null;

  /** Straight after another operation, or back where it was, or else on a round time. */
  function snapped(scene: Scene, machine: string, time: number): number {
    const { operation } = held!.planned;
    const [reach, mover, row] = [
      MAGNET_PIXELS * scene.view.scale,
      move.mover.value,
      scene.rows[scene.rowIndex.get(machineKey(machine)) ?? -1],
    ];
    const mayRun = row && mover?.machines.some(({ id }) => id === machine);
    const before = mayRun ? operationsIn(row, time - reach - 4 * HOUR, time + reach) : [];
    const magnets = before
      .filter((other) => other.operation.job !== operation.job || other.operation.step !== operation.step)
      .map((other) => mover!.startAfter(other.operation));
    const nearest = [operation.start, ...magnets].sort((a, b) => Math.abs(a - time) - Math.abs(b - time))[0];
    if (Math.abs(nearest - time) <= reach) return nearest;
    const grid = GRID_SECONDS.find((seconds) => seconds >= FINEST_GRID_PIXELS * scene.view.scale) ?? HOUR;
    const { origin } = scene.plan.plant;
    return Math.round((origin + time) / grid) * grid - origin;
  }

  function wishAt(scene: Scene, { x, y }: Point): Wish {
    const index = Math.floor((Math.max(0, Math.min(scene.height - 1, y)) + scene.view.top) / scene.rowHeight);
    const row = scene.rows[Math.min(index, scene.rows.length - 1)];
    const machine = row.kind === 'machine' ? row.machine.id : held!.planned.machine.id;
    const start = snapped(scene, machine, timeAt(scene, x) - held!.grip);
    return { machine, start, leeway: 2 * MAGNET_PIXELS * scene.view.scale };
  }

  function aim(): void {
    const [wish, last] = [wishAt(chart.scene.value, held!.point), move.wish.value];
    if (wish.machine !== last?.machine || wish.start !== last.start) move.wish.value = wish;
  }

  // Once a frame, however often the pointer reports: each new wish re-times the whole plan.
  const frames = useRafFn(
    () => {
      const { width, height } = chart.scene.value;
      const [right, down] = [pastEdge(held!.point.x, width, EDGE_PIXELS), pastEdge(held!.point.y, height, 0)];
      if (right || down) chart.pan(right, down);
      aim();
    },
    { immediate: false },
  );

  return {
    begin(planned, from) {
      held = { planned, grip: timeAt(chart.scene.value, from.x) - planned.operation.start, point: from };
      move.begin(planned.operation);
      frames.resume();
    },
    to(point) {
      if (held) held.point = point;
    },
    end(isDropped) {
      if (!held) return;
      frames.pause();
      if (isDropped) aim();
      const [{ operation }, wish] = [held.planned, move.wish.value];
      held = null;
      if (isDropped && (wish?.machine !== operation.machine || wish.start !== operation.start)) move.drop();
      else move.cancel();
    },
  };
}
