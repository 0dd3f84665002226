// What Kang's two mixed-integer models share: the tooling columns, the capacity rows and the limit on shortfall.
import { appendTo } from '../../common/lists';
import { LinearModel, type Term } from '../../solver/linear-model';
import { isChoice, type Flow, type Question } from '../question';

/** A solver's quantities below this are its rounding errors. */
export const SOLVER_DUST = 1e-6;

export interface Formulation {
  /** Its objective leaves out the tooling of forced pairs. */
  model: LinearModel;
  flowsOf(values: Float64Array): Flow[];
}

export class ModelFrame {
  readonly model = new LinearModel('minimize');
  /** By pair: its binary column, if its tooling is a choice. */
  readonly tooled: (number | undefined)[];
  /** By demand: the column of what it is short of, if anything has to be short. */
  readonly short: number[];
  private readonly loads = new Map<number, Term[]>();

  /** `shortfall` is the least there can be, in units times their weights. */
  constructor(
    private readonly question: Question,
    shortfall: number,
  ) {
    const { pairs, demands } = question;
    this.tooled = pairs.map((pair) =>
      isChoice(pair) ? this.model.addColumn({ cost: pair.toolingCost, upper: 1, isInteger: true }) : undefined,
    );
    this.short = shortfall > 0 ? demands.map(({ quantity }) => this.model.addColumn({ upper: quantity })) : [];
    const least = demands.reduce((lowest, { weight }) => Math.min(lowest, weight), 1);
    const terms = this.short.map((column, demand): Term => [column, demands[demand].weight / least]);
    if (shortfall > 0) this.model.addRow(terms, { upper: (shortfall / least) * (1 + 1e-11) });
  }

  /** A quantity that the pair makes that day. Returns its column. */
  addProduction(pair: number, day: number, cost: number): number {
    const { machine, minutes } = this.question.pairs[pair];
    const [column, key] = [this.model.addColumn({ cost }), machine * this.question.days + day];
    if (minutes > 0) appendTo(this.loads, key, [column, minutes]);
    return column;
  }

  /** The columns add up to no more than `most`, and to nothing unless the pair is tooled. */
  link(pair: number, columns: number[], most: number): void {
    const tooled = this.tooled[pair];
    if (tooled === undefined || columns.length === 0) return;
    this.model.addRow([...columns.map((column): Term => [column, 1]), [tooled, -most]], { upper: 0 });
  }

  shortTerms(demands: number[]): Term[] {
    return this.short.length > 0 ? demands.map((demand) => [this.short[demand], 1]) : [];
  }

  addCapacityRows(): void {
    const { capacity, days } = this.question;
    for (const [key, terms] of this.loads)
      this.model.addRow(terms, { upper: capacity[Math.floor(key / days)][key % days] });
  }

  /** A solver counts a binary as 0 within a tolerance, which lets a trickle through. */
  makes(values: Float64Array, pair: number, column: number): boolean {
    const tooled = this.tooled[pair];
    return values[column] > SOLVER_DUST && (tooled === undefined || values[tooled] > 0.5);
  }
}
