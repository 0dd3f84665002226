import { beginOf, linksOf, operationsOf, type PlannedOperation } from '../plan/plan-index';
import { barEdges, piecesOf, plotX, type Piece } from './bar-shapes';
import type { Brush } from './brush';
import { Bars } from './draw-bars';
import { rowOf, timeAt, xOf, yOf, type Scene } from './scene';

const ARROW = 4;
const BEND = 14;
/** Frames would turn a row of thinner bars into one block. */
const THINNEST_FRAMED_RIVAL = 5;

const topOf = (scene: Scene, planned: PlannedOperation): number => yOf(scene, rowOf(scene, planned) ?? -1);
const middleOf = (scene: Scene, planned: PlannedOperation): number => topOf(scene, planned) + scene.rowHeight / 2 - 0.5;

function outline(brush: Brush, scene: Scene, planned: PlannedOperation, [left, right]: Piece): void {
  const [top, bottom] = barEdges(scene, topOf(scene, planned));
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

/** Draws operations at full strength above the dimmed rest, each in a frame. */
function light(brush: Brush, scene: Scene, operations: PlannedOperation[], colour: string, lineWidth: number): void {
  const inSight = operations.filter((planned) => {
    const [y, { operation }] = [topOf(scene, planned), planned];
    const isInTime = operation.end >= scene.view.from && beginOf(operation) <= timeAt(scene, scene.width);
    return isInTime && y > -scene.rowHeight && y < scene.height;
  });
  const bars = new Bars(brush, scene);
  for (const planned of inSight) bars.add(scene.rows[rowOf(scene, planned)!], topOf(scene, planned), planned);
  bars.paint();
  Object.assign(brush.context, { strokeStyle: colour, lineWidth });
  for (const planned of inSight) {
    const { start, end } = planned.operation;
    const thinnest = planned.job.order === scene.selected ? 0 : THINNEST_FRAMED_RIVAL;
    for (const piece of piecesOf(brush, scene, planned, start, end))
      if (piece[1] - piece[0] >= thinnest) outline(brush, scene, planned, piece);
  }
}

/** Lights the selected order's operations and links them, heavily along the chain that decides when it is done. */
export function drawChain(brush: Brush, scene: Scene): void {
  const { selected, chain } = scene;
  if (!selected) return;
  const { context, palette } = brush;
  const decides = (planned: PlannedOperation): boolean => chain?.operations.has(planned) ?? false;
  light(brush, scene, chain?.rivals ?? [], palette.warning, 1);

  for (const [from, to] of linksOf(selected)) {
    const isDecisive = decides(from) && decides(to);
    context.lineWidth = isDecisive ? 1.5 : 1;
    context.strokeStyle = context.fillStyle = isDecisive ? palette.text : palette.muted;
    context.globalAlpha = isDecisive ? 1 : 0.6;
    drawLink(brush, scene, from, to);
  }
  context.globalAlpha = 1;

  const others = operationsOf(selected).filter((planned) => !decides(planned));
  light(brush, scene, others, selected.lateBy > 0 ? palette.bad : palette.accent, 1);
  light(brush, scene, [...(chain?.operations ?? [])], palette.text, 1.5);
}
