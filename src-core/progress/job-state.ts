// What the reports on one job say of it.
import { dustOf, tidy } from '../common/quantities';
import type { Draw, IssuedJob, Item, Option, Step, StepProgress } from '../plant/model';
import type { Row } from '../plant/tables';
import { startOf } from '../plant/time';

export type Report = Row<'progress'>;

/** Shop-floor exports list work that has not begun too, with zeros. */
export const showsWork = ({ started, finished, done, scrap }: Report): boolean =>
  started !== null || finished !== null || (done ?? 0) + (scrap ?? 0) > 0;

/** What a step of a job draws, or has drawn, of one component. */
export const drawnBy = (job: IssuedJob, draw: Draw): number => draw.quantity * job.steps[draw.stepPosition].input;

/** How many of an item's steps, from the first, have their draws in Stock. */
export const stepsBooked = (item: Item, { drawnToStep }: Row<'issued'>): number =>
  drawnToStep === null ? 0 : item.steps.filter((step) => step.number <= drawnToStep).length;

const optionOf = (step: Step, report?: Report): Option | undefined =>
  step.options.find((option) => option.machine.id === report?.machine);

/** The steps before `finishedCount` are finished, whatever their reports say. */
function flowThrough(quantity: number, reports: (Report | undefined)[], finishedCount: number) {
  const steps = reports.map((report, position): StepProgress => {
    const [done, scrap] = [report?.done ?? 0, report?.scrap ?? 0];
    const input = Math.max(quantity, tidy(done + scrap));
    const left = tidy(input - done - scrap);
    // A finish with a Done of 0 and no scrap is a column that nobody filled in.
    const isCounted = report?.finished && report.done !== null && done + scrap > 0;
    quantity = isCounted ? done : tidy(input - scrap);
    if (position < finishedCount || report?.finished || left <= dustOf(input))
      return { state: 'finished', input, left: 0 };
    return { state: report ? 'running' : 'waiting', input, left };
  });
  // No step ends before the one that feeds it.
  const last = steps.findLastIndex((step) => step.state === 'finished');
  for (const step of steps.slice(0, last + 1)) [step.state, step.left] = ['finished', 0];
  return { steps, quantity };
}

/** When the output of a finished step may move on. Without a time of finishing, that is at once. */
function restedAt(step: Step, report: Report | undefined, origin: number): number {
  if (!report?.finished) return 0;
  const wait = optionOf(step, report)?.waitSeconds ?? Math.min(...step.options.map((option) => option.waitSeconds));
  return Math.max(0, startOf(report.finished) + wait - origin);
}

/** `rows` are the reports on it. `isImplied`: its output has been used, so it is finished though nobody said so. */
export function jobState(row: Row<'issued'>, item: Item, rows: Report[], origin: number, isImplied = false): IssuedJob {
  const reports = item.steps.map((step) => rows.find((report) => report.step === step.number && showsWork(report)));
  const lastReported = reports.findLastIndex(Boolean);
  const lastSkipped = reports.findLastIndex((report, position) => !report && position < lastReported);
  let { steps, quantity } = flowThrough(row.quantity, reports, lastSkipped + 1);
  // What was booked as finished stays so, even if its reports are deleted or its routing changes.
  const wasFinished = row.booked !== null && (row.booked >= quantity || stepsBooked(item, row) === steps.length);
  if (isImplied || (wasFinished && !steps.some((step) => step.state === 'running'))) {
    ({ steps, quantity } = flowThrough(row.quantity, reports, reports.length));
    if (!reports.at(-1)) quantity = Math.min(quantity, row.booked ?? Infinity);
  }

  const finished = steps.filter((step) => step.state === 'finished').length;
  const stepsDrawn = Math.max(finished, lastReported + 1, stepsBooked(item, row));
  const state = finished === steps.length ? 'finished' : stepsDrawn > 0 ? 'begun' : 'unstarted';
  const running = steps.flatMap(({ state, left }, position) => {
    if (state !== 'running') return [];
    const machine = optionOf(item.steps[position], reports[position])?.machine ?? null;
    return { stepPosition: position - finished, machine, quantity: left, spentSeconds: 0 };
  });
  return {
    name: row.job,
    order: row.order,
    item,
    state,
    quantity,
    handedOver: state === 'finished' ? quantity : 0,
    steps,
    stepsDrawn,
    remaining: item,
    running,
    readyAt:
      finished > 0 && running.length === 0 ? restedAt(item.steps[finished - 1], reports[finished - 1], origin) : 0,
  };
}

/** A copy of its item with only the steps and the draws that are left. */
export function remainingOf({ item, steps, stepsDrawn }: IssuedJob): Item {
  const finished = steps.filter((step) => step.state === 'finished').length;
  const draws = item.draws
    .filter((draw) => draw.stepPosition >= stepsDrawn)
    .map((draw) => ({ ...draw, stepPosition: draw.stepPosition - finished }));
  return { ...item, steps: item.steps.slice(finished), draws };
}
