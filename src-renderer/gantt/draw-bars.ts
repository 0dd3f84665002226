import { beginOf, type PlannedOperation } from '../plan/plan-index';
import { barEdges, piecesOf, plotX } from './bar-shapes';
import { Boxes } from './boxes';
import type { Brush } from './brush';
import { operationsIn, type Row } from './rows';
import { timeAt, visibleRows, type Scene } from './scene';
import { widthsIn } from './text';

const FOOT = 2;
const LABEL_PADDING = 3;
const NARROWEST_LABELLED = 24;
/** A narrower bar has no room for a gap to the next, or for a foot of another colour. */
const NARROWEST_DETAILED = 5;
const NARROWEST_SETUP = 0.75;
const NARROWEST_STRIPED = 8;

/** From the fullest to the shortest, which is the number that an order's code ends in. */
function labelsOf(row: Row, { job, machine }: PlannedOperation): string[] {
  const { order, item } = job.job;
  if (row.kind === 'machine' && order === item) return [item];
  if (row.kind === 'machine') return [`${order} · ${item}`, order, /\d{3,}$/.exec(order)?.[0] ?? order];
  return row.kind === 'job' ? [machine.id] : [];
}

/** Gathers operations, and then paints them colour by colour. */
export class Bars {
  private readonly threads = new Boxes();
  private readonly setups = new Boxes();
  private readonly runs = new Boxes();
  private readonly litRuns = new Boxes();
  private readonly stripedRuns = new Boxes();
  private readonly thinLateRuns = new Boxes();
  /** They tell late work apart where it is too thin for stripes. */
  private readonly lateFeet = new Boxes();
  private readonly labels: { texts: string[]; x: number; right: number; y: number }[] = [];

  constructor(
    private readonly brush: Brush,
    private readonly scene: Scene,
  ) {}

  /** A setup is a low bar, a run a tall one; a thread joins the parts of a lit operation that pauses. */
  add(row: Row, y: number, planned: PlannedOperation): void {
    const { brush, scene } = this;
    const { operation, job } = planned;
    const [top, bottom] = barEdges(scene, y);
    const middle = Math.round((top + bottom) / 2);
    const isLate = job.order.lateBy > 0;
    const isLit = job.order === scene.selected;

    if (isLit)
      this.threads.add(plotX(brush, scene, beginOf(operation)), plotX(brush, scene, operation.end), middle - 1, middle);
    if (operation.setupSeconds >= NARROWEST_SETUP * scene.view.scale) {
      for (const [left, right] of piecesOf(brush, scene, planned, operation.setupStart, operation.setupEnd))
        this.setups.add(left, right, middle - 4, middle + 3);
    }
    for (const [left, edge] of piecesOf(brush, scene, planned, operation.start, operation.end)) {
      const isDetailed = edge - left >= NARROWEST_DETAILED;
      const right = isDetailed ? edge - 1 : edge;
      if (!isLate) (isLit ? this.litRuns : this.runs).add(left, right, top, bottom);
      else if (!isDetailed) this.thinLateRuns.add(left, right, top, bottom + FOOT);
      else {
        (edge - left >= NARROWEST_STRIPED ? this.stripedRuns : this.thinLateRuns).add(left, right, top, bottom);
        this.lateFeet.add(left, right, bottom, bottom + FOOT);
      }
      if (right - left >= NARROWEST_LABELLED)
        this.labels.push({ texts: labelsOf(row, planned), x: Math.max(0, left), right: edge, y: middle + 0.5 });
    }
  }

  paint(): void {
    const { context, palette, lateFill } = this.brush;
    this.threads.paint(context, this.scene.selected?.lateBy ? palette['late-stripe'] : palette['work-lit']);
    this.setups.paint(context, palette.setup);
    this.runs.paint(context, palette.work);
    this.litRuns.paint(context, palette['work-lit']);
    this.stripedRuns.paint(context, lateFill);
    this.thinLateRuns.paint(context, palette['late-stripe']);
    this.lateFeet.paint(context, palette.bad);

    context.font = `500 10.5px ${palette.font}`;
    context.fillStyle = palette.text;
    const widthOf = widthsIn(context);
    for (const { texts, x, right, y } of this.labels) {
      const label = texts.find((text) => x + widthOf(text) + 2 * LABEL_PADDING <= right);
      if (label) context.fillText(label, x + LABEL_PADDING, y);
    }
  }
}

export function drawBars(brush: Brush, scene: Scene): void {
  const [plain, dimmed] = [new Bars(brush, scene), new Bars({ ...brush, ...brush.dimmed }, scene)];
  for (const { row, y } of visibleRows(scene)) {
    const isOwnRow = row.kind === 'job' || (row.kind === 'order' && row.order === scene.selected);
    const bars = scene.selected && !isOwnRow ? dimmed : plain;
    for (const planned of operationsIn(row, scene.view.from, timeAt(scene, scene.width)))
      (scene.moved?.has(planned.operation) === false ? dimmed : bars).add(row, y, planned);
  }
  dimmed.paint();
  plain.paint();
}
