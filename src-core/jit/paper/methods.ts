// The paper's three ways to join the period plan and the work centers' schedules.
import type { Random } from '../../optimiser/random';
import type { PaperMethod } from '../../schedule/settings';
import { CenterSchedule, type Placement } from './center-schedule';
import { untilOf, type Center, type Task } from './centers';
import { planPeriods } from './network';

const ALLOWANCE_STEPS_IN_ONE = 10;
/** Loads that are ten times the true ones and still leave a lot outside its window will never help. */
const MOST_ALLOWANCE = 9;

export interface Joined {
  /** By center. */
  placements: Placement[][];
  allowance: number;
  repairs: number;
}

/** This task would have to start before it can. */
export interface Failure {
  center: Center;
  task: Task;
}

const tooEarly = (center: Center): Failure | undefined => {
  const task = center.tasks.find(({ from, earliestPeriod }) => from < earliestPeriod);
  return task && { center, task };
};

function plan(center: Center, allowance: number): Failure | undefined {
  const windows = center.tasks.map((task) => ({
    load: task.seconds * (1 + allowance),
    holding: task.holding,
    from: 0,
    until: untilOf(task),
  }));
  planPeriods(windows, center.capacity);
  center.tasks.forEach((task, i) => (task.from = windows[i].from));
  return tooEarly(center);
}

const outsiders = (placements: Placement[]): Task[] =>
  placements.flatMap(({ lot, isOutside }) => (isOutside ? lot.task : []));

/** Method 0: plans with ever larger loads, until every center has a schedule. */
function withAllowance(centers: Center[], period: number, random: Random): Joined | Failure {
  for (let step = 0; ; step++) {
    const [allowance, feasible] = [step / ALLOWANCE_STEPS_IN_ONE, [] as CenterSchedule[]];
    for (const center of centers) {
      const failure = plan(center, allowance);
      if (failure) return failure;
    }
    for (const center of centers) {
      const schedule = new CenterSchedule(center, period);
      const [task] = outsiders(schedule.anneal(random, true));
      if (task && allowance >= MOST_ALLOWANCE) return { center, task };
      if (task) break;
      feasible.push(schedule);
    }
    if (feasible.length === centers.length)
      return { placements: feasible.map((schedule) => schedule.anneal(random, false)), allowance, repairs: 0 };
  }
}

/**
 * Methods 1 and 2. A center is planned once those that it feeds are settled, which gives the plan that method 1 gets by
 * planning them all anew after a repair. Method 2 `tightens` each window to its schedule before the next center is planned.
 */
function withRepairs(centers: Center[], period: number, random: Random, tightens: boolean): Joined | Failure {
  const joined: Joined = { placements: [], allowance: 0, repairs: 0 };
  for (const center of centers) {
    let [failure, placements] = [plan(center, 0), [] as Placement[]];
    while (!failure) {
      placements = new CenterSchedule(center, period).anneal(random, !tightens);
      const [cheapest] = outsiders(placements).sort((a, b) => a.holding - b.holding);
      if (!cheapest) break;
      cheapest.from--;
      joined.repairs++;
      failure = tooEarly(center);
    }
    if (failure) return failure;
    joined.placements.push(placements);
    for (const [task, own] of tightens ? Map.groupBy(placements, ({ lot }) => lot.task) : []) {
      const first = Math.floor(Math.min(...own.map(({ start }) => start)) / period) + 1;
      task.from = Math.min(first, untilOf(task) - 1);
    }
  }
  return joined;
}

/** Leaves each task's first period in its `from`. */
export function join(method: PaperMethod, centers: Center[], period: number, random: Random): Joined | Failure {
  return method === 0 ? withAllowance(centers, period, random) : withRepairs(centers, period, random, method === 2);
}
