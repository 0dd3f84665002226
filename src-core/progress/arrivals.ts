// What the passing of time does to purchases and receipts.
import { addTo } from '../common/lists';
import { dustOf, tidy } from '../common/quantities';
import { netOrders } from '../netting/net-orders';
import { takeFrom } from '../netting/supplies';
import type { Plant } from '../plant/model';
import type { PlantTables, Row } from '../plant/tables';
import { momentText, startOf } from '../plant/time';
import { recipeOf } from '../schedule/following/from-schedule';
import type { Schedule } from '../schedule/schedule';
import { stockOf, withRows, withStock, type Quantities } from './stock-rows';

type ReceiptRow = Row<'receipts'>;

/**
 * The purchases of `basis` that had to be placed from `from` until before `to`, as far as the plant still has to buy
 * their items. What has been drawn without stock is taken to have come from them.
 */
export function placedPurchases(
  plant: Plant,
  working: Schedule,
  basis: Schedule,
  from: number,
  to: number,
): ReceiptRow[] {
  const needed: Quantities = new Map();
  for (const { purchases } of netOrders(plant, recipeOf(plant, working))) {
    for (const { item, quantity } of purchases) addTo(needed, item.id, quantity);
  }
  const used = new Map([...plant.overdrafts].map(([item, { unexplained }]) => [item.id, unexplained]));
  const passed = basis.purchases.filter(({ orderBy }) => from <= basis.origin + orderBy && basis.origin + orderBy < to);
  return [...Map.groupBy(passed, (purchase) => purchase.item)].flatMap(([item, own]) => {
    const parcels = own.map(({ arrives, quantity }) => ({ time: basis.origin + arrives, quantity }));
    parcels.sort((a, b) => a.time - b.time);
    takeFrom(parcels, used.get(item) ?? 0);
    return takeFrom(parcels, needed.get(item) ?? 0).map(({ time, quantity }) => ({
      item,
      date: momentText(time),
      quantity: tidy(quantity),
    }));
  });
}

/** Rows with the same item and date add up. */
export function withMoreReceipts(tables: PlantTables, added: ReceiptRow[]): PlantTables {
  const byKey = Map.groupBy([...tables.receipts, ...added], ({ item, date }) => `${date} ${item}`);
  const receipts = [...byKey.values()].map((same) =>
    same.reduce((sum, row) => ({ ...sum, quantity: tidy(sum.quantity + row.quantity) })),
  );
  return withRows(tables, 'receipts', receipts);
}

export const hasArrived = ({ date }: ReceiptRow, moment: number): boolean => startOf(date) <= moment;

/** Takes the receipts up to that moment out of their table and, unless Stock has them already, into stock. */
export function withArrivals(tables: PlantTables, moment: number, isCounted: boolean): PlantTables {
  const stock = stockOf(tables);
  const receipts = tables.receipts.filter((row) => {
    if (!hasArrived(row, moment)) return true;
    if (!isCounted && row.quantity > dustOf(0)) addTo(stock, row.item, row.quantity);
    return false;
  });
  return withStock(withRows(tables, 'receipts', receipts), stock);
}
