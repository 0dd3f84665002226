// An explanation in the chart's terms.
import { isOwnWork, rivalOf, type Cause, type Explanation } from '../../src-core/explanation/explanation';
import type { Operation } from '../../src-core/schedule/schedule';
import type { Plan, PlannedOperation } from '../plan/plan-index';

export interface Wait {
  planned: PlannedOperation;
  from: number;
  to: number;
  /** Empty where the row itself shows the cause. */
  label: string;
}

export interface LitChain {
  operations: Set<PlannedOperation>;
  waits: Wait[];
  /** The work that has a machine or an aid while the chain waits for it. */
  rivals: PlannedOperation[];
  /** From when the chain is worth seeing. */
  begins: number;
}

function labelOf(cause: Cause): string {
  if (cause.kind === 'material') return `Waits for ${cause.item}`;
  if (cause.kind === 'aid') return `Waits for ${cause.aid}`;
  if (cause.kind === 'downtime') return cause.reason ?? 'Downtime';
  return { release: 'Not released', pin: 'Pinned', held: 'Held back' }[cause.kind as string] ?? '';
}

export function litChain(plan: Plan, { order, done, chain, stretches }: Explanation): LitChain {
  function find(orderId: string, operation: Operation): PlannedOperation {
    const job = plan.orderById.get(orderId)!.jobs.find((each) => each.job.job === operation.job)!;
    return job.operations.find((each) => each.operation === operation)!;
  }

  const waits: Wait[] = [];
  const rivals = new Set<PlannedOperation>();
  for (const { from, to, cause, operation } of stretches) {
    // A night in the middle of a run is no wait, but a breakdown is.
    if (!operation || isOwnWork(cause) || (cause.kind === 'closed' && from >= operation.start)) continue;
    const [last, label, rival] = [waits.at(-1), labelOf(cause), rivalOf(cause)];
    if (last?.planned.operation === operation && last.to === from && last.label === label) last.to = to;
    else waits.push({ planned: find(order.id, operation), from, to, label });
    if (rival) rivals.add(find(rival.order, rival.operation));
  }

  // A far release, or a long lead time that does no harm, would squeeze the work into a corner.
  const first = stretches.at(0);
  const skipsFirst = first?.cause.kind === 'release' || (first?.cause.kind === 'material' && done <= order.due);
  const isTimely = plan.schedule.method === 'jit' && done <= order.due;
  return {
    operations: new Set(chain.map((operation) => find(order.id, operation))),
    waits,
    rivals: [...rivals].filter(({ job }) => job.job.order !== order.id),
    begins: isTimely ? (chain.at(0)?.start ?? 0) : skipsFirst ? first.to : 0,
  };
}
