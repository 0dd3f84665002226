// The buffer that weighs the margin of an idle drum against the cost of holding its queue.
import { sumOf } from '../../common/lists';
import type { Item } from '../../plant/model';
import { InputError } from '../../plant/problems';
import { DAY } from '../../plant/time';
import { MAX_BUFFER_MINUTES } from '../../schedule/settings';
import type { CenterLoad } from '../analysis';
import { minutesOn, type Demand, type Product } from './demand';

/** The best limit K of an M/M/1/K queue whose arrivals equal its service, in whole units. */
const bestQueue = (unitsADay: number, margin: number, holdingCost: number): number =>
  Math.max(1, Math.round(Math.sqrt((2 * unitsADay * margin) / holdingCost) - 1));

/** In working minutes, from the averages of the mix's units that visit that work center. */
export function economicBuffer(demand: Demand, mix: Map<Item, number>, { resource, available }: CenterLoad): number {
  const visitors = [...demand.products.values()].filter((product) => minutesOn(product, [resource]) > 0);
  const units = sumOf(visitors, ({ item }) => mix.get(item)!);
  const mean = (valueOf: (product: Product) => number): number =>
    sumOf(visitors, (product) => valueOf(product) * mix.get(product.item)!) / units;
  function refuse(cause: string, column?: string): never {
    const message = `The buffer cannot be sized automatically: ${cause}, or give the buffer in minutes.`;
    throw new InputError([column ? { table: 'items', column, message } : { message }]);
  }
  const unpriced = [...demand.products.values()].find(({ margin }) => margin === null);
  if (unpriced)
    refuse(`${unpriced.item.id} has no Price. Fill in Price and Holding cost for the ordered items`, 'Price');
  if (units === 0) refuse(`the mix makes nothing on ${resource}. Choose another horizon or constraint`);
  const holdingCost = mean(({ item }) => item.holdingCost);
  if (holdingCost === 0) refuse(`no product that visits ${resource} has a Holding cost. Fill it in`, 'Holding cost');
  const minutes = mean((product) => minutesOn(product, [resource]));
  const unitsADay = available / Math.ceil(demand.horizon / DAY) / minutes;
  const queue = bestQueue(
    unitsADay,
    mean(({ margin }) => margin!),
    holdingCost,
  );
  return Math.min(MAX_BUFFER_MINUTES, Math.round(queue * minutes));
}
