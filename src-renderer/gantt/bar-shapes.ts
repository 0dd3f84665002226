import { openSpans } from '../../src-core/plant/calendar';
import type { PlannedOperation } from '../plan/plan-index';
import type { Brush } from './brush';
import { snap, timeAt, xOf, type Scene } from './scene';

export type Piece = [left: number, right: number];

const THINNEST_PAUSE_PIXELS = 3;
/** Shapes are cut off this far outside the plot, because a canvas loses precision on huge ones. */
const OVERHANG = 4;

/** A run's top and bottom within its row. */
export function barEdges({ rowHeight }: Scene, y: number): [top: number, bottom: number] {
  const inset = Math.round(rowHeight / 6);
  return [y + inset, y + rowHeight - inset - 1];
}

export const plotX = (brush: Brush, scene: Scene, time: number): number =>
  snap(brush, Math.max(-OVERHANG, Math.min(scene.width + OVERHANG, xOf(scene, time))));

/** The stretches in which the machine works from `from` to `to`, each at least a pixel wide. */
export function piecesOf(brush: Brush, scene: Scene, planned: PlannedOperation, from: number, to: number): Piece[] {
  const left = plotX(brush, scene, from);
  const right = plotX(brush, scene, to);
  const { operation, machine } = planned;
  // Most runs never pause, which spares a frame thousands of looks at the calendar.
  const isUnbroken = from === operation.start && to - from === operation.runSeconds;
  if (isUnbroken || machine.calendar.alwaysOpen || right - left <= THINNEST_PAUSE_PIXELS)
    return [[left, Math.max(right, left + 1)]];
  const pieces: Piece[] = [];
  const first = Math.max(from, Math.floor(timeAt(scene, left)));
  for (const span of openSpans(machine.calendar, first, Math.min(to, timeAt(scene, right)))) {
    const start = plotX(brush, scene, span[0]);
    const end = plotX(brush, scene, span[1]);
    const previous = pieces.at(-1);
    if (previous && start - previous[1] < THINNEST_PAUSE_PIXELS) previous[1] = Math.max(previous[1], end);
    else pieces.push([start, Math.max(end, start + 1)]);
  }
  return pieces;
}
