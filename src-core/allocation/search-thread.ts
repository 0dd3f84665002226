// One thread of the search for the cheapest tooling. It anneals in cycles, and lets HiGHS combine the cycles' results.
import { Random } from '../optimiser/random';
import type { Snapshot } from '../solver/network-simplex';
import { flowModel } from './models/flow-model';
import { inventoryModel } from './models/inventory-model';
import { costsOf, forcedTooling, totalOf, type Flow, type Question } from './question';
import { Annealer } from './search/annealer';
import { disputedPart } from './search/disputed';
import { leastShortfall } from './search/least-shortfall';
import { LowerBound } from './search/lower-bound';
import { isSound } from './search/soundness';
import { Tooling } from './search/tooling';
import type { AllocationSettings } from './settings';

export interface Briefing {
  question: Question;
  settings: AllocationSettings;
  /** From 0. */
  thread: number;
  /** In milliseconds since 1970. */
  deadline: number;
  /** The pairs that an earlier allocation used. */
  start: number[] | null;
}

export interface Candidate {
  cost: number;
  pairs: number[];
}

export interface Finding {
  plan?: { cost: number; flows: Flow[] };
  /** For the whole question. */
  bound?: number;
}

/** How a thread reaches the others. */
export interface Link {
  tell(finding: Finding): void;
  /** Lets messages in, and gives the best plan of all threads. */
  listen(): Promise<Candidate | undefined>;
}

const [FIRST_BOUND_ROUNDS, LATER_BOUND_ROUNDS] = [600, 300];
/** Of the time that is left. */
const BOUND_SHARE = 0.35;
/** Of the time limit. */
const COMBINING_SHARE = 0.12;
/** A search starts with the pairs that the relaxation tools more often than this. */
const LIKELY_USAGE = 0.1;
const MOVES_OF_CHOICE = 8;
const CYCLE_GROWTH = 1.1;
const [LEAST_HEAT, HEATS] = [0.03, [0.3, 0.6]];
const CYCLES_COMBINED = 3;
const COMBINING_NODES = 200;
/** A plant this small goes to HiGHS whole after the first cycle, and so ends with a proof. */
const SMALL = { choices: 60, arcs: 30_000 };
/** In a long search, one thread takes a larger one there too, which raises the bound. */
const LONG = { seconds: 30, share: 0.3, arcs: 200_000 };
const ALL_NODES = 2 ** 31 - 1;
const TELLING_MILLISECONDS = 50;

/** HiGHS gives up on numbers that are too far apart, which the annealing can do without. */
function withoutHighs(error: unknown): false {
  if (error instanceof Error && error.name === 'HighsError') return false;
  throw error;
}

class SearchThread {
  private readonly question: Question;
  private readonly shortfall: number;
  private readonly tooling: Tooling;
  /** With none of the choices open. */
  private readonly bare: Snapshot;
  private readonly began = Date.now();
  private best: Candidate = { cost: Infinity, pairs: [] };
  private untold?: Finding['plan'];
  private toldAt = 0;
  private cycleBest: Candidate = this.best;
  private movesLeft: number;

  constructor(
    private readonly briefing: Briefing,
    private readonly link: Link,
  ) {
    const { network, weighted } = leastShortfall(briefing.question);
    [this.question, this.shortfall] = [briefing.question, weighted];
    this.tooling = new Tooling(this.question, network);
    this.bare = this.tooling.simplex.save();
    this.movesLeft = briefing.settings.iterations ?? Infinity;
  }

  async run(): Promise<void> {
    const [{ tooling }, { settings, start }] = [this, this.briefing];
    tooling.choose(tooling.choices);
    tooling.mend();
    this.offer(tooling.flows(), true);
    if (settings.model) return void (await this.solveWhole());
    if (tooling.choices.length === 0) return this.link.tell({ bound: this.best.cost });

    if (start) this.startFrom(start);
    const bound = new LowerBound(this.question, tooling.network);
    this.raise(bound, FIRST_BOUND_ROUNDS);
    this.startFrom(tooling.choices.filter((pair) => bound.usage[pair] > LIKELY_USAGE));
    await this.anneal(bound);
  }

  private get secondsLeft(): number {
    return Math.max(0, this.briefing.deadline - Date.now()) / 1000;
  }

  /** Of its time. */
  private get shareUsed(): number {
    return (Date.now() - this.began) / Math.max(1, this.briefing.deadline - this.began);
  }

  /** A plan that rounding errors have spoilt is passed over, unless there is no other. */
  private offer(flows: Flow[], isUrgent: boolean): void {
    const cost = totalOf(costsOf(this.question, flows));
    if (cost < this.cycleBest.cost && (this.best.cost === Infinity || isSound(this.question, flows, this.shortfall))) {
      this.cycleBest = { cost, pairs: [...new Set(flows.map(({ pair }) => pair))] };
      if (cost < this.best.cost) [this.best, this.untold] = [this.cycleBest, { cost, flows }];
    }
    this.tell(isUrgent);
  }

  private tell(isUrgent: boolean): void {
    if (!this.untold || (!isUrgent && Date.now() - this.toldAt < TELLING_MILLISECONDS)) return;
    this.link.tell({ plan: this.untold });
    [this.untold, this.toldAt] = [undefined, Date.now()];
  }

  private settle(): void {
    if (this.tooling.settle(() => this.secondsLeft > 0)) this.offer(this.tooling.flows(), true);
    this.tell(true);
  }

  private startFrom(pairs: number[]): void {
    this.tooling.simplex.restore(this.bare);
    this.tooling.choose(pairs);
    this.settle();
  }

