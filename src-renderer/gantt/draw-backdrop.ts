import { closedSpans } from '../../src-core/explanation/closures';
import type { Calendar } from '../../src-core/plant/calendar';
import type { Plant } from '../../src-core/plant/model';
import { HORIZON } from '../../src-core/plant/time';
import type { Brush } from './brush';
import { snap, timeAt, visibleRows, xOf, type Scene } from './scene';

/** Shorter breaks would only make the chart flicker. */
const THINNEST_CLOSED_PIXELS = 5;

/** An order moves between machines, so its rows show the working time that most machines keep. */
function usualCalendar({ machines }: Plant): Calendar | undefined {
  return [...Map.groupBy(machines, (machine) => machine.calendar)].sort((a, b) => b[1].length - a[1].length)[0]?.[0];
}

/** Neighbouring rows that keep one calendar are shaded as one. */
function bandsOf(scene: Scene): { calendar?: Calendar; top: number; bottom: number }[] {
  const usual = scene.grouping === 'order' ? usualCalendar(scene.plan.plant) : undefined;
  const bands: ReturnType<typeof bandsOf> = [];
  for (const { row, y } of visibleRows(scene)) {
    const [calendar, last] = [row.kind === 'machine' ? row.machine.calendar : usual, bands.at(-1)];
    if (last && last.calendar === calendar) last.bottom += scene.rowHeight;
    else bands.push({ calendar, top: y, bottom: y + scene.rowHeight });
  }
  return bands;
}

/** Shades closed time, and the time before the plan start with it. */
export function drawBackdrop(brush: Brush, scene: Scene): void {
  const { context, palette } = brush;
  const [from, to] = [Math.floor(scene.view.from), Math.ceil(timeAt(scene, scene.width))];
  const all = bandsOf(scene);
  const groups = [...Map.groupBy(all, (band) => band.calendar)].sort((a, b) => b[1].length - a[1].length);
  for (const [rank, [calendar, own]] of groups.entries()) {
    // The commonest calendar is laid under all rows at once, and the others over it.
    const bands = rank === 0 ? [{ top: all[0].top, bottom: all.at(-1)!.bottom }] : own;
    context.fillStyle = palette.surface;
    if (rank > 0) for (const { top, bottom } of bands) context.fillRect(0, top, scene.width, bottom - top);
    context.fillStyle = palette.closed;
    // A machine that never closes is open beyond the years for which calendars are laid out, too.
    const until = calendar?.alwaysOpen ? Math.min(to, HORIZON) : to;
    for (const span of calendar && from < until ? closedSpans(calendar, from, until) : []) {
      if (span[1] - span[0] < THINNEST_CLOSED_PIXELS * scene.view.scale) continue;
      const [left, right] = span.map((time) => snap(brush, xOf(scene, time)));
      for (const { top, bottom } of bands) context.fillRect(left, top, right - left, bottom - top);
    }
  }
}
