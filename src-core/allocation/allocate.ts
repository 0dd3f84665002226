// Runs the search's threads, and keeps their best plan and their best bound.
import { pairKey, type Allocation } from './allocation';
import { answerer } from './answer/answer';
import type { Asked } from './ask';
import type { Flow, Question } from './question';
import type { Briefing, Candidate, Finding } from './search-thread';
import type { AllocationSettings } from './settings';

/** A plan this near its bound is the best there is. */
const CLOSED_GAP = 1e-7;

export interface PairName {
  item: string;
  machine: string;
}

export interface AllocationThread {
  /** Settles when the thread has no more to try. */
  run(briefing: Briefing, onFinding: (finding: Finding) => void): Promise<void>;
  share(best: Candidate): void;
}

export interface Standing {
  /** Since the search began. */
  seconds: number;
  cost: number;
  bound: number;
}

export interface AllocationResult {
  allocation: Allocation;
  ending: 'optimal' | 'limit' | 'stopped';
  seconds: number;
}

export interface Supervision {
  /** In milliseconds since 1970. */
  began: number;
  /** Settles at the deadline, or when the search is stopped. */
  interruption(deadline: number): Promise<'stopped' | 'limit'>;
  /** `allocation` works the latest plan out in full, which takes a moment. */
  onBetter(standing: Standing, allocation: () => Allocation): void;
}

function pairNumbers({ pairs, items, machines }: Question, names: PairName[]): number[] {
  const keys = new Set(names.map(pairKey));
  return pairs.flatMap(({ item, machine }, at) =>
    keys.has(pairKey({ item: items[item].id, machine: machines[machine] })) ? at : [],
  );
}

/** Even when it is stopped at once, it waits for a first plan. `start` are the pairs of an earlier allocation. */
export async function allocate(
  asked: Asked,
  settings: AllocationSettings,
  start: PairName[] | undefined,
  threads: AllocationThread[],
  { began, interruption, onBetter }: Supervision,
): Promise<AllocationResult> {
  const [{ question }, answer] = [asked, answerer(asked)];
  const seconds = (): number => (Date.now() - began) / 1000;
  if (question.demands.length === 0) return { allocation: answer([], 0), ending: 'optimal', seconds: seconds() };

  let [best, bound, isOver] = [{ cost: Infinity, flows: [] as Flow[], thread: 0 }, 0, false];
  const [planned, proven] = [Promise.withResolvers<void>(), Promise.withResolvers<'limit'>()];
  const isProven = (): boolean => best.cost * (1 - CLOSED_GAP) <= bound + CLOSED_GAP;
  const allocation = (): Allocation => answer(best.flows, isProven() ? best.cost : bound);

  function take({ plan, bound: found = 0 }: Finding, thread: number): void {
    // Of equal plans the lowest thread's wins, so that the result does not depend on which came first.
    const isBetter = plan && (plan.cost - best.cost || thread - best.thread) < 0;
    if (isOver || (!isBetter && found <= bound)) return;
    bound = Math.max(bound, found);
    if (isBetter) {
      best = { ...plan, thread };
      const pairs = [...new Set(plan.flows.map(({ pair }) => pair))];
      threads.forEach((other, at) => at !== thread && other.share({ cost: plan.cost, pairs }));
      planned.resolve();
    }
    onBetter({ seconds: seconds(), cost: best.cost, bound: Math.min(bound, best.cost) }, allocation);
    if (isProven() && settings.iterations === undefined) proven.resolve('limit');
  }

  const briefing = { question, settings, deadline: began + 1000 * settings.seconds };
  const runs = threads.map((each, thread) =>
    each.run({ ...briefing, thread, start: start ? pairNumbers(question, start) : null }, (found) =>
      take(found, thread),
    ),
  );
  const ending = await Promise.race([
    Promise.all(runs).then(() => 'limit' as const),
    planned.promise.then(() => interruption(briefing.deadline)),
    proven.promise,
  ]);
  isOver = true;
  const spent = seconds();
  return { allocation: allocation(), ending: isProven() ? 'optimal' : ending, seconds: spent };
}
