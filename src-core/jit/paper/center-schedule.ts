// The schedule of one work center within its tasks' windows, by simulated annealing over a sequence for each machine.
import { sumOf } from '../../common/lists';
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

/** A machine's jobs, the last first, with their cost and penalties and how many start before their windows. */
interface Lane {
  machine: number;
  jobs: Job[];
  value: number;
  outside: number;
}

export class CenterSchedule {
  private readonly jobs: Job[];
  private readonly penalty: number;
  /** By machine. */
  private readonly lanes: Lane[];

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
    this.lanes = center.machines.map((_, machine) => this.timed([], machine));
    for (const job of this.jobs.toSorted((a, b) => b.closes - a.closes || b.opens - a.opens)) {
      const tried = this.lanes.flatMap(({ jobs, machine }) =>
        job.lot.times[machine] ? this.timed([...jobs, job], machine) : [],
      );
      const riseOf = ({ value, machine }: Lane): number => value - this.lanes[machine].value;
      const [best] = tried.sort((a, b) => riseOf(a) - riseOf(b));
      this.lanes[best.machine] = best;
    }
  }

  /** The best schedule that it meets or, with `untilFeasible`, the first in which every lot keeps to its window. */
  anneal(random: Random, untilFeasible: boolean): Placement[] {
    const moves = Math.min(MOST_MOVES, MOVES_OF_LOT * this.jobs.length);
    const cooling = (COLD / HOT) ** (1 / moves);
    const { lanes } = this;
    let heat = (HOT * this.period * this.penalty) / PENALTY / this.jobs.length;
    let [value, outside] = [sumOf(lanes, (lane) => lane.value), sumOf(lanes, (lane) => lane.outside)];
    let best = { value, lanes: lanes.slice(), isFeasible: outside === 0 };
    for (let move = 0; move < moves && !(untilFeasible && best.isFeasible); move++, heat *= cooling) {
      const changed = this.drawMove(random);
      let rise = 0;
      for (const lane of changed) rise += lane.value - lanes[lane.machine].value;
      if (rise > 0 && rise > -heat * Math.log(random.fraction())) continue;
      value += rise;
      for (const lane of changed) {
        outside += lane.outside - lanes[lane.machine].outside;
        lanes[lane.machine] = lane;
      }
      const isFeasible = outside === 0;
      if (isFeasible === best.isFeasible ? value < best.value : isFeasible)
        best = { value, lanes: lanes.slice(), isFeasible };
    }
    const placements: Placement[] = [];
    for (const { jobs, machine } of best.lanes) this.timed(jobs, machine, placements);
    return placements;
  }

  /** Puts one job elsewhere, or swaps two. Returns the lanes that it changes. */
  private drawMove(random: Random): Lane[] {
    const { lanes } = this;
    let here = 0;
    let place = random.below(this.jobs.length);
    for (; place >= lanes[here].jobs.length; here++) place -= lanes[here].jobs.length;
    const job = lanes[here].jobs[place];
    const there = random.below(lanes.length);
    if (!job.lot.times[there]) return [];
    const own = lanes[here].jobs.slice();
    const other = here === there ? own : lanes[there].jobs.slice();
    // Far from its own time a job has no chance, so it goes near the first job that closes no later.
    let near = 0;
    while (near < other.length && other[near].closes > job.closes) near++;
    const to = Math.max(0, Math.min(other.length, near + random.below(7) - 2));
    if (to < other.length && other[to].lot.times[here] && random.below(2) === 0) {
      own[place] = other[to];
      other[to] = job;
    } else {
      own.splice(place, 1);
      other.splice(to, 0, job);
    }
    return here === there ? [this.timed(own, here)] : [this.timed(own, here), this.timed(other, there)];
  }

  /** Times a machine's jobs from the last one back. */
  private timed(jobs: Job[], machine: number, placements?: Placement[]): Lane {
    const { calendar } = this.center.machines[machine];
    const lane = { machine, jobs, value: 0, outside: 0 };
    let work = Infinity;
    for (const { lot, opens, closes, lastWork } of jobs) {
      const { run, setup } = lot.times[machine]!;
      work = Math.min(work, lastWork[machine]) - run;
      const start = work < setup ? work - setup : Math.min(closes, startAtWork(calendar, work));
      work -= setup;
      lane.value += lot.holding * (closes - start) + this.penalty * Math.max(0, opens - start);
      if (start < opens) lane.outside++;
      placements?.push({ lot, machine, start, isOutside: start < opens });
    }
    return lane;
  }
}
