// What might help a late order, going by its explanation. Nothing here says that it does.
import { sumOf } from '../common/lists';
import { tidy } from '../common/quantities';
import type { Span } from '../plant/calendar';
import { DAY, startOf, weekdayNumbers } from '../plant/time';
import type { Operation } from '../schedule/schedule';
import type { Action } from '../steering/action';
import type { Explainer } from './explainer';
import { rivalOf, type CauseKind, type Explanation, type Share } from './explanation';
import { overtimeOffers } from './overtime-offers';

/** One thing to do, in sizes from little to much. */
export type Lever = Action[];

const MOST_MACHINES = 3;
/** Overtime for a whole work center is offered up to this many machines. */
const LARGEST_CREW = 4;
const BUILD_UP = 3 * DAY;
const MOST_PINS = 3;
const MOST_DAYS_SOONER = 7;
const DELIVERY_DAYS = weekdayNumbers('Mon-Fri');

const sharesOfKind = ({ shares }: Explanation, kind: CauseKind): Share[] =>
  shares.filter(({ cause }) => cause.kind === kind);

const ordersInTheWay = ({ stretches }: Explanation): Set<string> =>
  new Set(stretches.flatMap(({ cause }) => rivalOf(cause)?.order ?? []));

/** Work in its way may wait for the same item, and what arrives goes to the orders in their turns. */
function boughtWithRivals({ schedule }: Explainer, explanation: Explanation, item: string): number {
  const turns = new Map(schedule.orders.map(({ order, stockTurn }) => [order, stockTurn]));
  const involved = ordersInTheWay(explanation).add(explanation.order.id);
  const purchases = schedule.purchases.filter((purchase) => purchase.item === item);
  const last = purchases.reduce((turn, { order }) => Math.max(turn, involved.has(order) ? turns.get(order)! : 0), 0);
  return tidy(sumOf(purchases, ({ order, quantity }) => (turns.get(order)! <= last ? quantity : 0)));
}

/** By whole days, to a weekday, and never by more than half the time that is left. */
function hastening(explainer: Explainer, explanation: Explanation): Lever {
  const [{ plant, tables }, first] = [explainer, explanation.stretches.at(0)];
  if (first?.cause.kind !== 'material') return [];
  const { item, source, quantity: own } = first.cause;
  const isPurchase = source === 'purchase';
  const dueAfter = (from: number): number =>
    sumOf(tables.receipts, (row) => {
      const time = row.item === item ? startOf(row.date) - plant.origin : 0;
      return time > from && time <= first.to ? row.quantity : 0;
    });
  const quantitiesFor = (to: number): number[] =>
    isPurchase ? [...new Set([own, boughtWithRivals(explainer, explanation, item)])] : [tidy(dueAfter(to))];
  const days = Math.min(MOST_DAYS_SOONER, Math.floor(first.to / 2 / DAY));
  return Array.from({ length: days }, (_, i) => first.to - (i + 1) * DAY)
    .filter((to) => DELIVERY_DAYS.includes(new Date((plant.origin + to) * 1000).getUTCDay()))
    .flatMap((to) =>
      quantitiesFor(to).map((quantity) => ({
        kind: 'hasten',
        item,
        quantity,
        to,
        order: explanation.order.id,
        isPurchase,
      })),
    );
}

/** To a weight above all in its way, so that the next search does not put it back. It may also win the order stock. */
function expediting({ plant }: Explainer, explanation: Explanation): Lever[] {
  const [{ order }, rivals] = [explanation, ordersInTheWay(explanation)];
  const heaviest = plant.orders.reduce((most, { id, weight }) => Math.max(most, rivals.has(id) ? weight : 0), 0);
  return [[{ kind: 'expedite', order: order.id, weight: Math.floor(Math.max(order.weight, heaviest)) + 1 }]];
}

/** Its own pins together, since one left would still hold it, and singly those of the work in its way. */
function unpinning(explainer: Explainer, { chain, stretches }: Explanation): Lever[] {
  const pinned = (operations: Operation[]): Operation[] => operations.filter((each) => explainer.isPinned(each));
  const rivals = pinned([...new Set(stretches.flatMap(({ cause }) => rivalOf(cause)?.operation ?? []))]);
  return [pinned(chain), ...rivals.slice(-MOST_PINS).map((operation) => [operation])]
    .filter((operations) => operations.length > 0)
    .map((operations) => [{ kind: 'unpin', operations: operations.map(({ job, step }) => ({ job, step })) }]);
}

/** When more hours on a machine could help: where it is closed, and while its queue was building up. */
function usefulTime({ stretches }: Explanation, machine: string): Span[] {
  return stretches.flatMap(({ from, to, cause }): Span[] => {
    if (cause.kind === 'closed' && cause.machine === machine) return [[from, to]];
    return cause.kind === 'queue' && cause.machine === machine ? [[from - BUILD_UP, to]] : [];
  });
}

/** Time that is won early tends to be lost in a later queue, so the last machines come before the most closed ones. */
function overtimeMachines(explanation: Explanation): string[] {
  const canUse = (machine: string): boolean => usefulTime(explanation, machine).length > 0;
  const last = [...new Set(explanation.chain.map(({ machine }) => machine).reverse())].filter(canUse);
  const mostClosed = sharesOfKind(explanation, 'closed').flatMap(({ parts }) => parts.map(({ name }) => name));
  return [...new Set([...last.slice(0, MOST_MACHINES), ...mostClosed.slice(0, MOST_MACHINES)])];
}

function overtime({ plant, closures }: Explainer, explanation: Explanation): Lever[] {
  return overtimeMachines(explanation).flatMap((id) => {
    const machine = plant.machines.find((each) => each.id === id)!;
    const alike = plant.machines.filter(({ workCenter }) => workCenter === machine.workCenter);
    const isCrew = alike.length > 1 && alike.length <= LARGEST_CREW;
    return Object.values(overtimeOffers(closures, machine, usefulTime(explanation, id))).map((all) => {
      const offers = [...new Map(all.map((spans) => [spans.join(), spans])).values()].filter(
        ({ length }) => length > 0,
      );
      const on = (resource: string, spans: Span[]): Action => ({
        kind: 'overtime',
        resource,
        spans: spans.map(([from, to]) => [from, to]),
      });
      // The order's other lots may be on the machines beside it.
      const wider = isCrew ? offers.slice(-1).map((spans) => on(machine.workCenter, spans)) : [];
      return [...offers.map((spans) => on(id, spans)), ...wider];
    });
  });
}

/** None for an order that is on time. */
export function leversFor(explainer: Explainer, explanation: Explanation): Lever[] {
  const { order, done } = explanation;
  if (done <= order.due) return [];
  const levers: Lever[] = [
    ...expediting(explainer, explanation),
    hastening(explainer, explanation),
    ...sharesOfKind(explanation, 'release').map((): Lever => [{ kind: 'release', order: order.id }]),
    ...unpinning(explainer, explanation),
    ...explanation.shares.map(({ cause }): Lever =>
      cause.kind === 'aid' ? [{ kind: 'add-aid', aid: cause.aid }] : [],
    ),
    ...overtime(explainer, explanation),
  ];
  return levers.filter((lever) => lever.length > 0);
}
