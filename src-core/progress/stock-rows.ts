// Writing stock and receipts back to their tables.
import { addTo } from '../common/lists';
import { dustOf, tidy } from '../common/quantities';
import { blankRow } from '../plant/columns';
import type { PlantTables, Row } from '../plant/tables';

/** By item. */
export type Quantities = Map<string, number>;

export const stockOf = ({ items }: PlantTables): Quantities => new Map(items.map((row) => [row.item, row.stock ?? 0]));

/** An item that has stock but no row gets one. */
export function withStock(tables: PlantTables, stock: Quantities): PlantTables {
  const unwritten = new Map(
    [...stock].map(([item, quantity]) => [item, quantity > dustOf(0) ? tidy(quantity) : 0] as const),
  );
  const items = tables.items.map((row) => {
    const quantity = unwritten.get(row.item);
    unwritten.delete(row.item);
    return quantity === undefined || quantity === (row.stock ?? 0) ? row : { ...row, stock: quantity };
  });
  for (const [item, quantity] of unwritten) {
    if (quantity > 0) items.push({ ...(blankRow('items') as Row<'items'>), item, stock: quantity });
  }
  return withRows(tables, 'items', items);
}

/** Takes those quantities out of the receipts, earliest first. */
export function withoutReceived(tables: PlantTables, received: Quantities): PlantTables {
  const [open, left] = [new Map(received), new Map<Row<'receipts'>, number>()];
  for (const row of tables.receipts.toSorted((a, b) => a.date.localeCompare(b.date))) {
    const taken = Math.min(row.quantity, open.get(row.item) ?? 0);
    if (taken <= dustOf(0)) continue;
    addTo(open, row.item, -taken);
    left.set(row, tidy(row.quantity - taken));
  }
  const receipts = tables.receipts.flatMap((row) => {
    const quantity = left.get(row);
    return quantity === undefined ? row : quantity > dustOf(row.quantity) ? { ...row, quantity } : [];
  });
  return withRows(tables, 'receipts', receipts);
}

/** The same tables if the rows are the same ones. */
export function withRows<Name extends keyof PlantTables>(
  tables: PlantTables,
  name: Name,
  rows: PlantTables[Name],
): PlantTables {
  const isSame = rows.length === tables[name].length && rows.every((row, index) => row === tables[name][index]);
  return isSame ? tables : { ...tables, [name]: rows };
}
