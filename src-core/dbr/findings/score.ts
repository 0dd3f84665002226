// How closely each work center kept to the published plan, day by day.
import { sumOf } from '../../common/lists';
import { buildMachines } from '../../plant/build-machines';
import { openSpans, workAt, type Calendar } from '../../plant/calendar';
import { operationKey } from '../../plant/look-ups';
import type { Item, Plant } from '../../plant/model';
import type { PlantTables } from '../../plant/tables';
import { DAY, dayOf, startOf } from '../../plant/time';
import { stepOf } from '../../progress/begun';
import type { Schedule } from '../../schedule/schedule';
import type { DayScore } from '../analysis';
import type { Routes } from '../routes';
import { marginOf } from '../system/demand';

const [EARLY_WEIGHT, LATE_WEIGHT] = [0.2, 0.8];
const DAYS_SAMPLED = 28;

export interface Ending {
  weight: number;
  /** In working days after its planned end; below 0 if it was early. */
  daysLate: number;
}

export function scoreOf(endings: Ending[]): number {
  const penalty = ({ weight, daysLate }: Ending): number =>
    weight * Math.max(-EARLY_WEIGHT * daysLate, LATE_WEIGHT * daysLate);
  return 100 * (1 - sumOf(endings, penalty) / sumOf(endings, ({ weight }) => weight));
}

/** A unit's margin, spread over its operations and its components' but for the last. Without one, all count alike. */
export function weightOf(product: Item, routes: Routes, isPriced: boolean): number {
  const operations = sumOf(routes.partsOf(product), ({ steps }) => steps.length);
  return (isPriced ? marginOf(product, routes)! : 1) / Math.max(1, operations - 1);
}

/** The median of the days on which it opens, so that a holiday or a short Saturday changes nothing. */
function workingDay(calendar: Calendar): number {
  const days = Array.from({ length: DAYS_SAMPLED }, (_, day) =>
    sumOf(openSpans(calendar, day * DAY, (day + 1) * DAY), ([from, to]) => to - from),
  );
  const open = days.filter((seconds) => seconds > 0).sort((a, b) => a - b);
  return open[open.length >> 1] ?? DAY;
}

/**
 * `plant` starts now. An operation that should have ended and is not reported counts as ending now; one that is
 * finished with no time is left out.
 */
export function dayScores(plant: Plant, routes: Routes, tables: PlantTables, published: Schedule): DayScore[] {
  if (tables.progress.length === 0) return [];
  const machines = new Map(buildMachines(tables, published.origin).map((machine) => [machine.id, machine]));
  const dayLengths = new Map(
    [...new Set([...machines.values()].map(({ calendar }) => calendar))].map((each) => [each, workingDay(each)]),
  );
  const products = new Set(plant.orders.map(({ item }) => item));
  const isPriced = [...products].every((item) => (marginOf(item, routes) ?? 0) > 0);
  const weights = new Map([...products].map((item) => [item, weightOf(item, routes, isPriced)]));
  const ofOrder = new Map(plant.orders.map(({ id, item }) => [id, weights.get(item)]));
  const ofJob = new Map(published.jobs.map(({ job, order }) => [job, ofOrder.get(order)]));
  const finishes = new Map(tables.progress.map((row) => [operationKey(row), row.finished]));
  const now = plant.origin - published.origin;

  const endings = published.operations.flatMap((operation) => {
    const [machine, weight] = [machines.get(operation.machine), ofJob.get(operation.job)];
    const finished = finishes.get(operationKey(operation));
    const state = stepOf(plant, operation.job, operation.step)?.progress.state;
    const isOverdue = operation.end < now && (state === 'waiting' || state === 'running');
    if (!machine || !weight || !(finished || isOverdue)) return [];
    const { calendar, workCenter: resource } = machine;
    const late =
      workAt(calendar, finished ? startOf(finished) - published.origin : now) - workAt(calendar, operation.end);
    return {
      resource,
      day: dayOf(published.origin + operation.end - 1),
      weight,
      daysLate: late / dayLengths.get(calendar)!,
    };
  });
  return [...Map.groupBy(endings, ({ day, resource }) => `${day} ${resource}`)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, own]) => ({ resource: own[0].resource, day: own[0].day, operations: own.length, score: scoreOf(own) }));
}
