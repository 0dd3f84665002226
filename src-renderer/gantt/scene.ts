import type { DrumLine } from '../../src-core/dbr/analysis';
import type { Stretch } from '../../src-core/explanation/explanation';
import type { Operation } from '../../src-core/schedule/schedule';
import type { Charted, Plan, PlannedOperation, PlannedOrder } from '../plan/plan-index';
import type { LitChain } from '../why/lit-chain';
import type { Brush } from './brush';
import { keyOf, operationsIn, orderKey, type Grouping, type Row } from './rows';
import type { Extent, Viewport } from './viewport';

/** Everything that one frame of the chart shows. Coordinates start at the plot's top left corner. */
export interface Scene {
  plan: Plan<Charted>;
  grouping: Grouping;
  rows: Row[];
  rowIndex: Map<string, number>;
  rowHeight: number;
  namesWidth: number;
  width: number;
  height: number;
  view: Viewport;
  selected: PlannedOrder | null;
  /** What decides when the selected order is done. */
  chain: LitChain | null;
  /** The time of the cause that the planner points at. */
  spotlight: Stretch[];
  /** The key of a row that was asked for by name. */
  marked: string | null;
  /** The work that stands out, as what differs from another plan. The rest is dimmed. */
  moved?: ReadonlySet<Operation>;
  /** The plan's orders only stand for its items. */
  hasNoOrders?: boolean;
  /** On a drum, for every operation. */
  buffers?: ReadonlyMap<Operation, Pick<DrumLine, 'materialDue' | 'status'>>;
}

/** What every chart of machines that is only looked at has in common. */
export const machineScene = (plan: Plan<Charted>, rows: Row[], { width, height }: Extent) => ({
  plan,
  grouping: 'machine' as const,
  rows,
  rowIndex: new Map(rows.map(({ key }, index) => [key, index])),
  width,
  height,
  chain: null,
  spotlight: [],
  marked: null,
});

export interface Point {
  x: number;
  y: number;
}

/** What is at a point of the chart. */
export interface Target {
  order: PlannedOrder;
  operation: PlannedOperation | null;
}

const REACH_PIXELS = 3;

export const xOf = ({ view }: Scene, time: number): number => (time - view.from) / view.scale;
export const timeAt = ({ view }: Scene, x: number): number => view.from + x * view.scale;
export const yOf = ({ view, rowHeight }: Scene, index: number): number => index * rowHeight - Math.round(view.top);

/** The index of the row that shows an operation; undefined if its machine is hidden. */
export const rowOf = ({ rowIndex, grouping }: Scene, planned: PlannedOperation): number | undefined =>
  rowIndex.get(keyOf(grouping, planned)) ?? rowIndex.get(orderKey(planned.job.job.order));

/** Rounds to a device pixel, so that edges stay sharp. */
export const snap = ({ ratio }: Brush, length: number): number => Math.round(length * ratio) / ratio;

export function visibleRows(scene: Scene): { row: Row; index: number; y: number }[] {
  const first = Math.floor(scene.view.top / scene.rowHeight);
  const end = Math.ceil((scene.view.top + scene.height) / scene.rowHeight);
  return scene.rows
    .slice(first, end)
    .map((row, offset) => ({ row, index: first + offset, y: yOf(scene, first + offset) }));
}

export const rowAt = ({ rows, view, rowHeight }: Scene, y: number): Row | undefined =>
  y < 0 ? undefined : rows[Math.floor((y + view.top) / rowHeight)];

/** Row by row, each once: an order's row and those of its jobs show the same work. */
export const operationsInSight = (scene: Scene): PlannedOperation[] => [
  ...new Set(visibleRows(scene).flatMap(({ row }) => operationsIn(row, scene.view.from, timeAt(scene, scene.width)))),
];

function distance({ operation }: PlannedOperation, time: number): number {
  const to = (from: number, until: number): number => Math.max(0, from - time, time - until);
  return Math.min(
    to(operation.start, operation.end),
    operation.setupSeconds > 0 ? to(operation.setupStart, operation.setupEnd) : Infinity,
  );
}

export function targetAt(scene: Scene, x: number, y: number): Target | null {
  const row = rowAt(scene, y);
  if (!row) return null;
  const [time, reach] = [timeAt(scene, x), REACH_PIXELS * scene.view.scale];
  const near = (x < 0 ? [] : operationsIn(row, time - reach, time + reach))
    .filter((planned) => distance(planned, time) <= reach)
    .sort((a, b) => distance(a, time) - distance(b, time));
  // Where bars are thinner than the pointer, the lit one is the one that is meant.
  const lit = near.filter(({ job }) => job.order === scene.selected);
  const operation = lit.at(0) ?? near.at(0);
  if (operation) return { order: operation.job.order, operation };
  if (row.kind === 'machine') return null;
  return { order: row.kind === 'order' ? row.order : row.job.order, operation: null };
}
