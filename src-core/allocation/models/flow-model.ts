// Kang's flow formulation: a column for what each pair makes on each day for each demand.
import type { Term } from '../../solver/linear-model';
import { eachChance, madeOf, unitCostOf, type Flow, type Question } from '../question';
import { ModelFrame, type Formulation } from './formulation';

export interface FlowModel extends Formulation {
  /** A plan as the model's columns, for the solver to start from. */
  valuesOf(flows: Flow[]): number[];
}

export function flowModel(question: Question, shortfall: number): FlowModel {
  const { pairs, demands, days } = question;
  const frame = new ModelFrame(question, shortfall);
  const chances: (Omit<Flow, 'quantity'> & { column: number })[] = [];
  const supplies = demands.map((_, demand): Term[] => frame.shortTerms([demand]));
  for (const pair of pairs.keys()) {
    const first = chances.length;
    eachChance(question, pair, (demand, day) => {
      const column = frame.addProduction(pair, day, unitCostOf(question, demand, pair, day));
      chances.push({ demand, pair, day, column });
      supplies[demand].push([column, 1]);
    });
    for (const [demand, own] of Map.groupBy(chances.slice(first), (chance) => chance.demand)) {
      const columns = own.map(({ column }) => column);
      frame.link(pair, columns, demands[demand].quantity);
    }
  }
  demands.forEach(({ quantity }, demand) => frame.model.addRow(supplies[demand], { lower: quantity, upper: quantity }));
  frame.addCapacityRows();

  const keyOf = ({ demand, pair, day }: Omit<Flow, 'quantity'>): number => (demand * pairs.length + pair) * days + day;
  return {
    model: frame.model,
    flowsOf: (values) =>
      chances
        .filter(({ pair, column }) => frame.makes(values, pair, column))
        .map(({ column, ...chance }) => ({ ...chance, quantity: values[column] })),
    valuesOf(flows) {
      const values = frame.model.columns.map(() => 0);
      const quantities = new Map(flows.map((flow) => [keyOf(flow), flow.quantity]));
      for (const chance of chances) values[chance.column] = quantities.get(keyOf(chance)) ?? 0;
      for (const { pair } of flows) if (frame.tooled[pair] !== undefined) values[frame.tooled[pair]] = 1;
      const made = madeOf(question, flows);
      frame.short.forEach((column, demand) => (values[column] = Math.max(0, demands[demand].quantity - made[demand])));
      return values;
    },
  };
}
