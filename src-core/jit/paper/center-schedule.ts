// The schedule of one work center within its tasks' windows, by simulated annealing over a sequence for each machine.
import { sumOf } from '../../netting/lots';
import type { Random } from '../../optimiser/random';
import { startAtWork, workAt } from '../../plant/calendar';
import { untilOf, type Center, type Lot } from './centers';

const MOVES_OF_LOT = 500;
const MOST_MOVES = 40_000;
/** The heat falls between these shares of what the mean lot costs for a period. */
const [HOT, COLD] = [1, 0.002];
/** A second before its window costs a lot this many times what all lots cost for a second. */
const PENALTY = 10;

export interface Placement {
  lot: Lot;
  /** Among its center's. */
  machine: number;
  start: number;
  isOutside: boolean;
}

interface Job {
  lot: Lot;
  opens: number;
  closes: number;
  /** By machine: the work by which it has to end. */
  lastWork: number[];
}

export class CenterSchedule {
  private readonly jobs: Job[];
  private readonly penalty: number;
  /** By machine, the last job first. */
  private readonly sequences: Job[][];
  /** Of the last sequence that was timed. */
  private outside = 0;

  constructor(
    private readonly center: Center,
    private readonly period: number,
  ) {
    this.jobs = center.tasks.flatMap((task) => {
      const closes = period * (untilOf(task) - 1);
      return task.lots.map((lot) => ({
        lot,
        opens: Math.max(lot.release, period * (task.from - 1)),
        closes,
        lastWork: center.machines.map(({ calendar }, on) => workAt(calendar, closes - (lot.times[on]?.wait ?? 0))),
      }));
    });
    this.penalty = PENALTY * (sumOf(this.jobs, ({ lot }) => lot.holding) || 1);
    this.sequences = center.machines.map(() => []);
    for (const job of this.jobs.toSorted((a, b) => b.closes - a.closes || b.opens - a.opens)) {
      const costs = this.sequences.map((own, on) =>
        job.lot.times[on] ? this.valueOf([...own, job], on) - this.valueOf(own, on) : Infinity,
      );
      this.sequences[costs.indexOf(Math.min(...costs))].push(job);
    }
  }

  /** The best schedule that it meets or, with `untilFeasible`, the first in which every lot keeps to its window. */
  anneal(random: Random, untilFeasible: boolean): Placement[] {
    const { jobs, sequences } = this;
    const moves = Math.min(MOST_MOVES, MOVES_OF_LOT * jobs.length);
    const unit = (this.period * this.penalty) / PENALTY / jobs.length;
    const states = sequences.map((own, on) => ({ value: this.valueOf(own, on), outside: this.outside }));
    let value = sumOf(states, (state) => state.value);
    let best = { value, sequences: sequences.slice(), isFeasible: states.every(({ outside }) => outside === 0) };
    for (let move = 0; move < moves && !(untilFeasible && best.isFeasible); move++) {
      const changed = this.drawMove(random);
      const next = changed.map(([on, own]) => ({ value: this.valueOf(own, on), outside: this.outside }));
      const rise = sumOf(next, (state) => state.value) - sumOf(changed, ([on]) => states[on].value);
      if (rise > 0 && rise > -unit * HOT * (COLD / HOT) ** (move / moves) * Math.log(random.fraction())) continue;
      changed.forEach(([on, own], i) => ([sequences[on], states[on]] = [own, next[i]]));
      value += rise;
      const isFeasible = states.every(({ outside }) => outside === 0);
      if (isFeasible === best.isFeasible ? value < best.value : isFeasible)
        best = { value, sequences: sequences.slice(), isFeasible };
    }
    const placements: Placement[] = [];
    best.sequences.forEach((own, on) => this.valueOf(own, on, placements));
    return placements;
  }

  /** Puts one job elsewhere, or swaps two. Returns the new sequences of the machines that it changes. */
  private drawMove(random: Random): [machine: number, sequence: Job[]][] {
    const { sequences } = this;
    let [here, place] = [0, random.below(this.jobs.length)];
    for (; place >= sequences[here].length; here++) place -= sequences[here].length;
    const [job, there] = [sequences[here][place], random.below(sequences.length)];
    if (!job.lot.times[there]) return [];
    const own = sequences[here].slice();
    const other = here === there ? own : sequences[there].slice();
    // Far from its own time a job has no chance, so it goes near the first job that closes no later.
    const near = other.findIndex(({ closes }) => closes <= job.closes);
    const to = Math.max(0, Math.min(other.length, (near < 0 ? other.length : near) + random.below(7) - 2));
    if (to < other.length && other[to].lot.times[here] && random.below(2) === 0) {
      own[place] = other[to];
      other[to] = job;
    } else other.splice(to, 0, ...own.splice(place, 1));
    return here === there
      ? [[here, own]]
      : [
          [here, own],
          [there, other],
        ];
  }

  /** Times a sequence from its last job back. */
  private valueOf(sequence: Job[], machine: number, placements?: Placement[]): number {
    const { calendar } = this.center.machines[machine];
    let [value, work] = [0, Infinity];
    this.outside = 0;
    for (const { lot, opens, closes, lastWork } of sequence) {
      const { run, setup } = lot.times[machine]!;
      work = Math.min(work, lastWork[machine]) - run;
      const start = work < setup ? work - setup : Math.min(closes, startAtWork(calendar, work));
      work -= setup;
      value += lot.holding * (closes - start) + this.penalty * Math.max(0, opens - start);
      if (start < opens) this.outside++;
      placements?.push({ lot, machine, start, isOutside: start < opens });
    }
    return value;
  }
}
