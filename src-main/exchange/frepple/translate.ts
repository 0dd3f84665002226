// Turns a model of frePPLe, the open-source planner, into a plant's tables.
// sheets → rows of clean cells → routes → recipes → machines and aids → routings → items
import type { Conventions } from '../../../src-core/plant/cells/parse-cell';
import type { Problem } from '../../../src-core/plant/problems';
import type { PlantTables, TableName } from '../../../src-core/plant/tables';
import { startOf } from '../../../src-core/plant/time';
import type { Sheet } from '../sheet';
import { translateAids } from './aids';
import { Calendars } from './calendars';
import { translateChangeovers } from './changeovers';
import { Output, type Context, type Origins } from './context';
import { linkDependencies } from './dependencies';
import { noteHalfUsedColumns } from './half-used';
import { supplierFinder, translateItems } from './items';
import { translateMachines } from './machines';
import { translateOrders } from './orders';
import { isWholeModel, readModel } from './read-model';
import { translateReceipts } from './receipts';
import { recipeOf, translateRecipes } from './recipes';
import { checkReferences } from './references';
import { Report } from './report';
import { Resources } from './resources';
import { buildRoutes } from './routes';
import { addIdleRouting, translateRoutings } from './routings';
import type { Kind } from './schema';
import { translateSettings } from './settings';

export interface Translation {
  /** Only the tables that the sheets speak of. A whole model always has machines, routings and orders. */
  tables: Partial<PlantTables>;
  /** For each row of each table: the sheet and row number it came from; null if it was made up. */
  origins: Origins;
  /** Cells that cannot be read, and codes that name nothing. */
  problems: Problem[];
  /** Whatever has no counterpart here, or was approximated or made up: one entry for each kind. */
  leftOut: Problem[];
}

/** The tables that a sheet speaks of, even if it gives them no rows. */
const SPOKEN_OF: Partial<Record<Kind, TableName[]>> = {
  salesOrder: ['orders'],
  purchaseOrder: ['receipts'],
  distributionOrder: ['receipts'],
  manufacturingOrder: ['receipts'],
  calendar: ['shifts', 'downtime', 'overtime'],
  calendarBucket: ['shifts', 'downtime', 'overtime'],
  resource: ['aids'],
  setupRule: ['changeovers'],
};

function translatePlant(context: Context, file: string): void {
  for (const table of ['machines', 'routings', 'orders', 'items', 'bom'] as const) context.output.open(table);
  const supplierOf = supplierFinder(context);
  const routes = buildRoutes(context);
  linkDependencies(routes, context);
  const allRecipes = routes.flatMap((route) => recipeOf(route, context));
  const recipes = translateRecipes(allRecipes, supplierOf, context);

  const [resources, calendars] = [new Resources(context), new Calendars(context)];
  const works = resources.assign(recipes);
  const onlyAids = translateAids(works, resources, calendars, context);
  const machines = resources.single.filter((resource) => !onlyAids.has(resource));
  const fleet = translateMachines(machines, works, resources, calendars, context);
  translateRoutings(works, fleet, context);
  const families = translateChangeovers(works, fleet, context);

  translateReceipts(allRecipes, supplierOf, context);
  translateItems(recipes, families, supplierOf, context);
  if (works.length === 0) addIdleRouting(context, file);
  calendars.noteUnused();
  noteHalfUsedColumns(context);
}

/** `today` is the plan start of a model that sets none. */
export function translateFrepple(sheets: Sheet[], conventions: Conventions, today: string): Translation {
  const [report, output] = [new Report(), new Output()];
  const model = readModel(sheets, conventions, report);
  checkReferences(model, report);
  for (const kind of model.has) for (const table of SPOKEN_OF[kind] ?? []) output.open(table);

  const start = startOf(translateSettings({ model, report, output }, conventions) ?? today);
  const context = { model, report, output, start };
  translateOrders(context);
  if (isWholeModel(model.has)) translatePlant(context, sheets[0].file);
  else translateReceipts([], () => undefined, context);
  return { tables: output.tables, origins: output.origins, problems: report.problems, leftOut: report.leftOut };
}
