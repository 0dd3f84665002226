import type { PlannedOrder } from '../plan/plan-index';
import { plotX } from './bar-shapes';
import type { Brush } from './brush';
import { snap, visibleRows, xOf, type Scene } from './scene';

const DIAMOND = 5;
const FLAG_WIDTH = 30;

function visibleOrders(scene: Scene): { planned: PlannedOrder; middle: number }[] {
  return visibleRows(scene).flatMap(({ row, y }) =>
    row.kind === 'order' ? { planned: row.order, middle: y + scene.rowHeight / 2 - 0.5 } : [],
  );
}

/** A line through each order's row from its first operation until it is done, heavy for the time that it is late. */
export function drawOrderSpans(brush: Brush, scene: Scene): void {
  const { context, palette } = brush;
  for (const { planned, middle } of visibleOrders(scene)) {
    const [begins, due, done] = [planned.begins, planned.order.due, planned.done].map((time) =>
      plotX(brush, scene, time),
    );
    context.fillStyle = palette['line-strong'];
    context.fillRect(begins, middle - 0.5, done - begins, 1);
    context.fillRect(done, middle - 4.5, 1, 9);
    context.fillStyle = palette.bad;
    if (planned.lateBy > 0) context.fillRect(due, middle - 1.5, done - due, 3);
  }
}

function drawSelectedDue(brush: Brush, scene: Scene, { order }: PlannedOrder): void {
  const { context, palette } = brush;
  const x = snap(brush, xOf(scene, order.due));
  if (x < 0 || x > scene.width) return;
  context.fillStyle = palette.text;
  for (let y = 0; y < scene.height; y += 7) context.fillRect(x, y, 1, 4);
  // By order, the line runs through a diamond that the legend explains.
  if (scene.grouping === 'order') return;
  const left = x + FLAG_WIDTH > scene.width ? x + 1 - FLAG_WIDTH : x;
  context.fillRect(left, 0, FLAG_WIDTH, 15);
  context.font = `600 10px ${palette.font}`;
  context.fillStyle = palette.surface;
  context.fillText('Due', left + 5, 8);
}

export function drawDueDates(brush: Brush, scene: Scene): void {
  const { context, palette } = brush;
  if (scene.selected) drawSelectedDue(brush, scene, scene.selected);
  context.fillStyle = palette.text;
  context.strokeStyle = palette.surface;
  context.lineWidth = 2;
  for (const { planned, middle } of visibleOrders(scene)) {
    if (planned.order.due === Infinity) continue;
    const x = snap(brush, xOf(scene, planned.order.due)) + 0.5;
    context.beginPath();
    context.moveTo(x, middle - DIAMOND);
    context.lineTo(x + DIAMOND, middle);
    context.lineTo(x, middle + DIAMOND);
    context.lineTo(x - DIAMOND, middle);
    context.closePath();
    context.stroke();
    context.fill();
  }
}
