// The worth of the stock that a plan uses, over time. Work in progress counts from its job's first run.
import { addTo, sumOf } from '../common/lists';
import { quantityOf } from '../common/quantities';
import { stockMoves, type Move } from '../insight/stock';
import type { Item, Plant } from '../plant/model';
import type { Schedule } from '../schedule/schedule';

/** `value`: at Cost. `holding`: what made items cost to hold for a day. `units`: how many made items there are. */
export type StockMeasure = 'value' | 'holding' | 'units';

export interface StockCurve {
  /** Each level lasts from its time until the next. The first time is 0. */
  times: number[];
  levels: number[];
}

/** Those that the plant has figures for, the most telling first. */
export function measuresOf({ items }: Plant): StockMeasure[] {
  const measures: StockMeasure[] = [];
  if (items.some(({ cost }) => cost)) measures.push('value');
  if (items.some(({ kind, holdingCost }) => kind === 'made' && holdingCost > 0)) measures.push('holding');
  return measures.length > 0 ? measures : ['units'];
}

function unitWorth(measure: StockMeasure): (item: Item) => number {
  if (measure !== 'value') return (item) => (item.kind !== 'made' ? 0 : measure === 'units' ? 1 : item.holdingCost);
  const known = new Map<Item, number>();
  return function valueOf(item): number {
    if (!known.has(item)) known.set(item, item.cost ?? sumOf(item.draws, (draw) => draw.quantity * valueOf(draw.item)));
    return known.get(item)!;
  };
}

export function stockCurve(plant: Plant, schedule: Schedule, measure: StockMeasure): StockCurve {
  const worthOf = unitWorth(measure);
  const dues = new Map(plant.orders.map(({ id, due }) => [id, due === Infinity ? 0 : due]));
  const begins = new Map<string, number>();
  for (const { job, start } of schedule.operations) if (!begins.has(job)) begins.set(job, start);
  function timeOf({ kind, time, order, operation }: Move): number {
    if (kind === 'delivery') return Math.max(time, dues.get(order!)!);
    // A job's value includes all its components, so they must not count a second time until they are drawn.
    return kind === 'output' || (kind === 'draw' && measure === 'value') ? begins.get(operation!.job)! : time;
  }

  const changes = new Map([[0, 0]]);
  for (const [item, moves] of stockMoves(plant, schedule)) {
    const add = (time: number, quantity: number): void => addTo(changes, Math.max(0, time), quantity * worthOf(item));
    // The oldest units are used first, and those that nothing uses are the same in every plan.
    let unused = item.stock + quantityOf(moves);
    function used(quantity: number): number {
      const spare = Math.max(0, Math.min(quantity, unused));
      unused -= spare;
      return quantity - spare;
    }
    for (const move of moves.toReversed())
      add(timeOf(move), move.kind === 'receipt' ? used(move.quantity) : move.quantity);
    add(0, used(item.stock));
  }
  const times = [...changes.keys()].sort((a, b) => a - b);
  let level = 0;
  return { times, levels: times.map((time) => Math.max(0, (level += changes.get(time)!))) };
}

export const peakOf = ({ levels }: StockCurve): number => levels.reduce((most, level) => Math.max(most, level), 0);

/** In its measure's unit, times seconds. */
export const areaOf = ({ times, levels }: StockCurve): number =>
  times.reduce((sum, time, i) => (i === 0 ? 0 : sum + levels[i - 1] * (time - times[i - 1])), 0);
