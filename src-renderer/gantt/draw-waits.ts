import type { Wait } from '../why/lit-chain';
import { plotX } from './bar-shapes';
import type { Brush } from './brush';
import { rowOf, yOf, type Scene } from './scene';
import { widthOf } from './text';

const LABEL_PADDING = 5;
const LABEL_HEIGHT = 16;

function waitsInSight(brush: Brush, scene: Scene): { wait: Wait; left: number; right: number; y: number }[] {
  return (scene.chain?.waits ?? []).flatMap((wait) => {
    const y = yOf(scene, rowOf(scene, wait.planned) ?? -1);
    const [left, right] = [plotX(brush, scene, wait.from), plotX(brush, scene, wait.to)];
    return y > -scene.rowHeight && y < scene.height && right > left ? { wait, left, right, y } : [];
  });
}

/** A band with a dotted foot, in the row of the operation that waits. */
export function drawWaits(brush: Brush, scene: Scene): void {
  const { context, palette } = brush;
  for (const { left, right, y } of waitsInSight(brush, scene)) {
    context.fillStyle = palette.waiting;
    context.fillRect(left, y, right - left, scene.rowHeight - 1);
    context.fillStyle = palette.warning;
    for (let x = right - 2; x >= left; x -= 4) context.fillRect(x, y + scene.rowHeight - 2, 2, 2);
  }
}

export function drawWaitLabels(brush: Brush, scene: Scene): void {
  const { context, palette } = brush;
  context.font = `500 10.5px ${palette.font}`;
  for (const { wait, left, right, y } of waitsInSight(brush, scene)) {
    const [x, middle] = [Math.max(0, left) + LABEL_PADDING, y + scene.rowHeight / 2 - 1];
    const width = wait.label ? widthOf(context, wait.label) + 2 * LABEL_PADDING : Infinity;
    if (x + width > right) continue;
    context.fillStyle = palette['warning-soft'];
    context.fillRect(x, middle - LABEL_HEIGHT / 2, width, LABEL_HEIGHT);
    context.fillStyle = palette.warning;
    context.fillText(wait.label, x + LABEL_PADDING, middle + 0.5);
  }
}

/** Shades the time of the cause that the planner points at, across all rows. */
export function drawSpotlight(brush: Brush, scene: Scene): void {
  brush.context.fillStyle = brush.palette.spotlight;
  for (const { from, to } of scene.spotlight) {
    const left = plotX(brush, scene, from);
    brush.context.fillRect(left, 0, Math.max(1, plotX(brush, scene, to) - left), scene.height);
  }
}
