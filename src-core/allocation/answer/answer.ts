// Puts a search's flows into the plant's words.
import { sumOf } from '../../common/lists';
import { tidy } from '../../common/quantities';
import type { Allocation, ItemAllocation, Outcome } from '../allocation';
import { dueDayOf, type Asked } from '../ask';
import { dayAt, startOfDay } from '../free-work';
import { costsOf, totalOf, type Flow, type Question } from '../question';
import { shortfallOf } from './find-shortfall';
import { noticesOf, roundingNotices } from './notices';
import { inWholeUnits } from './whole-units';

function outcomeOf(question: Question, flows: Flow[]): Outcome {
  const { items, pairs, demands, machines } = question;
  const inTurn = (a: Flow, b: Flow): number =>
    a.day - b.day ||
    pairs[a.pair].machine - pairs[b.pair].machine ||
    a.pair - b.pair ||
    demands[a.demand].due - demands[b.demand].due ||
    a.demand - b.demand;
  const lots = flows.toSorted(inTurn).map(({ demand, pair, day, quantity }) => ({
    order: demands[demand].order,
    item: items[pairs[pair].item].id,
    machine: machines[pairs[pair].machine],
    day,
    quantity,
    minutes: quantity * pairs[pair].minutes,
  }));
  return { lots, costs: costsOf(question, flows), shortfall: shortfallOf(question, flows) };
}

function itemsOf({ plant, netting, question }: Asked): ItemAllocation[] {
  const { pairs, demands, machines, days } = question;
  const byItem = Map.groupBy(netting, ({ order }) => order.item.id);
  return question.items.map(({ id, step, stepCount, ...own }) => {
    const nets = byItem.get(id)!;
    const { stock, receipts, daysEarly } = nets[0].order.item;
    const demand = tidy(sumOf(own.demands, (at) => demands[at].quantity));
    const jobs = nets.flatMap((net) => net.jobs).filter(({ item }) => item.id === id);
    const coming = sumOf(jobs, ({ name, quantity }) => quantity - (plant.issued.get(name ?? '')?.handedOver ?? 0));
    return {
      item: id,
      step,
      stepCount,
      daysEarly: daysEarly === Infinity ? null : daysEarly,
      demand,
      pairs: own.pairs.map((at) => {
        const { machine, minutes, unitCost, toolingCost, rule } = pairs[at];
        return { machine: machines[machine], minutes, unitCost, toolingCost, rule };
      }),
      stock: tidy(stock + tidy(coming) - demand),
      receipts: receipts.map(({ time, quantity }) => ({ day: dayAt(plant, time), quantity })),
      orders: nets.map(({ order }) => ({ day: dueDayOf(plant, order, days), quantity: order.quantity })),
    };
  });
}

/** Works out once what does not depend on the plan, since a search shows many. */
export function answerer(asked: Asked): (flows: Flow[], bound: number) => Allocation {
  const { plant, question } = asked;
  const [items, notices] = [itemsOf(asked), noticesOf(asked)];
  const machines = question.machines.map((machine, at) => ({ machine, capacity: question.capacity[at] }));
  return (flows, bound) => {
    const [exact, rounded] = [outcomeOf(question, flows), inWholeUnits(question, flows)];
    const cost = totalOf(exact.costs);
    const fractions = Map.groupBy(
      rounded.lots.filter(({ demand, quantity }) => rounded.exact.has(demand) && !Number.isInteger(tidy(quantity))),
      ({ demand }) => question.demands[demand].order,
    );
    const unrounded = [...fractions.keys()];
    return {
      firstDay: plant.origin + startOfDay(plant, 0),
      days: question.days,
      machines,
      items,
      cost,
      bound: Math.min(cost, bound),
      exact,
      whole: outcomeOf(question, rounded.lots),
      unrounded,
      notices: [...notices, ...roundingNotices(unrounded)],
    };
  };
}
