// Reads a plant as an allocation's question.
import { quantityOf, tidy } from '../common/quantities';
import { netOrders, plainRecipe } from '../netting/net-orders';
import { type NetJob, type NetOrder } from '../netting/netted';
import { LIMITS, withCommas } from '../plant/limits';
import type { Item, Option, Order, Plant } from '../plant/model';
import { InputError } from '../plant/problems';
import { HORIZON, HORIZON_DAYS } from '../plant/time';
import { bookingsOf, dayAt, freeJobs, freeMinutes, ruleOf } from './free-work';
import type { Demand, Question } from './question';

/** The days of a plant in which no order has a Due. */
const UNDATED_DAYS = 31;
/** As a share of the greatest. An order of no weight is still made if there is room. */
const LEAST_WEIGHT = 1e-4;

export interface Asked {
  plant: Plant;
  netting: NetOrder[];
  question: Question;
}

interface Wanted {
  order: Order;
  jobs: NetJob[];
}

/** A Due beyond all that is ever planned, such as 9999-12-31, stands for none. */
export const isDated = ({ due }: Order): boolean => due <= HORIZON;

/** A Due at midnight belongs to the day that ends then. */
export const dueDayOf = (plant: Plant, order: Order, days: number): number =>
  isDated(order) ? Math.max(0, dayAt(plant, order.due - 1)) : days - 1;

function dayCount(plant: Plant, wanted: Wanted[]): number {
  const dated = plant.orders.filter(isDated);
  const lastDue = dated.reduce((last, order) => Math.max(last, dueDayOf(plant, order, 0)), 0);
  const undated = wanted.filter(({ order }) => !isDated(order));
  const lastRelease = undated.reduce((last, { order }) => Math.max(last, dayAt(plant, order.release)), 0);
  const isOpenEnded = dated.length === 0 || lastRelease > lastDue;
  return Math.min(HORIZON_DAYS + 1, isOpenEnded ? lastRelease + UNDATED_DAYS : lastDue + 1);
}

/** A step with nothing but a Fixed min would take no time at all, so that is spread over the units of its jobs. */
function minutesOf({ runMinutes, fixedMinutes }: Option, jobs: NetJob[]): number {
  return runMinutes > 0 ? runMinutes : (fixedMinutes * jobs.length) / quantityOf(jobs);
}

function refuseIfTooManyChances({ items, pairs, demands, capacity }: Question): void {
  const openBefore = capacity.map((minutes) => {
    let count = 0;
    return [0, ...minutes.map((each) => (count += Number(each > 0)))];
  });
  let chances = 0;
  for (const { item, machine, rule } of pairs) {
    for (const demand of rule === 'forbid' ? [] : items[item].demands) {
      const { first, due } = demands[demand];
      if (first <= due) chances += openBefore[machine][due + 1] - openBefore[machine][first];
    }
    if (chances <= LIMITS.allocationChances) continue;
    const message = `Too large to allocate: the orders have more than ${withCommas(LIMITS.allocationChances)} choices of a machine and a day. Give the items fewer Days early, or leave out the orders that are due last.`;
    throw new InputError([{ table: 'items', column: 'Days early', message }]);
  }
}

function refuseIfTooLong(plant: Plant, machines: number, days: number): void {
  if (machines * days <= LIMITS.allocationMachineDays) return;
  const reach = (order: Order): number => (isDated(order) ? order.due : order.release);
  const last = plant.orders.reduce((a, b) => (reach(b) > reach(a) ? b : a));
  const message = `Too large to allocate: order ${last.id} makes it ${withCommas(days)} days on ${withCommas(machines)} machines, and the limit is ${withCommas(LIMITS.allocationMachineDays)} machine-days.`;
  throw new InputError([{ table: 'orders', index: last.index, column: isDated(last) ? 'Due' : 'Release', message }]);
}

/** `moreDaysEarly` is added to every item's Days early. Throws an InputError if the plant is too large. */
export function ask(plant: Plant, moreDaysEarly = 0): Asked {
  const netting = netOrders(plant, plainRecipe(plant));
  const wanted = netting
    .map((net): Wanted => ({ order: net.order, jobs: freeJobs(plant, net) }))
    .filter(({ jobs }) => quantityOf(jobs) > 0);
  const byItem = [...Map.groupBy(wanted, ({ order }): Item => order.item)].sort(([a], [b]) => a.index - b.index);
  const used = new Set(byItem.flatMap(([item]) => item.steps[0].options.map(({ machine }) => machine)));
  const [machines, days] = [plant.machines.filter((machine) => used.has(machine)), dayCount(plant, wanted)];
  refuseIfTooLong(plant, machines.length, days);

  const bookings = Map.groupBy(bookingsOf(plant, netting), ({ machine }) => machine);
  const capacity = machines.map((machine) => freeMinutes(plant, machine, bookings.get(machine) ?? [], days));
  const question: Question = {
    days,
    machines: machines.map(({ id }) => id),
    capacity,
    items: [],
    pairs: [],
    demands: [],
  };
  const places = new Map(machines.map((machine, place) => [machine, place]));
  const heaviest = wanted.reduce((most, { order }) => Math.max(most, order.weight), 0) || 1;
  function demandOf({ order, jobs }: Wanted, item: number): Demand {
    const [due, released] = [dueDayOf(plant, order, days), dayAt(plant, order.release)];
    const first = Math.max(released, due - Math.floor(order.item.daysEarly + moreDaysEarly));
    const [quantity, weight] = [tidy(quantityOf(jobs)), Math.max(LEAST_WEIGHT, order.weight / heaviest)];
    return { order: order.id, item, quantity, first, due, released, weight };
  }

  byItem.forEach(([made, own], item) => {
    const { id, steps, holdingCost, maxLot } = made;
    const jobs = own.flatMap((each) => each.jobs);
    const pairs = steps[0].options.map((option) => {
      const { machine, unitCost, toolingCost } = option;
      const [rule, minutes] = [ruleOf(made, machine), minutesOf(option, jobs)];
      return question.pairs.push({ item, machine: places.get(machine)!, minutes, unitCost, toolingCost, rule }) - 1;
    });
    const demands = own.map((each) => question.demands.push(demandOf(each, item)) - 1);
    question.items.push({ id, step: steps[0].number, stepCount: steps.length, holdingCost, maxLot, pairs, demands });
  });
  refuseIfTooManyChances(question);
  return { plant, netting, question };
}
