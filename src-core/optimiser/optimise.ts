// Leads the search: hands out rounds, passes what each thread finds to the others, and keeps the best.
import type { SolveSettings } from '../schedule/settings';
import { Budget } from './budget';
import { hasThenAims, isBetter, meetsBound } from './objective';
import type { Solution } from './problem';
import type { Briefing, Round, RoundResult } from './search-thread';
import type { StartingPoint } from './starting-point';

/** A `SearchThread`, wherever it runs. */
export interface Thread {
  brief(briefing: Briefing): void;
  run(round: Round): Promise<RoundResult>;
}

export interface Supervision {
  /** Resolves when the search has to end at once. It is given the moment of `Date.now()` at which time is up. */
  interruption(deadline: number): Promise<'stopped' | 'limit'>;
  onBetter(solution: Solution, seconds: number): void;
}

export interface SearchResult {
  best: Solution;
  /** `optimal`: the first aims have met their bound. `settled`: fresh starts find nothing better. */
  ending: 'limit' | 'stopped' | 'optimal' | 'settled';
  seconds: number;
  /** The share of the budget that it has used. */
  spent: number;
}

export async function optimise(
  { problem, start }: Pick<StartingPoint, 'problem' | 'start'>,
  settings: SolveSettings,
  threads: Thread[],
  { interruption, onBetter }: Supervision,
): Promise<SearchResult> {
  const budget = new Budget(settings, start.plan.list.length);
  const isOptimal = (): boolean => meetsBound(problem.objective, best.score) || start.plan.list.length === 0;
  const isSettled = (): boolean =>
    !!problem.justInTime && results.filter(({ isDone }) => isDone).length === threads.length;
  const isOver = (): boolean =>
    budget.isSpent || isSettled() || (isOptimal() && (!hasThenAims(problem.objective) || start.plan.list.length === 0));
  const interrupted = interruption(budget.deadline);
  let [best, results, stopped] = [start, [] as RoundResult[], false];

  const briefing = { problem, start, seed: settings.seed, expectedEffort: budget.expectedEffort };
  if (!isOver()) threads.forEach((thread, index) => thread.brief({ ...briefing, thread: index }));
  while (!isOver()) {
    if (isOptimal() && !budget.isTidying) budget.beginTidying();
    const [round, last] = [budget.nextRound(), results];
    const news = last.some((result) => result.best === best) ? best : null;
    results = [];
    const running = threads.map(async (thread, index) => {
      const elites = last.flatMap((result, other) => (other === index ? [] : result.elites));
      results[index] = await thread.run({ ...round, best: last[index]?.best === news ? null : news, elites });
    });
    const outcome = await Promise.race([interrupted, Promise.all(running)]);
    const before = best;
    // In the order of the threads, so that a tie always falls the same way.
    for (const result of results) if (result?.best && isBetter(result.best.score, best.score)) best = result.best;
    if (best !== before) onBetter(best, budget.elapsedSeconds);
    stopped = outcome === 'stopped';
    if (typeof outcome === 'string') break;
  }
  const ending = stopped ? 'stopped' : isOptimal() ? 'optimal' : isSettled() ? 'settled' : 'limit';
  return { best, ending, seconds: budget.elapsedSeconds, spent: budget.spentShare };
}
