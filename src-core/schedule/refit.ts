// Fits a schedule to a plant that has changed, with as little change as will do.
import { followAllocation } from '../allocation/scheduling/follow-allocation';
import { followRope } from '../dbr/scheduling/follow-rope';
import { followLate, holdUntilDue } from '../jit/follow-late';
import type { Recipe } from '../netting/net-orders';
import type { Plant } from '../plant/model';
import { HORIZON } from '../plant/time';
import { buildCatalogue, type Catalogue } from '../shop/catalogue';
import { NONE } from '../shop/shop';
import { boundsOf } from './bounds/bounds';
import { assign, courseOf, NO_TURN, timeOfTurn, turnAt, type Course } from './following/course';
import { follow } from './following/follow';
import { counterpartJobs, counterparts, recipeOf } from './following/from-schedule';
import { netAsPlanned } from './following/net-as-planned';
import { requireWorkingTime } from './horizon';
import type { Bounds, Schedule } from './schedule';
import { toSchedule } from './to-schedule';
import { Workload } from './workload';

export class Refitter {
  readonly workload: Workload;
  readonly course: Course;

  constructor(
    plant: Plant,
    private readonly earlier: Schedule,
    private readonly recipe: Recipe = recipeOf(plant, earlier),
    private readonly catalogue: Catalogue = buildCatalogue(plant),
  ) {
    const { netting } = netAsPlanned(plant, earlier, recipe);
    this.workload = new Workload(this.catalogue, netting, earlier);
    const names = counterpartJobs(plant, netting, earlier);
    this.course = courseOf(plant, this.workload.shop, counterparts(plant, netting, earlier, names));
    // A job keeps its number, issued or not.
    for (const [job, name] of names) job.name = name;
    const aimsHold = [earlier.aims['less-stock'], earlier.aims['stay-close']].some((rank) => rank !== 'ignore');
    if (earlier.method === 'jit') holdUntilDue(this.workload, earlier.safetyHours ?? 0);
    else if (earlier.method === 'allocation') this.keepHolds(false);
    else if (earlier.method === 'dbr' || (earlier.method === 'optimise' && aimsHold))
      this.keepHolds(earlier.method !== 'dbr');
  }

  /** Lets an order's work go as soon as it is ready, on whichever machine ends it first. */
  rush(order: number): void {
    const { shop } = this.workload;
    for (let op = shop.opFirst[order]; op < shop.opFirst[order + 1]; op++) {
      assign(shop, this.course, op, NONE);
      this.course.turn[op] = turnAt(-HORIZON);
    }
    this.workload.kernel.ints('wishes').fill(0, shop.opFirst[order], shop.opFirst[order + 1]);
  }

  /** Leaves the plan in the kernel's hand, with its final times. */
  run(): void {
    const { kernel, shop } = this.workload;
    if (this.earlier.method === 'dbr') followRope(this.workload, this.course, this.earlier.goal);
    else if (this.earlier.method === 'jit') followLate(this.workload, this.course, this.earlier);
    else if (this.earlier.method === 'allocation') followAllocation(this.workload, this.course);
    else follow(this.workload, this.course, this.earlier.goal);
    kernel.call.holdBack(shop.size);
    kernel.measure();
  }

  /** Of the plan in hand. `bounds` are the plant's, if they are known. */
  toSchedule(bounds: Bounds = boundsOf(this.catalogue, true)): Schedule {
    const { method, goal, aims, drum, safetyHours } = this.earlier;
    requireWorkingTime(this.workload);
    return toSchedule(this.workload, this.recipe, {
      method,
      goal,
      aims,
      bounds,
      ...(drum && { drum }),
      ...(safetyHours !== undefined && { safetyHours }),
    });
  }

  /** Work that was held back stays where it was, as far as that makes no order later than it was or, with `heedsDue`, is due. */
  private keepHolds(heedsDue: boolean): void {
    const { plant, kernel } = this.workload;
    const done = new Map(this.earlier.orders.map((row) => [row.order, row.done + this.earlier.origin - plant.origin]));
    kernel.provide({
      wishes: this.course.turn.map((turn) => (turn === NO_TURN ? 0 : Math.max(0, timeOfTurn(turn)))),
      patience: Int32Array.from(plant.orders, ({ id, due }) =>
        Math.max(0, Math.min(HORIZON, heedsDue ? due : HORIZON, done.get(id) ?? 0)),
      ),
    });
  }
}

/** Throws an InputError when the plant cannot be planned. */
export function refit(plant: Plant, earlier: Schedule): Schedule {
  const refitter = new Refitter(plant, earlier);
  refitter.run();
  return refitter.toSchedule();
}
