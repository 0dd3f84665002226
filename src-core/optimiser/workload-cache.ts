import { netOrders, type Recipe } from '../netting/net-orders';
import { type NetOrder } from '../netting/netted';
import type { Catalogue } from '../shop/catalogue';
import { AimedWorkload } from './aimed-workload';
import type { Problem } from './problem';

const sameList = (a: readonly unknown[] | Float64Array = [], b: ArrayLike<unknown> = []): boolean =>
  a.length === b.length && a.every((value, i) => value === b[i]);

export const sameRecipe = (a: Recipe, b: Recipe): boolean =>
  sameList(a.stockTurns, b.stockTurns) &&
  sameList(a.jobLimits, b.jobLimits) &&
  sameList(a.buysAhead, b.buysAhead) &&
  sameList(a.starts, b.starts) &&
  (a.lots === b.lots || JSON.stringify(a.lots) === JSON.stringify(b.lots));

/** Keeps the last recipe's workload, since most plans in a row share one. */
export class WorkloadCache {
  private last?: { recipe: Recipe; workload: AimedWorkload };

  constructor(
    readonly problem: Problem,
    readonly catalogue: Catalogue,
  ) {}

  /** `netting` is the recipe's, if the caller has it already. */
  of(recipe: Recipe, netting?: NetOrder[]): AimedWorkload {
    if (!this.last || !sameRecipe(this.last.recipe, recipe)) {
      this.forget();
      netting ??= netOrders(this.problem.plant, recipe);
      this.last = { recipe, workload: new AimedWorkload(this.problem, this.catalogue, netting) };
    }
    return this.last.workload;
  }

  /** Lets its memory go before another is built. */
  forget(): void {
    this.last = undefined;
  }
}
