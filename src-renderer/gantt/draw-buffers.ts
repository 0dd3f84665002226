import { plotX } from './bar-shapes';
import type { Brush } from './brush';
import { operationsIn } from './rows';
import { timeAt, visibleRows, type Scene } from './scene';

const NARROWEST = 3;
/** The more urgent the thicker, for those who cannot tell the colours apart. */
const THICKNESSES = { arrived: 1, green: 3, yellow: 5, red: 7, black: 9 };

/** Under each lot of a drum, a strip from when its material is due until its setup. */
export function drawBuffers(brush: Brush, scene: Scene): void {
  const { context, palette } = brush;
  for (const { row, y } of scene.buffers ? visibleRows(scene) : []) {
    const bottom = y + scene.rowHeight - 1;
    // A lot beyond the right edge may have its buffer in sight. The later ones go underneath.
    for (const { operation } of operationsIn(row, scene.view.from, Infinity).reverse()) {
      const { materialDue, status } = scene.buffers!.get(operation)!;
      if (materialDue > timeAt(scene, scene.width)) continue;
      const right = plotX(brush, scene, operation.setupStart);
      const left = Math.min(plotX(brush, scene, materialDue), right - NARROWEST);
      const thickness = THICKNESSES[status];
      context.fillStyle = palette.surface;
      context.fillRect(left, bottom - thickness - 1, right - left + 1, thickness + 1);
      context.fillStyle = palette[`buffer-${status}`];
      context.fillRect(left, bottom - thickness, right - left, thickness);
    }
  }
}
