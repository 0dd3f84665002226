import type { PlannedOperation } from '../plan/plan-index';
import type { Brush } from './brush';
import { drawAxis, drawGrid, ticksInSight } from './draw-axis';
import { drawBackdrop } from './draw-backdrop';
import { drawBars } from './draw-bars';
import { drawBuffers } from './draw-buffers';
import { drawChain, drawOutline } from './draw-chain';
import { drawDueDates, drawOrderSpans } from './draw-due-dates';
import { drawNames } from './draw-names';
import { drawSpotlight, drawWaitLabels, drawWaits } from './draw-waits';
import type { Scene } from './scene';
import { AXIS_HEIGHT } from './viewport';

function within({ context }: Brush, [x, y, width, height]: number[], draw: () => void): void {
  context.save();
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  draw();
  context.restore();
}

export function drawChart(brush: Brush, scene: Scene, pointed: PlannedOperation | null): void {
  const { context, palette, ratio } = brush;
  const { namesWidth, width, height } = scene;
  const ticks = ticksInSight(brush, scene);

  context.setTransform(ratio, 0, 0, ratio, Math.round(namesWidth * ratio), Math.round(AXIS_HEIGHT * ratio));
  context.textBaseline = 'middle';
  context.fillStyle = palette.surface;
  context.fillRect(-namesWidth - 1, -AXIS_HEIGHT - 1, namesWidth + width + 2, AXIS_HEIGHT + height + 2);

  within(brush, [0, 0, width, height], () => {
    drawBackdrop(brush, scene);
    drawGrid(brush, scene, ticks.minor);
  });
  within(brush, [-namesWidth, 0, namesWidth + width, height], () => drawNames(brush, scene));
  within(brush, [0, 0, width, height], () => {
    drawOrderSpans(brush, scene);
    drawBars(brush, scene);
    drawBuffers(brush, scene);
    drawWaits(brush, scene);
    drawChain(brush, scene);
    drawWaitLabels(brush, scene);
    drawSpotlight(brush, scene);
    drawDueDates(brush, scene);
    if (pointed) drawOutline(brush, scene, pointed);
  });

  within(brush, [0, -AXIS_HEIGHT, width, AXIS_HEIGHT], () => drawAxis(brush, scene, ticks));
  context.fillStyle = palette['line-strong'];
  context.fillRect(-namesWidth, -1, namesWidth + width, 1);
  context.fillRect(-1, -AXIS_HEIGHT, 1, AXIS_HEIGHT + height);
}
