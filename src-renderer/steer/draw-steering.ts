// What lies over the chart: the marks of pinned and running work, and an operation that is being moved.
import type { Placement } from '../../src-core/steering/mover';
import { barEdges } from '../gantt/bar-shapes';
import { keyOf, type Row } from '../gantt/rows';
import { timeAt, visibleRows, xOf, yOf, type Scene } from '../gantt/scene';
import type { Charted, Plan, PlannedOperation } from '../plan/plan-index';
import type { Palette } from '../shell/palette';
import { markOf, type Mark } from './marks';
import type { Move } from './use-move';

type Context = CanvasRenderingContext2D;
export type Marked = [PlannedOperation, Mark];

const MARK_RADIUS = 3.5;

export function markedIn({ plant, orders }: Plan<Charted>): Marked[] {
  const isHeld = (job: string): boolean => plant.pins.has(job) || plant.issued.get(job)?.state === 'begun';
  return orders.flatMap(({ jobs, order }) =>
    (order.issued.length > 0 ? jobs : [])
      .filter(({ job }) => isHeld(job.job))
      .flatMap(({ operations }) => operations)
      .flatMap((planned): Marked[] => {
        const mark = markOf(plant, planned.operation);
        return mark ? [[planned, mark]] : [];
      }),
  );
}

/** A pin is a disc on a needle, a broken one a ring with a cross, and running work a triangle. */
function drawMark(context: Context, palette: Palette, mark: Mark, x: number, y: number): void {
  const r = MARK_RADIUS;
  context.beginPath();
  if (mark === 'running') {
    context.moveTo(x - 1, y - r - 1);
    context.lineTo(x + 2 * r, y);
    context.lineTo(x - 1, y + r + 1);
    context.closePath();
  } else context.arc(x, y, mark === 'broken' ? r + 2 : r, 0, 2 * Math.PI);
  context.fillStyle = { running: palette.good, pinned: palette.text, broken: palette.bad }[mark];
  context.strokeStyle = palette.surface;
  context.stroke();
  context.fill();
  if (mark === 'pinned') context.fillRect(x - 0.75, y, 1.5, 4 * r);
  if (mark !== 'broken') return;
  context.fillStyle = palette.surface;
  context.fillRect(x - 0.75, y - r, 1.5, 4);
  context.fillRect(x - 0.75, y + 2, 1.5, 1.5);
}

export function drawMarks(context: Context, palette: Palette, scene: Scene, marked: Marked[]): void {
  const [from, to] = [timeAt(scene, -10), timeAt(scene, scene.width)];
  // Marks that fall on one another are drawn once.
  const drawn = new Set<number>();
  context.lineWidth = 2;
  for (const [planned, mark] of marked) {
    const { start } = planned.operation;
    const index = start < from || start > to ? undefined : scene.rowIndex.get(keyOf(scene.grouping, planned));
    if (index === undefined) continue;
    const [x, y] = [xOf(scene, start), yOf(scene, index)];
    const spot = index * 1e4 + Math.round(x / (2 * MARK_RADIUS));
    if (y < -scene.rowHeight || y > scene.height || (drawn.has(spot) && mark !== 'broken')) continue;
    drawn.add(spot);
    drawMark(context, palette, mark, x + 1, barEdges(scene, y)[0] + 1);
  }
}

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
    scene.rowIndex.get(scene.grouping === 'machine' ? `machine ${machine}` : keyOf('order', held));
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
