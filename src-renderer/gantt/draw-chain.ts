import { beginOf, linksOf, operationsOf, type PlannedOperation } from '../plan/plan-index';
import { barEdges, piecesOf, plotX, type Piece } from './bar-shapes';
import { drawOperation } from './draw-bars';
import { keyOf, orderKey } from './rows';
import { xOf, yOf, type Brush, type Scene } from './scene';

const ARROW = 4;
const BEND = 14;

const rowOf = ({ rowIndex, grouping }: Scene, planned: PlannedOperation): number =>
  rowIndex.get(keyOf(grouping, planned)) ?? rowIndex.get(orderKey(planned.job.job.order)) ?? -1;

const middleOf = (scene: Scene, planned: PlannedOperation): number =>
  yOf(scene, rowOf(scene, planned)) + scene.rowHeight / 2 - 0.5;

function outline(brush: Brush, scene: Scene, planned: PlannedOperation, [left, right]: Piece): void {
  const [top, bottom] = barEdges(scene, yOf(scene, rowOf(scene, planned)));

  brush.context.strokeRect(left - 0.5, top - 0.5, Math.max(2, right - left), bottom - top + 1);
}

/** Marks the operation whose details are shown. */
export function drawOutline(brush: Brush, scene: Scene, planned: PlannedOperation): void {
  brush.context.strokeStyle = brush.palette.text;
  brush.context.lineWidth = 1.5;
  const { operation } = planned;
  outline(brush, scene, planned, [plotX(brush, scene, beginOf(operation)), plotX(brush, scene, operation.end)]);
}

function drawLink({ context }: Brush, scene: Scene, from: PlannedOperation, to: PlannedOperation): void {
  const [x1, y1] = [xOf(scene, from.operation.end), middleOf(scene, from)];
  const [x2, y2] = [xOf(scene, to.operation.start) - 1, middleOf(scene, to)];
  if (Math.max(x1, x2) < -BEND || Math.min(x1, x2) > scene.width + BEND || (y1 === y2 && x2 - x1 < ARROW)) return;
  const bend = Math.max(BEND, (x2 - x1) / 2);
  context.beginPath();
  context.moveTo(x1, y1);
  context.bezierCurveTo(x1 + bend, y1, x2 - bend, y2, x2 - ARROW, y2);
  context.stroke();
  context.beginPath();
  context.moveTo(x2, y2);
  context.lineTo(x2 - ARROW - 1, y2 - ARROW + 1);
  context.lineTo(x2 - ARROW - 1, y2 + ARROW - 1);
  context.fill();
}

/** Lights the selected order's operations above the dimmed rest, and links them. */
export function drawChain(brush: Brush, scene: Scene): void {
  if (!scene.selected) return;
  const { context, palette } = brush;
  context.lineWidth = 1;
  context.strokeStyle = context.fillStyle = palette.muted;
  for (const [from, to] of linksOf(scene.selected)) drawLink(brush, scene, from, to);

  context.strokeStyle = scene.selected.lateBy > 0 ? palette.bad : palette.accent;
  for (const planned of operationsOf(scene.selected)) {
    const index = rowOf(scene, planned);
    const y = yOf(scene, index);
    if (y < -scene.rowHeight || y > scene.height) continue;
    drawOperation(brush, scene, scene.rows[index], y, planned);
    const { start, end } = planned.operation;
    for (const piece of piecesOf(brush, scene, planned, start, end)) outline(brush, scene, planned, piece);
  }
}
