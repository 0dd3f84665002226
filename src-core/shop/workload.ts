import { netOrders, type NetOrder } from '../netting/net-orders';
import type { Plant } from '../plant/model';
import { buildShop } from './build-shop';
import type { Catalogue } from './catalogue';
import { holdingRates, type Holding } from './holding';
import type { Shop } from './shop';

/** All the work of a plant, for one way of handing out its stock. */
export interface Workload {
  plant: Plant;
  /** The orders, in the order in which they get stock. */
  stockTurns: readonly number[];
  netting: NetOrder[];
  shop: Shop;
  holding: Holding;
}

export function buildWorkload(catalogue: Catalogue, stockTurns: readonly number[]): Workload {
  const netting = netOrders(catalogue.plant, stockTurns);
  const shop = buildShop(catalogue, netting);
  const holding = holdingRates(shop, netting, (item) => item.holdingCost);
  return { plant: catalogue.plant, stockTurns, netting, shop, holding };
}
