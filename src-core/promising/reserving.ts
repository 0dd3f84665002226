// What has to be so before one more order can be planned without touching the others.
import { withCommas, LIMITS } from '../plant/limits';
import type { Item, Plant } from '../plant/model';
import { didYouMean } from '../plant/near-match';
import { InputError } from '../plant/problems';
import type { PlantTables } from '../plant/tables';
import { issueJobs } from '../progress/issue-jobs';
import type { Desk } from '../steering/issuing';

/**
 * Where spare stock has taken the place of an issued job, the job's row gets the quantity that is left.
 * A new order would otherwise take that stock, and the job would come back.
 */
export function withStockReserved({ tables, schedule }: Desk): PlantTables {
  const orders = new Set(tables.issued.map(({ order }) => order));
  return orders.size > 0 ? issueJobs(tables, schedule, orders) : tables;
}

export function itemAskedFor({ items }: Plant, id: string, quantity: number): Item {
  const item = items.find((each) => each.id === id);
  const codes = items.map((each) => each.id);
  if (!item) throw new InputError(`There is no item "${id}".${didYouMean(id, codes)}`);
  if (!(quantity > 0 && quantity <= LIMITS.number))
    throw new InputError(`The quantity must be above 0, and at most ${withCommas(LIMITS.number)}.`);
  return item;
}

/** The new order has no row yet, so what is wrong with it is said without one. */
export function withoutNewRow<Value>(index: number, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const isNew = (problem: { table?: string; index?: number }): boolean =>
      problem.table === 'orders' && problem.index === index;
    throw new InputError(error.problems.map((problem) => (isNew(problem) ? { message: problem.message } : problem)));
  }
}
