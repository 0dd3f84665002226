// Fits a plan by drum-buffer-rope to a plant that has changed.
import { firstNumbers } from '../../common/lists';
import type { Course } from '../../schedule/following/course';
import { follow } from '../../schedule/following/follow';
import { releasesAsWished } from '../../schedule/following/wished-releases';
import type { Goal } from '../../schedule/settings';
import type { Workload } from '../../schedule/workload';

/** The drum's order is the plan, so no work gives way. Jobs start when they did, unless that makes an order later. */
export function followRope(workload: Workload, course: Course, goal: Goal): void {
  const { kernel, shop } = workload;
  const gateways = firstNumbers(shop.size).filter((op) => shop.predFirst[op] === shop.predFirst[op + 1]);
  const release = kernel.ints('release').slice();
  for (const times of [releasesAsWished(workload, gateways), release]) {
    kernel.ints('release').set(times);
    follow(workload, course, goal, true);
    if (kernel.ints('patience').every((done, order) => kernel.call.doneOf(order) <= done)) break;
  }
  kernel.ints('release').set(release);
}
