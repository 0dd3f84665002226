// The marks of pinned and running work, which lie over the chart.
import { barEdges } from '../gantt/bar-shapes';
import { keyOf } from '../gantt/rows';
import { timeAt, xOf, yOf, type Scene } from '../gantt/scene';
import type { Charted, Plan, PlannedOperation } from '../plan/plan-index';
import type { Palette } from '../shell/palette';
import { markOf, type Mark } from './marks';

type Context = CanvasRenderingContext2D;
type Marked = [PlannedOperation, Mark];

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

/** A pin is a disc on a needle, a broken one a disc with an exclamation mark, and running work a triangle. */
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
