import type { Brush } from './brush';
import { snap, timeAt, xOf, type Scene } from './scene';
import { widthOf } from './text';
import { timeTicks, type Tick } from './time-ticks';
import { AXIS_HEIGHT } from './viewport';

const TIER = AXIS_HEIGHT / 2;
const PADDING = 4;

const edge = (brush: Brush, scene: Scene, moment: number): number =>
  snap(brush, xOf(scene, moment - scene.plan.plant.origin));

const minorFont = ({ palette }: Brush): string => `11px ${palette.font}`;

export function ticksInSight(brush: Brush, scene: Scene): ReturnType<typeof timeTicks> {
  const [{ context }, { plan, view, width }] = [brush, scene];
  context.font = minorFont(brush);
  const roomFor = (label: string): number => widthOf(context, label) + 1.5 * PADDING;
  return timeTicks(plan.plant.origin + view.from, plan.plant.origin + timeAt(scene, width), view.scale, roomFor);
}

export function drawGrid(brush: Brush, scene: Scene, ticks: Tick[]): void {
  brush.context.fillStyle = brush.palette.grid;
  for (const tick of ticks) brush.context.fillRect(edge(brush, scene, tick.from), 0, 1, scene.height);
}

export function drawAxis(brush: Brush, scene: Scene, { major, minor }: { major: Tick[]; minor: Tick[] }): void {
  const { context, palette } = brush;
  context.font = `600 11px ${palette.font}`;
  for (const { from, to, label } of major) {
    const [left, right] = [edge(brush, scene, from), edge(brush, scene, to)];
    context.fillStyle = palette['line-strong'];
    context.fillRect(left, -AXIS_HEIGHT, 1, TIER);
    // The label stays in sight for as long as its period has room for it.
    const x = Math.max(0, left) + PADDING;
    context.fillStyle = palette.text;
    if (x + widthOf(context, label) < right) context.fillText(label, x + 1, -1.5 * TIER + 1);
  }
  context.font = minorFont(brush);
  for (const { from, label } of minor) {
    const left = edge(brush, scene, from);
    context.fillStyle = palette.line;
    context.fillRect(left, -TIER, 1, TIER);
    context.fillStyle = palette.muted;
    if (left > -PADDING && left + PADDING + widthOf(context, label) < scene.width)
      context.fillText(label, left + PADDING + 1, -TIER / 2);
  }
}
