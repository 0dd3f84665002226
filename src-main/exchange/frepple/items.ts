import { tidy } from '../../../src-core/common/quantities';
import { MINUTES_A_DAY } from '../../../src-core/plant/cells/durations';
import { preferred } from './choice';
import type { Context } from './context';
import type { Recipes } from './recipes';
import { byName, type Entry, type Place } from './schema';

type Supplier = Entry<'itemSupplier'>;
export type SupplierOf = (item: string) => Supplier | undefined;

export const leadMinutesOf = ({ leadTime, hardSafetyLeadTime }: Supplier): number =>
  (leadTime ?? 0) + (hardSafetyLeadTime ?? 0);

/** Returns a function that gives an item's preferred supplier, or else that of the nearest group above it. */
export function supplierFinder(context: Context): SupplierOf {
  const { model, report } = context;
  const items = byName(model.item);
  const best = new Map<string, Supplier>();
  for (const [item, suppliers] of Map.groupBy(model.itemSupplier, (supplier) => supplier.item)) {
    const [first, ...others] = preferred(suppliers, context);
    best.set(item, first);
    for (const { at } of others)
      report.note(at, null, 'Further suppliers of an item are left out: the preferred one gives the lead time.');
  }
  return (item) => {
    let name: string | null | undefined = item;
    while (name && !best.has(name)) name = items.get(name)?.owner;
    return best.get(name ?? '');
  };
}

function stocks({ model, report }: Context): Map<string, number> {
  const totals = new Map<string, number>();
  for (const { item, onhand, at } of model.buffer) {
    if (!onhand) continue;
    if (onhand < 0) report.note(at, 'onhand', 'Negative stock is left out: it counts as none.');
    else {
      if (totals.has(item))
        report.note(at, 'onhand', 'It is added to the stock of the same item in other locations or batches.');
      totals.set(item, tidy((totals.get(item) ?? 0) + onhand));
    }
  }
  return totals;
}

/** Every other table must have been translated, since a group that one of them names is an item after all. */
export function translateItems(
  recipes: Recipes,
  families: Map<string, string>,
  supplierOf: SupplierOf,
  context: Context,
): void {
  const { model, report, output } = context;
  const { orders = [], bom = [], receipts = [] } = output.tables;
  const [listed, stock] = [byName(model.item), stocks(context)];
  const needed = new Set([...orders.map((row) => row.item), ...bom.map((row) => row.component)]);
  const used = new Set([...needed, ...recipes.keys(), ...stock.keys(), ...receipts.map((row) => row.item)]);
  const groups = new Set(model.item.map(({ owner }) => owner));

  for (const item of new Set([...listed.keys(), ...used])) {
    const [entry, ways] = [listed.get(item), recipes.get(item)];
    const note = (field: string, message: string, at: Place | undefined = entry?.at): void =>
      at && report.note(at, field, message);
    if (entry?.owner) note('owner', 'Item groups are left out: only the items in them are planned.');
    if (groups.has(item) && !used.has(item)) continue;

    const supplier = ways ? undefined : supplierOf(item);
    if (!ways && !supplier && needed.has(item)) {
      note(
        'name',
        'No operation makes it and no supplier sells it, so what stock does not cover is bought with no lead time.',
      );
    }
    const cost = entry?.cost ?? supplier?.cost ?? null;
    if (supplier?.cost && supplier.cost !== cost)
      note('cost', "The supplier's cost is left out: the item has its own.", supplier.at);
    const maxLot = (ways ?? []).reduce((least, way) => Math.min(least, way.sizeMaximum * way.yields), Infinity);
    const cells = {
      item,
      family: families.get(item) ?? null,
      stock: stock.get(item) ?? null,
      leadDays: supplier ? leadMinutesOf(supplier) / MINUTES_A_DAY : null,
      price: entry?.price ?? null,
      cost,
      maxLot: maxLot === Infinity ? null : tidy(maxLot),
    };
    output.add('items', cells, entry?.at ?? null);
  }
}
