// Kang's inventory formulation: a column for what each pair makes on each day, and one for each day's stock.
import { sumOf } from '../../common/lists';
import type { Term } from '../../solver/linear-model';
import type { Flow, Question } from '../question';
import { ModelFrame, SOLVER_DUST, type Formulation } from './formulation';

interface Making {
  pair: number;
  day: number;
  column: number;
}

/**
 * A cap on stock keeps production from being early only if what is due first may also be made first. A Release can
 * break that, so an item's demands are put into as many such queues as it takes, each with a stock of its own.
 */
function queuesOf({ demands }: Question, own: number[]): number[][] {
  const queues: number[][] = [];
  for (const demand of own.toSorted((a, b) => demands[a].due - demands[b].due || demands[a].first - demands[b].first)) {
    const queue = queues.find((each) => demands[each.at(-1)!].first <= demands[demand].first);
    if (queue) queue.push(demand);
    else queues.push([demand]);
  }
  return queues;
}

function addQueue(question: Question, frame: ModelFrame, queue: number[]): Making[] {
  const [{ demands, pairs, capacity }, { model }] = [question, frame];
  const item = question.items[demands[queue[0]].item];
  const quantityOf = (some: number[]): number => sumOf(some, (demand) => demands[demand].quantity);
  const makings: Making[] = [];
  let carried: Term[] = [];
  for (let day = demands[queue[0]].first; day <= demands[queue.at(-1)!].due; day++) {
    const made: Term[] = [];
    for (const pair of item.pairs) {
      const { machine, minutes, unitCost, rule } = pairs[pair];
      if (rule === 'forbid' || capacity[machine][day] === 0) continue;
      const column = frame.addProduction(pair, day, unitCost);
      if (minutes > 0) frame.link(pair, [column], capacity[machine][day] / minutes);
      makings.push({ pair, day, column });
      made.push([column, 1]);
    }
    const due = queue.filter((demand) => demands[demand].due === day);
    const coming = queue.filter((demand) => demands[demand].first <= day && day < demands[demand].due);
    const [needed, most] = [quantityOf(due), quantityOf(coming)];
    const stock = model.addColumn({ cost: item.holdingCost, upper: most });
    model.addRow([...carried, ...made, ...frame.shortTerms(due), [stock, -1]], { lower: needed, upper: needed });
    if (frame.short.length > 0) model.addRow([[stock, 1], ...frame.shortTerms(coming)], { upper: most });
    carried = [[stock, 1]];
  }
  for (const [pair, own] of Map.groupBy(makings, (making) => making.pair)) {
    const columns = own.map(({ column }) => column);
    frame.link(pair, columns, quantityOf(queue));
  }
  return makings;
}

/** What is made first goes to what is due first. */
function pegged(question: Question, frame: ModelFrame, queue: number[], made: Making[], values: Float64Array): Flow[] {
  const flows: Flow[] = [];
  const lots = made
    .filter(({ pair, column }) => frame.makes(values, pair, column))
    .map(({ pair, day, column }) => ({ pair, day, left: values[column] }));
  let at = 0;
  for (const demand of queue) {
    const { first, due, quantity } = question.demands[demand];
    let missing = quantity - (values[frame.short[demand]] ?? 0);
    while (missing > SOLVER_DUST && at < lots.length && lots[at].day <= due) {
      const { pair, day, left } = lots[at];
      const taken = day < first ? 0 : Math.min(missing, left);
      if (taken > SOLVER_DUST) flows.push({ demand, pair, day, quantity: taken });
      missing -= taken;
      if (day < first || (lots[at].left -= taken) <= SOLVER_DUST) at++;
    }
  }
  return flows;
}

export function inventoryModel(question: Question, shortfall: number): Formulation {
  const { items, demands } = question;
  const frame = new ModelFrame(question, shortfall);
  const hasDays = (demand: number): boolean => demands[demand].first <= demands[demand].due;
  frame.short.forEach((column, demand) => {
    if (!hasDays(demand)) frame.model.columns[column].lower = demands[demand].quantity;
  });
  const queues = items.flatMap((item) => queuesOf(question, item.demands.filter(hasDays)));
  const makings = queues.map((queue) => addQueue(question, frame, queue));
  frame.addCapacityRows();
  return {
    model: frame.model,
    flowsOf: (values) => queues.flatMap((queue, at) => pegged(question, frame, queue, makings[at], values)),
  };
}
