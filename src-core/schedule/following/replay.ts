// Puts a schedule back into a kernel's hand, with the very times that it has.
import { firstNumbers } from '../../common/lists';
import type { Kernel } from '../../kernel/kernel';
import { NONE } from '../../shop/shop';
import { listInTurn } from '../listing';
import { timeOfTurn, type Course } from './course';

/**
 * Times the first `count` operations along the course, which must leave none of their choices open.
 * Work that the course has later than it could be gets that start as its release, so that it stays there.
 */
export function replay(kernel: Kernel, course: Course, count: number = kernel.shop.size): void {
  const { shop, call } = kernel;
  kernel.assign(course);
  listInTurn(kernel, firstNumbers(count), course.turn);
  const [list, release] = [kernel.ints('list'), kernel.ints('release')];
  const lastOnMachine = new Int32Array(shop.calendars.length).fill(NONE);
  const lastOnUnit = new Int32Array(shop.unitFirst.at(-1)!).fill(NONE);
  for (let at = 0; at < count; at++) {
    const op = list[at];
    const machine = course.machine[op];
    const unit = course.unit[op];
    const start = timeOfTurn(course.turn[op]);
    const previous = lastOnMachine[machine];
    const holder = unit === NONE ? NONE : lastOnUnit[unit];
    call.place(op, previous, holder, call.readyAt(op));
    if (call.startOf(op) < start) {
      release[op] = start;
      call.place(op, previous, holder, start);
    }
    lastOnMachine[machine] = op;
    if (unit !== NONE) lastOnUnit[unit] = op;
  }
}
