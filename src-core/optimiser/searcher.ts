// What the strategies of one thread have in common.
import { buildCatalogue } from '../shop/catalogue';
import { isBetter, type Score } from './objective';
import type { Problem, Solution } from './problem';
import type { Random } from './random';
import type { Elite } from './tabu/elite-pool';
import { WorkloadCache } from './workload-cache';

/** A search that can be paused. It yields the effort that it has spent, in about the time of timing one operation. */
export type Steps<Result = void> = Generator<number, Result, void>;

/** How much of a stage has passed: it ends at 1. */
export type Clock = () => number;

/** The part of a clock's course from now up to `end`. */
export function until(clock: Clock, end: number): Clock {
  const start = clock();
  return () => (start >= end ? 1 : (clock() - start) / (end - start));
}

export class Searcher {
  readonly workloads: WorkloadCache;
  /** The share of the search's budget that has passed. */
  progress = 0;
  effort = 0;
  /** For the other threads, and from them. */
  readonly elitesFound: Elite[] = [];
  readonly elitesHeard: Elite[] = [];
  private known: Solution;
  /** A better solution than the known one. Working it out waits until it is asked for, as most are soon outdone. */
  private pending: { score: Score; make: () => Solution } | null = null;

  constructor(
    readonly problem: Problem,
    start: Solution,
    readonly random: Random,
    /** About what the whole budget will come to. */
    readonly expectedEffort: number,
  ) {
    this.workloads = new WorkloadCache(problem, buildCatalogue(problem.plant));
    this.known = start;
  }

  /** Of all threads, as far as this one has heard. */
  get best(): Solution {
    const solution = this.pending?.make();
    this.pending = null;
    if (solution && isBetter(solution.score, this.known.score)) this.known = solution;
    return this.known;
  }

  /** The operations of the best plan, or of one shortly before it. */
  get bestSize(): number {
    return this.known.plan.list.length;
  }

  get bestScore(): Score {
    return (this.pending ?? this.known).score;
  }

  offer(score: Score, make: () => Solution): void {
    if (isBetter(score, this.bestScore)) this.pending = { score, make };
  }
}
