// One operation waits for another by drawing what that makes, which is how a plant says "blocked by".
import { codeMaker, type Context } from './context';
import type { Route, RouteStep } from './routes';

export function linkDependencies(routes: Route[], { model, report }: Context): void {
  const whereIs = new Map<string, Map<Route, RouteStep>>();
  for (const route of routes) {
    for (const step of route.steps) {
      for (const { name } of [step.operation, ...step.owners]) {
        if (!whereIs.has(name)) whereIs.set(name, new Map());
        if (!whereIs.get(name)!.has(route)) whereIs.get(name)!.set(route, step);
      }
    }
  }
  const routesWith = (operation: string | null): Route[] => [...(whereIs.get(operation ?? '')?.keys() ?? [])];

  // A project's order names its last operation, which makes the ordered item in all but name.
  const blocked = new Set(model.operationDependency.map(({ operation }) => operation));
  for (const { operation, item } of model.salesOrder) {
    if (operation !== null && blocked.has(operation)) for (const route of routesWith(operation)) route.item ??= item;
  }

  const links = model.operationDependency.flatMap((dependency) => {
    const [waiting, blockers] = [routesWith(dependency.operation), routesWith(dependency.blockedBy)];
    if (waiting.length === 0 || blockers.length === 0) report.note(dependency.at, null, 'Left out with its operation.');
    else if (waiting[0].top !== blockers[0].top) return { ...dependency, waiting, blockers };
    else
      report.note(
        dependency.at,
        null,
        'Dependencies within a routing are left out: its steps run one by one, in Priority order.',
      );
    return [];
  });

  const newItem = codeMaker([...model.item.map(({ name }) => name), ...routes.flatMap(({ item }) => item ?? [])]);
  const nameless = links.filter(({ waiting, blockers }) => [null, waiting[0].item].includes(blockers[0].item));
  for (const [top, [{ blockers }]] of Map.groupBy(nameless, (link) => link.blockers[0].top)) {
    const item = newItem(top.name);
    for (const route of blockers) route.item = item;
    report.note(
      top.at,
      'name',
      'An item of this name is made up for what the operation makes, so that others can wait for it.',
    );
  }

  for (const { operation, blockers, quantity, at } of links) {
    const flow = { item: blockers[0].item!, quantity: -(quantity ?? 1), delayMinutes: 0, at };
    for (const step of whereIs.get(operation)!.values()) step.flows.push(flow);
    report.note(
      at,
      null,
      'A dependency becomes a line of the BOM: each operation that waits has the work done for itself.',
    );
  }
}
