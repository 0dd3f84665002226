import { Kernel } from '../kernel/kernel';
import type { NetOrder } from '../netting/net-orders';
import type { Plant } from '../plant/model';
import { MINUTE } from '../plant/time';
import { buildShop } from '../shop/build-shop';
import type { Catalogue } from '../shop/catalogue';
import { holdingColumns } from '../shop/holding';
import type { Shop } from '../shop/shop';
import type { Kpis } from './schedule';

/** One netting of a plant, loaded into a kernel. */
export class Workload {
  readonly plant: Plant;
  readonly shop: Shop;
  readonly kernel: Kernel;
  private readonly hasHoldingCosts: boolean;

  constructor(
    catalogue: Catalogue,
    readonly netting: NetOrder[],
  ) {
    this.plant = catalogue.plant;
    this.shop = buildShop(catalogue, netting);
    this.kernel = new Kernel(this.shop);
    this.hasHoldingCosts = this.plant.items.some((item) => item.kind === 'made' && item.holdingCost > 0);
    // "Less stock" must mean something in a plant that has no costs, so there every unit counts the same.
    this.kernel.provide(holdingColumns(this.shop, netting, (item) => (this.hasHoldingCosts ? item.holdingCost : 1)));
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
