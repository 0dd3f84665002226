// Flattens the tree of operations into routes: the ways to make something, each a list of steps.
import { alternateSets, effective, preferred, priorityOf } from './choice';
import type { Context } from './context';
import { flowReader, type Flow } from './flows';
import type { Entry } from './schema';

export type Operation = Entry<'operation'>;
export type Load = Entry<'operationResource'>;

export interface RouteStep {
  operation: Operation;
  /** The operations that it is part of, the nearest first. */
  owners: Operation[];
  flows: Flow[];
  /** Each thing that it needs, as a list of alternates. */
  needs: Load[][];
  waitMinutes: number;
  unitCost: number | null;
}

export interface Route {
  /** The operation that has no owner. */
  top: Operation;
  item: string | null;
  steps: RouteStep[];
  sizeMaximum: number;
}

export const isChoice = ({ type }: Operation): boolean => type === 'alternate' || type === 'split';

export function buildRoutes(context: Context): Route[] {
  const { model, report } = context;
  const children = Map.groupBy(model.operation, (operation) => operation.owner);
  const loads = Map.groupBy(model.operationResource, (load) => load.operation);
  const flowsOf = flowReader(context);

  function sequence(top: Operation, parts: Operation[]): Route[] {
    const inOrder = effective(parts, context).sort((a, b) => priorityOf(a) - priorityOf(b));
    const chosen = inOrder.flatMap((part) => {
      const routes = routesOf(part);
      if (routes.length > 1) report.note(part.at, 'type', 'Within a routing, only the preferred alternate is used.');
      return routes.slice(0, 1);
    });
    if (chosen.length === 0) return [];
    const sizeMaximum = chosen.reduce((least, route) => Math.min(least, route.sizeMaximum), Infinity);
    return [{ top, item: chosen.at(-1)!.item, steps: chosen.flatMap((route) => route.steps), sizeMaximum }];
  }

  function choice(operation: Operation, parts: Operation[]): Route[] {
    const usable = preferred(parts, context);
    if (operation.type !== 'split') return usable.flatMap(routesOf);
    report.note(
      operation.at,
      'type',
      'The shares of a split are left out: its parts are alternates, the largest share first.',
    );
    return usable.sort((a, b) => priorityOf(b) - priorityOf(a)).flatMap(routesOf);
  }

  function bareRoutes(operation: Operation): Route[] {
    const parts = children.get(operation.name);
    if (!parts) {
      const step = { operation, owners: [], flows: [], needs: [], waitMinutes: 0, unitCost: null };
      return [{ top: operation, item: null, steps: [step], sizeMaximum: Infinity }];
    }
    for (const field of ['duration', 'durationPer'] as const) {
      if (operation[field]) report.note(operation.at, field, 'Left out: the time is that of the operations it owns.');
    }
    return isChoice(operation) ? choice(operation, parts) : sequence(operation, parts);
  }

  /** What an owner says holds for every route below it. */
  function routesOf(operation: Operation): Route[] {
    const routes = bareRoutes(operation);
    const flows = flowsOf(operation.name);
    const needs = alternateSets(loads.get(operation.name) ?? [], context);
    for (const route of routes) {
      const [first, last] = [route.steps[0], route.steps.at(-1)!];
      route.top = operation;
      route.item = operation.item ?? route.item;
      route.sizeMaximum = Math.min(route.sizeMaximum, operation.sizeMaximum || Infinity);
      for (const flow of flows) (flow.quantity < 0 ? first : last).flows.push(flow);
      last.waitMinutes += operation.postTime ?? 0;
      if (operation.cost !== null) last.unitCost = (last.unitCost ?? 0) + operation.cost;
      for (const step of route.steps) {
        step.needs = step.needs.concat(needs);
        if (step.operation !== operation) step.owners.push(operation);
      }
    }
    if (operation.postTime)
      report.note(
        operation.at,
        'postTime',
        'Post-op time becomes Wait min, which is never cut short for a late order.',
      );
    return routes;
  }

  const routes = (children.get(null) ?? []).flatMap(routesOf);
  for (const route of routes) {
    const made = route.steps.findLast((step) => step.flows.some((flow) => flow.quantity > 0));
    route.item ??= made?.flows.find((flow) => flow.quantity > 0)?.item ?? null;
  }
  return routes;
}
