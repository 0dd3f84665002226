import { barEdges, plotX } from './bar-shapes';
import type { Brush } from './brush';
import { operationsIn } from './rows';
import { timeAt, visibleRows, type Scene } from './scene';

const [THICKNESS, NARROWEST] = [5, 3];

/** Under each lot of a drum, a strip from when its material is due until its setup. */
export function drawBuffers(brush: Brush, scene: Scene): void {
  const { context, palette } = brush;
  for (const { row, y } of scene.buffers ? visibleRows(scene) : []) {
    const top = barEdges(scene, y)[1] + 3;
    // A lot beyond the right edge may have its buffer in sight. The later ones go underneath.
    for (const { operation } of operationsIn(row, scene.view.from, Infinity).reverse()) {
      const { materialDue, status } = scene.buffers!.get(operation)!;
      if (materialDue > timeAt(scene, scene.width)) continue;
      const right = plotX(brush, scene, operation.setupStart);
      const left = Math.min(plotX(brush, scene, materialDue), right - NARROWEST);
      context.fillStyle = palette.surface;
      context.fillRect(left, top, right - left + 1, THICKNESS);
      context.fillStyle = palette[`buffer-${status}`];
      context.fillRect(left, top, right - left, THICKNESS);
    }
  }
}
