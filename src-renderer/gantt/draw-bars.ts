import { beginOf, type PlannedOperation } from '../plan/plan-index';
import { barEdges, piecesOf, plotX, type Piece } from './bar-shapes';
import { operationsIn, type Row } from './rows';
import { timeAt, visibleRows, type Brush, type Scene } from './scene';
import { widthOf } from './text';

const DIMMED = 0.35;
const LABEL_PADDING = 3;
const NARROWEST_LABELLED = 24;
/** A narrower bar has no room for stripes, or for a gap to the next. */
const NARROWEST_DETAILED = 3;

/** From the fullest to the shortest, which is the number that an order's code ends in. */
function labelsOf(row: Row, { job, machine }: PlannedOperation): string[] {
  const { order, item } = job.job;
  if (row.kind === 'machine') return [`${order} · ${item}`, order, /\d{3,}$/.exec(order)?.[0] ?? order];
  return row.kind === 'job' ? [machine.id] : [];
}

function drawLabel({ context, palette }: Brush, labels: string[], [left, right]: Piece, y: number): void {
  const x = Math.max(0, left) + LABEL_PADDING;
  const label = labels.find((text) => x + widthOf(context, text) + LABEL_PADDING <= right);
  context.fillStyle = palette.text;
  if (label) context.fillText(label, x, y + 0.5);
}

/** A setup is a low bar, a run a tall one; a thread joins the parts of a lit operation that pauses. */
export function drawOperation(brush: Brush, scene: Scene, row: Row, y: number, planned: PlannedOperation): void {
  const { context, palette } = brush;
  const { operation, job } = planned;
  const [top, bottom] = barEdges(scene, y);
  const middle = Math.round((top + bottom) / 2);
  const [isLate, isLit] = [job.order.lateBy > 0, job.order === scene.selected];
  const [begin, end] = [plotX(brush, scene, beginOf(operation)), plotX(brush, scene, operation.end)];

  if (isLit) {
    context.fillStyle = isLate ? palette['late-stripe'] : palette['work-lit'];
    context.fillRect(begin, middle - 1, end - begin, 1);
  }
  if (operation.setupSeconds > 0 && end - begin >= NARROWEST_DETAILED) {
    context.fillStyle = palette.setup;
    const setups = piecesOf(brush, scene, planned, operation.setupStart, operation.setupEnd);
    for (const [left, right] of setups) context.fillRect(left, middle - 4, right - left, 7);
  }

  const pieces = piecesOf(brush, scene, planned, operation.start, operation.end);
  for (const [left, right] of pieces) {
    const isDetailed = right - left >= NARROWEST_DETAILED;
    const width = right - left - (isDetailed ? 1 : 0);
    if (isLate) context.fillStyle = isDetailed ? brush.lateFill : palette['late-stripe'];
    else context.fillStyle = isLit ? palette['work-lit'] : palette.work;
    context.fillRect(left, top, width, bottom - top);
    if (isLate) {
      // The foot tells late work apart where it is too thin for stripes.
      context.fillStyle = palette.bad;
      context.fillRect(left, bottom, width, 2);
    }
    if (width >= NARROWEST_LABELLED) drawLabel(brush, labelsOf(row, planned), [left, right], middle);
  }
}

export function drawBars(brush: Brush, scene: Scene): void {
  const { context, palette } = brush;
  context.font = `500 10.5px ${palette.font}`;
  for (const { row, y } of visibleRows(scene)) {
    const isOwnRow = row.kind === 'job' || (row.kind === 'order' && row.order === scene.selected);
    context.globalAlpha = scene.selected && !isOwnRow ? DIMMED : 1;
    // Zoomed out, many operations share a pixel: it is painted once, and once more if late work is among them.
    let [painted, paintedLate] = [-Infinity, -Infinity];
    for (const planned of operationsIn(row, scene.view.from, timeAt(scene, scene.width))) {
      const end = plotX(brush, scene, planned.operation.end);
      const isLate = planned.job.order.lateBy > 0;
      const isSliver = planned.operation.end - planned.operation.start < scene.view.scale;
      if (isSliver && end === (isLate ? paintedLate : painted)) continue;
      drawOperation(brush, scene, row, y, planned);
      painted = end;
      if (isLate) paintedLate = end;
    }
  }
  context.globalAlpha = 1;
}
