// The mix that earns most within every work center's working time.
import { appendTo } from '../../common/lists';
import { quantityOf } from '../../common/quantities';
import type { NetJob } from '../../netting/netted';
import type { Item, Plant } from '../../plant/model';
import { HOUR, MINUTE } from '../../plant/time';
import { LinearModel, type Row, type Term } from '../../solver/linear-model';
import type { CenterLoad } from '../analysis';
import { isOverloaded, workOf } from '../load';
import type { Routes } from '../routes';
import type { Demand, Product } from './demand';

export interface Mix {
  quantities: Map<Item, number>;
  /** By work center that the demand overloads: the throughput of one more hour there. Empty without prices. */
  hourWorth: Map<string, number>;
  /** False if the solver's effort ran out before it could show that no mix earns more. */
  isProven: boolean;
}

export interface MixProblem {
  plant: Plant;
  routes: Routes;
  demand: Demand;
  /** Those that make the whole demand, and their load. */
  jobs: NetJob[];
  load: CenterLoad[];
  countsSetups: boolean;
}

const EFFORT = { nodes: 300, seconds: 2 };
/** Among more products than this, the last thousandth of the throughput takes nearly all of the solver's time. */
const [MANY_PRODUCTS, GAP_AMONG_MANY] = [20, 1e-3];
/** A product that earns nothing is still made where there is room. */
const LEAST_MARGIN = 1e-5;

/** A product that sells below the cost of its material is in no mix. */
const mostOf = ({ demand, margin }: Product): number => (margin! < 0 ? 0 : demand);

class MixModel {
  readonly model = new LinearModel('maximize');
  /** The quantity sold, by product. */
  readonly sold = new Map<Item, number>();
  readonly capacities = new Map<string, Row>();
  /** The binaries that pay for setups. */
  readonly switches: number[] = [];
  /** By made item: what adds to its stock and what takes from it. */
  private readonly flows = new Map<Item, Term[]>();

  constructor(
    private readonly problem: MixProblem,
    tight: CenterLoad[],
  ) {
    const { model } = this;
    for (const { resource, available } of tight) this.capacities.set(resource, model.addRow([], { upper: available }));
    for (const product of problem.demand.products.values()) {
      const upper = mostOf(product);
      const cost = Math.max(LEAST_MARGIN, product.margin!);
      const column = model.addColumn({ cost, upper, isInteger: Number.isInteger(upper) });
      this.sold.set(product.item, column);
      this.flow(product.item, column, -1);
    }
    // A job that has begun has an item of its own, with only the steps that are left.
    for (const [item, jobs] of Map.groupBy(problem.jobs, (job) => job.item)) this.addMaking(item, jobs);
    for (const [item, terms] of this.flows) model.addRow(terms, { lower: -item.stock - quantityOf(item.receipts) });
  }

  private flow(item: Item, column: number, perUnit: number): void {
    if (item.kind === 'phantom') for (const draw of item.draws) this.flow(draw.item, column, perUnit * draw.quantity);
    else if (item.kind === 'made') appendTo(this.flows, item, [column, perUnit]);
  }

  private addMaking(item: Item, jobs: NetJob[]): void {
    const { plant, routes, countsSetups } = this.problem;
    const most = quantityOf(jobs);
    if (most === 0) return;
    const made = this.model.addColumn({ upper: most });
    this.flow(plant.items[item.index], made, 1);
    for (const draw of item.draws) this.flow(draw.item, made, -draw.quantity);
    let isMade: number | undefined;
    for (const [center, { minutes, setupMinutes }] of workOf(jobs, routes)) {
      const terms = this.capacities.get(center)?.terms;
      terms?.set(made, minutes / most);
      if (terms && countsSetups && setupMinutes > 0)
        terms.set((isMade ??= this.addSwitch(made, most)), setupMinutes / jobs.length);
    }
  }

  private addSwitch(made: number, most: number): number {
    const isMade = this.model.addColumn({ upper: 1, isInteger: true });
    const terms: Term[] = [
      [made, 1],
      [isMade, -most],
    ];
    this.model.addRow(terms, { upper: 0 });
    this.switches.push(isMade);
    return isMade;
  }
}

/** In fractions of units and with the mix's own setups, since one hour often holds no further whole unit. */
async function hourWorthOf({ model, capacities, switches }: MixModel, mix: Float64Array): Promise<Map<string, number>> {
  for (const column of model.columns) column.isInteger = false;
  for (const at of switches) model.columns[at].lower = model.columns[at].upper = Math.round(mix[at]);
  const [before, worth] = [await model.solve(EFFORT), new Map<string, number>()];
  for (const [center, row] of capacities) {
    row.upper += HOUR / MINUTE;
    const after = await model.solve(EFFORT);
    row.upper -= HOUR / MINUTE;
    if (before && after) worth.set(center, Math.max(0, after.objective - before.objective));
  }
  return worth;
}

/** Without prices the mix is the demand. */
export async function chooseMix(problem: MixProblem): Promise<Mix> {
  const { demand, load, countsSetups } = problem;
  const products = [...demand.products.values()];
  const tight = load.filter((center) => isOverloaded(center, countsSetups));
  if (!demand.isPriced || tight.length === 0) {
    const quantities = new Map(products.map((each) => [each.item, demand.isPriced ? mostOf(each) : each.demand]));
    return { quantities, hourWorth: new Map(), isProven: true };
  }
  const mixModel = new MixModel(problem, tight);
  const { model, sold } = mixModel;
  const gap = products.length > MANY_PRODUCTS ? GAP_AMONG_MANY : undefined;
  const best = await model.solve({ ...EFFORT, gap, start: model.columns.map(() => 0) });
  if (!best) throw new Error('The solver found no product mix.');
  function quantityAt(column: number): number {
    const [{ upper }, value] = [model.columns[column], best!.values[column] + 1e-5];
    return value >= upper ? upper : Math.max(0, Math.floor(value));
  }
  const quantities = new Map([...sold].map(([item, column]) => [item, quantityAt(column)]));
  return { quantities, hourWorth: await hourWorthOf(mixModel, best.values), isProven: best.isProven };
}
