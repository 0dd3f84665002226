// One thread of the search. Threads work in rounds and hear of each other only between them, so that a budget of
// effort gives the same plan every time.
import { searchBackward } from '../jit/backward-search';
import { isBetter, type Score } from './objective';
import type { Problem, Solution } from './problem';
import { Random } from './random';
import { Searcher, type Steps } from './searcher';
import { improve, tidy } from './strategy';
import type { Elite } from './tabu/elite-pool';

export interface Briefing {
  problem: Problem;
  start: Solution;
  seed: number;
  thread: number;
  expectedEffort: number;
}

export interface Round {
  /** The shares of the budget at which it begins and ends. */
  from: number;
  to: number;
  /** It ends after this much effort or, without one, at this moment of `Date.now()`. */
  effort: number | null;
  endsAt: number;
  /** The first aims have met their bound: the shares are then of the budget for the others. */
  isTidying: boolean;
  /** What the other threads found in the last round. */
  best: Solution | null;
  elites: Elite[];
}

export interface RoundResult {
  best: Solution | null;
  elites: Elite[];
  /** It has nothing more to try. */
  isDone: boolean;
}

export class SearchThread {
  private readonly searcher: Searcher;
  private steps: Steps;
  private isTidying = false;
  private sharedScore: Score;
  /** The effort that the rounds so far have allowed. A step that overran one is paid for in the next. */
  private allowed = 0;

  constructor({ problem, start, seed, thread, expectedEffort }: Briefing) {
    this.searcher = new Searcher(problem, start, new Random(seed, thread), expectedEffort);
    this.steps = problem.justInTime ? searchBackward(this.searcher) : improve(this.searcher);
    this.sharedScore = start.score;
  }

  run({ from, to, effort, endsAt, isTidying, best, elites }: Round): RoundResult {
    const { searcher } = this;
    if (best) searcher.offer((this.sharedScore = best.score), () => best);
    searcher.elitesHeard.push(...elites);
    if (isTidying && !this.isTidying) [this.isTidying, this.steps] = [true, tidy(searcher)];

    const beganAt = Date.now();
    let isDone = false;
    this.allowed += effort ?? 0;
    const passed = (): number =>
      effort === null ? (Date.now() - beganAt) / (endsAt - beganAt) : 1 - (this.allowed - searcher.effort) / effort;
    for (let share = passed(); share < 1 && Date.now() < endsAt; share = passed()) {
      searcher.progress = from + (to - from) * Math.max(0, share);
      const step = this.steps.next();
      isDone = step.done === true;
      if (step.done) break;
      searcher.effort += step.value;
    }

    const found = isBetter(searcher.bestScore, this.sharedScore) ? searcher.best : null;
    if (found) this.sharedScore = found.score;
    return { best: found, elites: searcher.elitesFound.splice(0), isDone };
  }
}
