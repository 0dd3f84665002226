// A full schedule by one of Park and Kim's methods.
import { sumOf } from '../../common/lists';
import { Random } from '../../optimiser/random';
import type { Plant } from '../../plant/model';
import { InputError } from '../../plant/problems';
import { HOUR } from '../../plant/time';
import { boundsOf } from '../../schedule/bounds/bounds';
import { planByRule } from '../../schedule/by-rule';
import { assign, courseOf, turnAt } from '../../schedule/following/course';
import { follow } from '../../schedule/following/follow';
import { requireWorkingTime } from '../../schedule/horizon';
import type { PeriodPlan, Schedule } from '../../schedule/schedule';
import { JUST_IN_TIME_AIMS, type PaperSettings, type SolveSettings } from '../../schedule/settings';
import { toSchedule } from '../../schedule/to-schedule';
import type { Workload } from '../../schedule/workload';
import { buildCatalogue } from '../../shop/catalogue';
import { holdUntilDue } from '../follow-late';
import { centersOf, untilOf, type Center } from './centers';
import { join, type Failure, type Joined } from './methods';

/** The plant is sound, but the method would have work start before it can. */
export class NoPeriodPlan extends InputError {
  constructor({ method }: PaperSettings, { center, task: { order, step } }: Failure) {
    super(
      `Park and Kim's method ${method} finds no plan: at ${center.name}, step ${step.number} of ${step.item.id} for order ${order.id} would have to start before it can. Without --paper there is always a plan.`,
    );
  }
}

/** The kernel has the last word on the times, as the paper knows no changeovers, aids or pins. */
function takeInHand(workload: Workload, centers: Center[], { placements }: Joined, safetyHours: number): void {
  const { plant, shop, kernel } = workload;
  const [course, wishes] = [courseOf(plant, shop, []), new Int32Array(shop.size)];
  centers.forEach(({ machines }, at) => {
    for (const { lot, machine, start } of placements[at]) {
      assign(shop, course, lot.op, machines[machine].index);
      [course.turn[lot.op], wishes[lot.op]] = [turnAt(start, lot.times[machine]!.run > 0), start];
    }
  });
  follow(workload, course, 'due-dates', true);
  holdUntilDue(workload, safetyHours);
  kernel.ints('wishes').set(wishes);
  kernel.call.holdBack(shop.size);
}

/** Throws an InputError when the plant cannot be planned. `earlier` only helps to keep the pins. */
export function scheduleByPaper(
  plant: Plant,
  paper: PaperSettings,
  { seed, splitLots = true, safetyHours = 0 }: Pick<SolveSettings, 'seed' | 'splitLots' | 'safetyHours'>,
  earlier?: Schedule,
): Schedule {
  const [catalogue, period] = [buildCatalogue(plant), Math.round(paper.periodHours * HOUR)];
  const { workload, recipe } = planByRule(catalogue, 'edd', earlier);
  const centers = centersOf(workload, period, safetyHours);
  const joined = join(paper.method, centers, period, new Random(seed, 0));
  if ('task' in joined) throw new NoPeriodPlan(paper, joined);
  takeInHand(workload, centers, joined, safetyHours);
  requireWorkingTime(workload);

  const tasks = centers.flatMap(({ tasks }) => tasks);
  const periodPlan: PeriodPlan = {
    ...paper,
    cost: workload.hasHoldingCosts ? sumOf(tasks, (task) => task.holding * (untilOf(task) - task.from)) : 0,
    allowance: joined.allowance,
    repairs: joined.repairs,
    tasks: centers.flatMap(({ name, tasks }) =>
      tasks.map((task) => ({
        order: task.order.id,
        item: task.step.item.id,
        step: task.step.number,
        workCenter: name,
        from: task.from,
        until: untilOf(task),
      })),
    ),
  };
  const bounds = boundsOf(catalogue, splitLots);
  const heading = {
    method: 'jit',
    goal: 'due-dates',
    aims: JUST_IN_TIME_AIMS,
    bounds,
    safetyHours,
    periodPlan,
  } as const;
  return toSchedule(workload, recipe, heading);
}
