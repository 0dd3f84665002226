// An operation that is being moved, the rows that it may go to, and the work that would follow it.
import type { Placement } from '../../src-core/steering/mover';
import { barEdges } from '../gantt/bar-shapes';
import { keyOf, machineKey, type Row } from '../gantt/rows';
import { visibleRows, xOf, yOf, type Scene } from '../gantt/scene';
import type { PlannedOperation } from '../plan/plan-index';
import type { Palette } from '../shell/palette';
import type { Move } from './use-move';

type Context = CanvasRenderingContext2D;

function drawGhost(
  context: Context,
  scene: Scene,
  index: number | undefined,
  from: number,
  to: number,
  fill: number,
): void {
  if (index === undefined) return;
  const [top, bottom] = barEdges(scene, yOf(scene, index));
  const [left, right] = [Math.max(-4, xOf(scene, from)), Math.min(scene.width + 4, xOf(scene, to))];
  if (right < left) return;
  context.beginPath();
  context.roundRect(left, top, Math.max(3, right - left), bottom - top, 2);
  context.globalAlpha = fill;
  context.fill();
  context.globalAlpha = 1;
  context.stroke();
}

export function drawMove(context: Context, palette: Palette, scene: Scene, move: Move, held: PlannedOperation): void {
  const [allowed, trial, wish] = [new Set(move.mover.value?.machines), move.trial.value, move.wish.value];
  const isLit = (row: Row): boolean => row.kind !== 'machine' || allowed.has(row.machine);
  for (const { row, y } of scene.grouping === 'machine' ? visibleRows(scene) : []) {
    [context.fillStyle, context.globalAlpha] = isLit(row) ? [palette.accent, 0.14] : [palette.surface, 0.66];
    context.fillRect(-scene.namesWidth, y, scene.namesWidth + scene.width, scene.rowHeight);
    context.globalAlpha = 1;
    if (isLit(row)) context.fillRect(-scene.namesWidth, y, 3, scene.rowHeight);
  }
  if (!trial || !wish) return;
  context.beginPath();
  context.rect(0, 0, scene.width, scene.height);
  context.clip();
  const rowOf = (machine: string): number | undefined =>
    scene.rowIndex.get(scene.grouping === 'machine' ? machineKey(machine) : keyOf('order', held));
  const ghost = ({ machine, start, end }: Placement, fill: number): void =>
    drawGhost(context, scene, rowOf(machine.id), start, end, fill);
  context.strokeStyle = context.fillStyle = trial.isPossible ? palette.accent : palette.bad;
  context.lineWidth = 1.5;
  context.setLineDash([4, 3]);
  if (!trial.isPossible)
    return drawGhost(context, scene, rowOf(wish.machine), wish.start, wish.start + held.operation.runSeconds, 0.25);
  if (scene.grouping === 'machine') for (const other of trial.others) ghost(other, 0.1);
  context.setLineDash([]);
  ghost(trial.own, 0.8);
}
