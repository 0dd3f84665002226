// Fits an applied allocation to a plant that has changed.
import { addTo } from '../../common/lists';
import { firstOperations } from '../../netting/netted';
import type { Option, Step } from '../../plant/model';
import { assign, type Course } from '../../schedule/following/course';
import { follow } from '../../schedule/following/follow';
import { releasesAsWished } from '../../schedule/following/wished-releases';
import type { Workload } from '../../schedule/workload';
import { NONE } from '../../shop/shop';
import { ruleOf } from '../free-work';

/** A new job of an ordered item goes where most of that item is made or, failing that, where tooling costs least. */
function keepToTooledMachines({ netting, shop }: Workload, course: Course): void {
  const jobs = [...firstOperations(netting)].filter(([{ item, order }]) => item === order.item);
  for (const [step, own] of Map.groupBy(jobs, ([{ item }]): Step => item.steps[0])) {
    const made = new Map<number, number>();
    for (const [{ quantity }, op] of own) addTo(made, course.machine[op], quantity);
    if (!made.has(NONE)) continue;
    const madeOn = ({ machine }: Option): number => made.get(machine.index) ?? 0;
    const best = step.options
      .filter(({ machine }) => ruleOf(step.item, machine) !== 'forbid')
      .sort((a, b) => madeOn(b) - madeOn(a) || a.toolingCost - b.toolingCost)
      .at(0);
    for (const [, op] of own) if (best && course.machine[op] === NONE) assign(shop, course, op, best.machine.index);
  }
}

/**
 * Jobs keep their machines and their turns. None starts sooner than the kernel's `wishes` have it, since making early
 * has a limit and a cost, unless a pin needs it sooner.
 */
export function followAllocation(workload: Workload, course: Course): void {
  const { kernel, netting } = workload;
  const release = kernel.ints('release').slice();
  kernel.ints('release').set(releasesAsWished(workload, firstOperations(netting).values()));
  keepToTooledMachines(workload, course);
  follow(workload, course, 'due-dates', true);
  kernel.ints('release').set(release);
}
