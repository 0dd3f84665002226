// Chooses how each item is made, and writes its BOM.
import { tidy } from '../../../src-core/common/quantities';
import { isUsable, preferred, priorityOf } from './choice';
import type { Context } from './context';
import type { Route, RouteStep } from './routes';
import type { Entry, Place } from './schema';

/** A route, counted for one unit of its item. */
export interface Recipe extends Route {
  item: string;
  /** The units of the item that one unit of the operation gives. */
  yields: number;
  /** For each step, what it draws. */
  components: Map<string, { quantity: number; at: Place }>[];
}

/** For each made item, its recipes, the preferred first. All have as many steps and draw the same. */
export type Recipes = Map<string, Recipe[]>;

export const stepNumber = (position: number): number => 10 * (position + 1);

const DELIVERY = 'Left out: it makes no new item, as with a delivery or transport operation. Its time is not planned.';

/** None for a route that makes nothing. */
export function recipeOf(route: Route, { report }: Context): Recipe[] {
  const { item, steps, top } = route;
  const flows = steps.flatMap((step) => step.flows);
  const total = (sign: number): number =>
    flows.reduce((sum, flow) => sum + (flow.item === item ? Math.max(0, sign * flow.quantity) : 0), 0);
  // What goes back in, as a starter does, is taken off the output.
  const yields = (total(1) || 1) - total(-1);
  if (item === null || yields <= 0) {
    report.note(top.at, null, DELIVERY);
    return [];
  }

  const produced = new Set(flows.filter((flow) => flow.quantity > 0).map((flow) => flow.item)).add(item);
  const components = steps.map((step) => {
    const drawn: Recipe['components'][number] = new Map();
    for (const { item: other, quantity, delayMinutes, at } of step.flows) {
      if (quantity > 0 && other === item) step.waitMinutes += delayMinutes;
      else if (quantity > 0) report.note(at, 'item', 'By-products are left out: an operation makes one item.');
      else if (produced.has(other)) report.note(at, 'item', 'Left out of the BOM: the same routing also produces it.');
      else drawn.set(other, { quantity: tidy((drawn.get(other)?.quantity ?? 0) - quantity / yields), at });
    }
    return drawn;
  });
  return [{ ...route, item, yields, components }];
}

const drawsOf = ({ components }: Recipe): string =>
  JSON.stringify(components.map((drawn) => [...drawn].map(([item, { quantity }]) => `${quantity} ${item}`).sort()));

/** The operation that sets a recipe apart from its alternates. */
const ownOperation = ({ steps: [first] }: Recipe): RouteStep['operation'] =>
  first.owners.find((owner) => owner.type === 'routing') ?? first.operation;

function chooseAmong(all: Recipe[], supplier: Entry<'itemSupplier'> | undefined, context: Context): Recipe[] {
  const { report, start } = context;
  const byTop = Map.groupBy(all, (recipe) => recipe.top);
  const tops = preferred([...byTop.keys()], context);
  if (supplier) {
    const isRival = isUsable(supplier, start) && [null, tops[0].location].includes(supplier.location);
    if (isRival && (!isUsable(tops[0], start) || priorityOf(supplier) < priorityOf(tops[0]))) {
      for (const { at } of tops)
        report.note(at, 'priority', 'Left out: a supplier is preferred, so the item is always bought.');
      return [];
    }
    report.note(supplier.at, null, 'Not used for an item that is also made: that is always made.');
  }
  const [best, ...others] = tops.flatMap((top) => byTop.get(top)!);
  const draws = drawsOf(best);
  const alike = others.filter((recipe) => {
    const isAlike = drawsOf(recipe) === draws;
    const message = isAlike
      ? 'An alternate operation becomes an alternative for each step, as good as the preferred one: its priority is left out.'
      : 'Left out: this alternate has other steps or materials than the preferred operation, which is always used.';
    report.note(ownOperation(recipe).at, null, message);
    return isAlike;
  });
  return [best, ...alike];
}

export function translateRecipes(
  all: Recipe[],
  supplierOf: (item: string) => Entry<'itemSupplier'> | undefined,
  context: Context,
): Recipes {
  const recipes: Recipes = new Map();
  for (const [parent, candidates] of Map.groupBy(all, (recipe) => recipe.item)) {
    const chosen = chooseAmong(candidates, supplierOf(parent), context);
    if (chosen.length === 0) continue;
    recipes.set(parent, chosen);
    chosen[0].components.forEach((drawn, position) => {
      for (const [component, { quantity, at }] of drawn) {
        context.output.add('bom', { parent, component, step: stepNumber(position), quantity }, at);
      }
    });
  }
  return recipes;
}
