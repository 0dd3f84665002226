import { openSpans, type Calendar, type Span } from '../../src-core/plant/calendar';
import type { Plant } from '../../src-core/plant/model';
import { snap, timeAt, visibleRows, xOf, type Brush, type Scene } from './scene';

/** Shorter breaks would only make the chart flicker. */
const THINNEST_CLOSED_PIXELS = 2;

/** An order moves between machines, so its rows show the working time that most machines keep. */
function usualCalendar({ machines }: Plant): Calendar | undefined {
  return [...Map.groupBy(machines, (machine) => machine.calendar)].sort((a, b) => b[1].length - a[1].length)[0]?.[0];
}

function closedSpans(calendar: Calendar, from: number, to: number): Span[] {
  const edges = [from, ...openSpans(calendar, from, to).flat(), to];
  return Array.from({ length: edges.length / 2 }, (_, i) => [edges[2 * i], edges[2 * i + 1]]);
}

/** Shades closed time, and the time before the plan start with it. */
export function drawBackdrop(brush: Brush, scene: Scene): void {
  const { context, palette } = brush;
  const [from, to] = [Math.floor(scene.view.from), Math.ceil(timeAt(scene, scene.width))];
  const usual = scene.grouping === 'order' ? usualCalendar(scene.plan.plant) : undefined;
  const byCalendar = Map.groupBy(visibleRows(scene), ({ row }) =>
    row.kind === 'machine' ? row.machine.calendar : usual,
  );
  context.fillStyle = palette.closed;
  for (const [calendar, rows] of byCalendar) {
    for (const span of calendar ? closedSpans(calendar, from, to) : []) {
      if (span[1] - span[0] < THINNEST_CLOSED_PIXELS * scene.view.scale) continue;
      const [left, right] = span.map((time) => snap(brush, xOf(scene, time)));
      for (const { y } of rows) context.fillRect(left, y, right - left, scene.rowHeight);
    }
  }
}