  private raise(bound: LowerBound, rounds: number): void {
    const until = (1 - BOUND_SHARE) * this.secondsLeft;
    do bound.raise(this.best.cost);
    while (--rounds > 0 && !bound.isSettled && this.secondsLeft > until);
    this.link.tell({ bound: bound.value });
  }

  private async anneal(bound: LowerBound): Promise<void> {
    const [{ tooling }, { settings, thread }] = [this, this.briefing];
    const random = new Random(settings.seed, thread);
    const annealer = new Annealer(tooling, bound.usage, random, () => {
      if (tooling.cost < this.cycleBest.cost * (1 - 1e-9)) this.offer(tooling.flows(), false);
    });
    const results: Candidate[] = [];
    let hasTriedWhole = false;
    for (let cycle = 0; this.secondsLeft > 0 && this.movesLeft > 0; cycle++) {
      const moves = Math.ceil(MOVES_OF_CHOICE * tooling.choices.length * CYCLE_GROWTH ** cycle);
      this.cycleBest = { cost: Infinity, pairs: [] };
      // Cycles from the best plan take turns with fresh ones, from a draw of the relaxation's pairs.
      if ((cycle + thread) % 2 === 0) tooling.choose(this.best.pairs);
      else this.startFrom(tooling.choices.filter((pair) => random.fraction() < bound.usage[pair]));
      this.runCycle(annealer, Math.min(moves, this.movesLeft), HEATS[random.below(HEATS.length)]);
      if (thread === 0 && !bound.isSettled) this.raise(bound, LATER_BOUND_ROUNDS);
      if (this.cycleBest.cost < Infinity) results.push(this.cycleBest);
      const shared = await this.link.listen();
      if (shared && shared.cost < this.best.cost && settings.iterations === undefined) this.best = shared;
      if (!hasTriedWhole && this.isTimeForProof()) {
        hasTriedWhole = true;
        if (await this.solveWhole().catch(withoutHighs)) return;
      }
      if (results.length >= CYCLES_COMBINED) await this.combine([this.best, ...results.splice(0)]).catch(withoutHighs);
    }
  }

  /** It cools by its moves or, if time runs out first, by the clock. */
  private runCycle(annealer: Annealer, moves: number, heat: number): void {
    const seconds = this.secondsLeft;
    annealer.resume();
    for (let move = 0; move < moves && this.secondsLeft > 0; move++) {
      const byClock = this.briefing.settings.iterations === undefined ? 1 - this.secondsLeft / seconds : 0;
      annealer.move(heat * (LEAST_HEAT / heat) ** Math.max(move / moves, byClock));
      this.tell(false);
    }
    this.movesLeft -= moves;
    this.settle();
  }

  private isTimeForProof(): boolean {
    const [{ settings, thread }, { choices, network }] = [this.briefing, this.tooling];
    if (choices.length <= SMALL.choices && network.tail.length <= SMALL.arcs) return thread === 0;
    const isLong = settings.seconds >= LONG.seconds && settings.iterations === undefined;
    return thread === 1 && isLong && this.shareUsed > LONG.share && network.tail.length <= LONG.arcs;
  }

  private async combine(candidates: Candidate[]): Promise<void> {
    const [{ question, tooling }, { settings }] = [this, this.briefing];
    const part = disputedPart(
      question,
      candidates.map(({ pairs }) => pairs),
    );
    if (!part || tooling.network.tail.length > LONG.arcs || this.secondsLeft === 0) return;
    const { model, flowsOf, valuesOf } = flowModel(part, this.shortfall);
    tooling.choose(this.best.pairs);
    tooling.mend();
    const seconds = Math.min(this.secondsLeft, COMBINING_SHARE * settings.seconds);
    const found = await model.solve({ nodes: COMBINING_NODES, seconds, start: valuesOf(tooling.flows()) });
    if (found) this.adopt(flowsOf(found.values));
  }

  /** A solver's flows need not be the best for its tooling. */
  private adopt(flows: Flow[]): void {
    this.offer(flows, true);
    this.tooling.choose(flows.map(({ pair }) => pair));
    this.settle();
  }

  /** True if it ends with a proof. */
  private async solveWhole(): Promise<boolean> {
    const [{ question, shortfall, tooling, link }, { settings }] = [this, this.briefing];
    const flow = settings.model === 'inventory' ? undefined : flowModel(question, shortfall);
    const { model, flowsOf } = flow ?? inventoryModel(question, shortfall);
    let start: number[] | undefined;
    if (!settings.model) {
      tooling.choose(this.best.pairs);
      if (tooling.mend()) start = flow!.valuesOf(tooling.flows());
    }
    const take = (values: Float64Array): void =>
      settings.model ? this.offer(flowsOf(values), true) : this.adopt(flowsOf(values));
    let told = -Infinity;
    function onBound(bound: number): void {
      if (bound > told && bound < Infinity) link.tell({ bound: (told = bound) + forcedTooling(question) });
    }
    const nodes = Math.min(ALL_NODES, settings.iterations ?? Infinity);
    const effort = { nodes, seconds: this.secondsLeft, start, seed: settings.seed };
    const found = await model.solve(effort, { onSolution: take, onBound });
    if (found) take(found.values);
    if (found?.isProven) onBound(found.objective);
    return found?.isProven ?? false;
  }
}

/** Tells of a first plan before anything else, whatever the time limit. */
export const searchOn = (briefing: Briefing, link: Link): Promise<void> => new SearchThread(briefing, link).run();
