// The plan's purchases as a buyer places them. Moments here are wall-clock seconds since 1970.
import { quantityOf, tidy } from '../common/quantities';
import type { Row } from '../plant/tables';
import { DAY, dayOf, momentText, startOf } from '../plant/time';
import type { Schedule } from '../schedule/schedule';

export type Urgency = 'overdue' | 'today' | 'later';

/** All of one item that has to be ordered by one day. */
export interface PurchaseLine {
  /** Stays the same while the item and the day do. */
  key: string;
  item: string;
  quantity: number;
  orderBy: number;
  /** When the first of it is needed. */
  arrives: number;
  orders: string[];
  urgency: Urgency;
}

export function urgencyOf(orderBy: number, today: string): Urgency {
  const days = Math.floor((orderBy - startOf(today)) / DAY);
  return days < 0 ? 'overdue' : days === 0 ? 'today' : 'later';
}

/** The most urgent first. */
export function purchaseLines({ origin, purchases }: Schedule, today: string): PurchaseLine[] {
  const groups = Map.groupBy(
    purchases.toSorted((a, b) => a.orderBy - b.orderBy),
    ({ item, orderBy }) => `${Math.floor((origin + orderBy) / DAY)} ${item}`,
  );
  return [...groups].map(([key, own]) => ({
    key,
    item: own[0].item,
    quantity: tidy(quantityOf(own)),
    orderBy: origin + own[0].orderBy,
    arrives: origin + own[0].arrives,
    orders: [...new Set(own.map(({ order }) => order))],
    urgency: urgencyOf(origin + own[0].orderBy, today),
  }));
}

/** When a line arrives if it is ordered today, or at the plan start if that is still to come. */
export const arrivalIfOrdered = (line: PurchaseLine, origin: number, today: string): number =>
  Math.max(origin, startOf(today)) + line.arrives - line.orderBy;

/** An item has one receipt a moment, so what arrives together is added up. */
export function withReceipts(
  receipts: Row<'receipts'>[],
  ordered: { item: string; quantity: number; arrives: number }[],
): Row<'receipts'>[] {
  const rows = [...receipts];
  const places = new Map(rows.map(({ item, date }, index) => [`${startOf(date)} ${item}`, index]));
  for (const { item, quantity, arrives } of ordered) {
    const index = places.get(`${arrives} ${item}`) ?? rows.length;
    places.set(`${arrives} ${item}`, index);
    const row = rows[index] ?? { item, date: arrives % DAY === 0 ? dayOf(arrives) : momentText(arrives), quantity: 0 };
    rows[index] = { ...row, quantity: tidy(row.quantity + quantity) };
  }
  return rows;
}
