// The ways of looking at an allocation. All but `dailyPlan` are of its whole units.
import { sumOf } from '../common/lists';
import { quantityOf, settled, tidy } from '../common/quantities';
import { DAY, dayOf } from '../plant/time';
import { pairKey, type Allocation, type DayQuantity, type ItemAllocation, type ItemPair, type Lot } from './allocation';

export const momentOfDay = ({ firstDay }: Allocation, day: number): number => firstDay + day * DAY;

/** Writes a day as `2027-01-04`, and works each out only once. */
export function dateNamer(allocation: Allocation): (day: number) => string {
  const dates: string[] = [];
  return (day) => (dates[day] ??= dayOf(momentOfDay(allocation, day)));
}

const madeIn = (lots: Lot[]): number => tidy(quantityOf(lots));

export type DayLine = Omit<Lot, 'order'> & { orders: string[] };

/** What each machine makes of each item on each day. */
export function dailyPlan(lots: Lot[]): DayLine[] {
  return [...Map.groupBy(lots, (lot) => `${lot.day} ${pairKey(lot)}`).values()].map((own) => {
    const [{ day, item, machine }, minutes] = [own[0], sumOf(own, (lot) => lot.minutes)];
    return { day, item, machine, quantity: madeIn(own), minutes, orders: own.map(({ order }) => order) };
  });
}

export interface PairUse extends ItemPair {
  item: string;
  quantity: number;
  /** Its Tooling cost is paid. */
  isNewTooling: boolean;
}

/** Every machine that each item may run on, item by item. */
export function pairUses({ items, whole }: Allocation): PairUse[] {
  const lots = Map.groupBy(whole.lots, pairKey);
  return items.flatMap(({ item, pairs }) =>
    pairs.map((pair) => {
      const quantity = madeIn(lots.get(pairKey({ item, ...pair })) ?? []);
      return { ...pair, item, quantity, isNewTooling: pair.toolingCost > 0 && (quantity > 0 || pair.rule === 'force') };
    }),
  );
}

export const newTooling = (allocation: Allocation): PairUse[] => pairUses(allocation).filter((use) => use.isNewTooling);

export interface MachineLoad {
  machine: string;
  /** In minutes, by day. */
  capacity: number[];
  load: number[];
}

export function machineLoads({ machines, whole }: Allocation): MachineLoad[] {
  const loads = new Map(machines.map(({ machine, capacity }) => [machine, capacity.map(() => 0)]));
  for (const { machine, day, minutes } of whole.lots) loads.get(machine)![day] += minutes;
  return machines.map((each) => ({ ...each, load: loads.get(each.machine)! }));
}

const FULL_SHARE = 0.99;

export const isFull = ({ capacity, load }: MachineLoad, day: number): boolean =>
  capacity[day] > 0 && load[day] >= FULL_SHARE * capacity[day];

/** Over all the days. */
export function loadShareOf({ capacity, load }: MachineLoad): number {
  const [available, used] = [capacity, load].map((minutes) => sumOf(minutes, (each) => each));
  return available > 0 ? used / available : 0;
}

export interface StockDay {
  day: number;
  made: number;
  received: number;
  due: number;
  /** At the end of the day. Below 0: what is owed. */
  stock: number;
}

/** The days on which something happens to the item. `lots` are its own. */
function stockDays(item: ItemAllocation, lots: Lot[], days: number): StockDay[] {
  const byDay = new Map<number, StockDay>();
  function add(field: 'made' | 'received' | 'due', moves: DayQuantity[]): void {
    for (const { day, quantity } of moves.filter((move) => move.day < days)) {
      if (!byDay.has(day)) byDay.set(day, { day, made: 0, received: 0, due: 0, stock: 0 });
      byDay.get(day)![field] = tidy(byDay.get(day)![field] + quantity);
    }
  }
  add('made', lots);
  add('received', item.receipts);
  add('due', item.orders);
  let { stock } = item;
  return [...byDay.values()]
    .sort((a, b) => a.day - b.day)
    .map((each) => {
      stock += each.made + each.received - each.due;
      return { ...each, stock: settled(stock) };
    });
}

/** By item. */
export function projectedStock({ items, whole, days }: Allocation): Map<string, StockDay[]> {
  const lots = Map.groupBy(whole.lots, ({ item }) => item);
  return new Map(items.map((item) => [item.item, stockDays(item, lots.get(item.item) ?? [], days)]));
}
