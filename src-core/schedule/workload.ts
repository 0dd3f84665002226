import { Kernel } from '../kernel/kernel';
import type { NetOrder } from '../netting/netted';
import type { Pin, Plant } from '../plant/model';
import { MINUTE } from '../plant/time';
import { buildShop } from '../shop/build-shop';
import type { Catalogue } from '../shop/catalogue';
import { holdingColumns } from '../shop/holding';
import type { Shop } from '../shop/shop';
import { anchor, missesPin } from './anchors/anchoring';
import { fixturesOf, type Fixture } from './anchors/fixtures';
import { courseOf, type Course } from './following/course';
import { counterparts } from './following/from-schedule';
import type { Kpis, Schedule } from './schedule';

/** One netting of a plant, loaded into a kernel. Whatever plan the kernel makes respects its pins and its running work. */
export class Workload {
  readonly plant: Plant;
  readonly shop: Shop;
  readonly kernel: Kernel;
  fixtures: Fixture[] = [];
  readonly hasHoldingCosts: boolean;

  /** The pins held in `earlier`, which shows a way to keep them where they leave little room. */
  constructor(
    catalogue: Catalogue,
    readonly netting: NetOrder[],
    earlier?: Schedule | null,
  ) {
    this.plant = catalogue.plant;
    this.shop = buildShop(catalogue, netting);
    this.kernel = new Kernel(this.shop);
    this.hasHoldingCosts = this.plant.items.some((item) => item.kind === 'made' && item.holdingCost > 0);
    // "Less stock" must mean something in a plant that has no costs, so there every unit counts the same.
    this.kernel.provide(
      holdingColumns(this.plant, this.shop, netting, (item) => (this.hasHoldingCosts ? item.holdingCost : 1)),
    );
    const fixtures = fixturesOf(this.plant, netting, this.shop);
    if (fixtures.length > 0) this.fix(fixtures, earlier ? this.courseOf(earlier) : null);
  }

  courseOf(schedule: Schedule): Course {
    return courseOf(this.plant, this.shop, counterparts(this.plant, this.netting, schedule));
  }

  /** In place of those that it had. The plan in hand is lost. */
  fix(fixtures: Fixture[], course: Course | null): void {
    this.fixtures = fixtures;
    anchor(this.kernel, fixtures, course);
  }

  /** The pins whose times the plan in hand does not keep. */
  missedPins(): Pin[] {
    return this.fixtures.filter((fixture) => missesPin(this.kernel, fixture)).map(({ pin }) => pin!);
  }

  /** Of the plan in hand. */
  kpis(): Kpis {
    const { kernel, shop } = this;
    const { makespan, tardiness, setups, flow } = kernel.measure();
    const dormant = kernel.ints('dormant');
    return {
      makespanMinutes: makespan / MINUTE,
      lateOrders: kernel.ints('done').filter((done, order) => !dormant[order] && done > shop.due[order]).length,
      weightedTardinessMinutes: tardiness / MINUTE,
      setupMinutes: setups / MINUTE,
      holdingCost: this.hasHoldingCosts ? kernel.call.holdingCost() : 0,
      meanFlowMinutes: flow / Math.max(1, this.plant.orders.length) / MINUTE,
    };
  }
}
