// Simulated annealing over which pairs are tooled. Every move is judged by the cheapest flows that it allows.
import { firstWhere } from '../../common/lists';
import type { Random } from '../../optimiser/random';
import type { Snapshot } from '../../solver/network-simplex';
import type { Tooling } from './tooling';

/** The odds of trying a pair that the bound's relaxation never tools, against 1 for one that it always does. */
const LEAST_ODDS = 0.07;
const CLOSING_SHARE = 0.05;
const MENDING_SHARE = 0.15;
/** How many pairs are compared when one is opened for its promise. */
const RIVALS = 30;
/** How many of the pairs that a new one relieves are tried without. */
const MOST_RELIEVED = 3;
const [FIRST_PENALTY, LEAST_PENALTY, MOST_PENALTY] = [20, 3, 1e5];
/** The penalty is raised or lowered after this many moves, so that about half of them start without a fault. */
const PENALTY_MOVES = 100;
const PENALTY_FACTOR = 1.3;

export class Annealer {
  private readonly current: Snapshot;
  private readonly trial: Snapshot;
  /** By pair, in the current plan and in the trial. */
  private readonly use: Float64Array;
  private readonly trialUse: Float64Array;
  /** By choice, summed up to it. */
  private readonly odds: Float64Array;
  /** By pair: what opening it came to, if that has been tried from the current plan. */
  private readonly outcomes: Float64Array;
  /** The unit of heat. */
  private readonly usualFee: number;
  private penalty = FIRST_PENALTY;
  private moves = 0;
  private faultyMoves = 0;
  private cost = 0;
  private hasFaults = false;

  /** `usage` is the relaxation's. `onPlan` is called whenever the tooling has come to a plan without faults. */
  constructor(
    private readonly tooling: Tooling,
    usage: Float64Array,
    private readonly random: Random,
    private readonly onPlan: () => void,
  ) {
    const { simplex, fees, choices } = tooling;
    [this.current, this.trial] = [simplex.save(), simplex.save()];
    [this.use, this.trialUse] = [fees.slice(), fees.slice()];
    this.outcomes = new Float64Array(fees.length);
    let [odds, logFees] = [0, 0];
    this.odds = Float64Array.from(choices, (pair) => {
      const own = LEAST_ODDS + Math.sqrt(usage[pair]);
      logFees += own * Math.log(fees[pair]);
      return (odds += own);
    });
    this.usualFee = Math.exp(logFees / odds);
  }

  /** Goes on from the tooling as it is now. */
  resume(): void {
    this.tooling.setPenalty(this.penalty);
    this.accept();
  }

  /** A move that costs `heat` usual tooling costs more is taken about one time in three. */
  move(heat: number): void {
    const { tooling, random } = this;
    const limit = this.cost - heat * this.usualFee * Math.log(random.fraction());
    const isTried = this.tryMove(limit);
    if (isTried && tooling.cost <= limit) this.accept();
    else if (isTried) tooling.simplex.restore(this.current);
    if (isTried && this.hasFaults) this.faultyMoves++;
    if (isTried && ++this.moves % PENALTY_MOVES === 0) this.fitPenalty();
  }

  private fitPenalty(): void {
    const factor = 2 * this.faultyMoves > PENALTY_MOVES ? PENALTY_FACTOR : 1 / PENALTY_FACTOR;
    [this.penalty, this.faultyMoves] = [Math.max(LEAST_PENALTY, Math.min(MOST_PENALTY, factor * this.penalty)), 0];
    this.resume();
  }

  private accept(): void {
    const { tooling } = this;
    tooling.simplex.save(this.current);
    tooling.measureUse(this.use);
    this.outcomes.fill(0);
    [this.cost, this.hasFaults] = [tooling.cost, tooling.faults > 0];
    if (!this.hasFaults) this.onPlan();
  }

  /** False if the tooling was not touched. */
  private tryMove(limit: number): boolean {
    const { tooling, random, outcomes } = this;
    const kind = random.fraction();
    if (kind >= CLOSING_SHARE) {
      const mends = this.hasFaults && kind < CLOSING_SHARE + MENDING_SHARE;
      const opened = mends ? this.mostPromising() : this.drawClosed();
      if (opened === undefined || outcomes[opened] > limit) return false;
      this.openInstead(opened);
      outcomes[opened] = tooling.cost;
      return true;
    }
    const open = tooling.openChoices();
    const closed = open[random.below(open.length)];
    if (closed === undefined) return false;
    if (!tooling.close(closed)) {
      tooling.simplex.restore(this.current);
      return false;
    }
    const opened = tooling.cost <= limit ? undefined : this.mostPromising(closed);
    if (opened !== undefined) this.openInstead(opened);
    return true;
  }

  /** Undefined if the draw falls on an open pair. */
  private drawClosed(): number | undefined {
    const mark = this.random.fraction() * this.odds.at(-1)!;
    const pair = this.tooling.choices[firstWhere(this.odds, (sum) => sum >= mark)];
    return this.tooling.isOpen[pair] ? undefined : pair;
  }

  private mostPromising(except?: number): number | undefined {
    const { tooling } = this;
    let [best, most] = [undefined as number | undefined, 0];
    for (let rival = 0; rival < RIVALS; rival++) {
      const pair = this.drawClosed();
      if (pair === undefined || pair === except) continue;
      const gain = tooling.promise(pair) - tooling.fees[pair];
      if (gain > most) [best, most] = [pair, gain];
    }
    return best;
  }

  /** Opens it, and closes those of the pairs that it relieves that no longer pay. */
  private openInstead(opened: number): void {
    const { tooling, use, trialUse } = this;
    tooling.open(opened);
    tooling.measureUse(trialUse);
    const shareLeft = (pair: number): number => (use[pair] > 0 ? trialUse[pair] / use[pair] : 0);
    const relieved = tooling.openChoices().filter((pair) => pair !== opened && shareLeft(pair) < 0.99);
    for (const pair of relieved.sort((a, b) => shareLeft(a) - shareLeft(b)).slice(0, MOST_RELIEVED))
      tooling.closeIfCheaper(pair, this.trial);
  }
}
