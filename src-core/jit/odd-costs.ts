import { sumOf } from '../common/lists';
import { listed } from '../common/name-list';
import type { Item, Plant } from '../plant/model';

/** Rounded costs may fall a little short of their components'. */
const TOLERANCE = 0.9;

/** Such an item would be cheaper made early, which a just-in-time plan never tries. Mostly its cost was left out. */
const costsLessThanItsParts = ({ kind, holdingCost, draws }: Item): boolean =>
  kind === 'made' &&
  holdingCost <
    TOLERANCE * sumOf(draws, ({ item, quantity }) => (item.kind === 'made' ? quantity * item.holdingCost : 0));

export function oddCostWarning({ items }: Plant): string | null {
  const odd = items.filter(costsLessThanItsParts).map(({ id }) => id);
  if (odd.length === 0) return null;
  return `The Holding cost of ${listed(odd)} is below that of what goes into it, so an earlier plan may seem cheaper. Check that column.`;
}
