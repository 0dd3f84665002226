// Moving the plan start: what has happened until then becomes the plant's starting point.
import { buildPlant } from '../plant/build-plant';
import type { Plant } from '../plant/model';
import { InputError } from '../plant/problems';
import { PLAN_START, type PlantTables, type Row } from '../plant/tables';
import { momentText, startOf, toMinute } from '../plant/time';
import type { Operation, Schedule } from '../schedule/schedule';
import { hasArrived, placedPurchases, withArrivals, withMoreReceipts } from './arrivals';
import { dueBefore, followedPlan } from './as-planned';
import { hasBegun, stepOf } from './begun';
import { bookProgress, markBooked } from './book';
import { completeOrders, deliverOrders } from './deliver';
import { issueJobs } from './issue-jobs';
import { withMachinesUsed } from './machines-used';
import { stockOf, withRows } from './stock-rows';

export interface RollRequest {
  /** The new plan start, in seconds since 1970. */
  to: number;
  /** Stock has been counted or imported since all that is reported, and since the receipts up to `to` came. */
  isCounted: boolean;
  /** Complete orders leave the plant. */
  delivers: boolean;
  /** Purchases whose time to order has passed were placed. */
  placesPurchases: boolean;
}

export interface RollPlans {
  /** A plan of the tables as they are. */
  working: Schedule;
  published?: Schedule;
  /** The plan that the shop floor has been working to. Left out, it is one of those two. */
  followed?: Schedule;
}

export interface RollSummary {
  /** The jobs that are booked as finished now. */
  finished: { job: string; item: string; quantity: number }[];
  running: { job: string; step: number; machine: string | null; left: number }[];
  /** Planned to start before the new plan start, but not reported: they are planned again. */
  unreported: { job: string; step: number; machine: string }[];
  placed: Row<'receipts'>[];
  arrived: Row<'receipts'>[];
  delivered: { order: string; item: string; quantity: number }[];
  stock: { item: string; before: number; after: number }[];
}

const isPlanStart = (row: Row<'settings'>): boolean => row.setting === PLAN_START;

export function withPlanStart(tables: PlantTables, moment: number): PlantTables {
  const row = { setting: PLAN_START, value: momentText(moment) };
  const index = tables.settings.findIndex(isPlanStart);
  return { ...tables, settings: index < 0 ? [...tables.settings, row] : tables.settings.with(index, row) };
}

function withoutSpentPins(tables: PlantTables, plant: Plant): PlantTables {
  const delivered = new Set(tables.issued.flatMap((row) => (row.delivered === null ? [] : row.job)));
  const isSpent = ({ job, step }: Row<'pins'>): boolean =>
    delivered.has(job) || stepOf(plant, job, step)?.progress.state === 'finished';
  return withRows(
    tables,
    'pins',
    tables.pins.filter((pin) => !isSpent(pin)),
  );
}

function workOf(
  before: PlantTables,
  plant: Plant,
  due: Operation[],
): Pick<RollSummary, 'finished' | 'running' | 'unreported'> {
  const booked = new Map(before.issued.map((row) => [row.job, row.booked]));
  const jobs = [...plant.issued.values()];
  return {
    finished: jobs
      .filter(({ name, state, quantity }) => state === 'finished' && booked.get(name) !== quantity)
      .map(({ name, item, quantity }) => ({ job: name, item: item.id, quantity })),
    running: jobs.flatMap(({ name, remaining, running }) =>
      running.map(({ stepPosition, machine, quantity }) => ({
        job: name,
        step: remaining.steps[stepPosition].number,
        machine: machine?.id ?? null,
        left: quantity,
      })),
    ),
    unreported: due
      .filter(({ job, step }) => !hasBegun(plant, job, step))
      .map(({ job, step, machine }) => ({ job, step, machine })),
  };
}

function stockChanges(before: PlantTables, after: PlantTables): RollSummary['stock'] {
  const was = stockOf(before);
  const all = [...stockOf(after)].map(([item, quantity]) => ({ item, before: was.get(item) ?? 0, after: quantity }));
  return all.filter((change) => change.before !== change.after);
}

/** Throws an InputError for a moment that the plan start cannot move to. Tables that it leaves alone stay the same arrays. */
export function rollPlan(
  original: PlantTables,
  today: string,
  { to, isCounted, delivers, placesPurchases }: RollRequest,
  { working, published, followed = followedPlan(published, working) }: RollPlans,
): { tables: PlantTables; summary: RollSummary } {
  // Without the setting the plan start has drifted with the calendar, and no earlier move has placed anything.
  const setting = original.settings.find(isPlanStart)?.value;
  const from = setting ? startOf(setting) : -Infinity;
  if (to < from)
    throw new InputError(
      `The plan start is ${toMinute(momentText(from))}, and cannot move back. Choose a later moment.`,
    );
  if (!(to >= 0 && to < startOf('2200-01-01')))
    throw new InputError('The plan start must be a date from 1970 to 2199.');

  let tables = issueJobs(original, working);
  tables = withMachinesUsed(tables, buildPlant(tables, today), published ? [published, working] : [working]);
  if (isCounted) tables = withArrivals(markBooked(tables, today), to, true);
  const reported = buildPlant(tables, today);
  const passed = placesPurchases ? placedPurchases(reported, working, published ?? working, from, to) : [];
  const placed = passed.filter((row) => !(isCounted && hasArrived(row, to)));
  tables = withMoreReceipts(bookProgress(tables, reported), placed);
  const arrived = (isCounted ? original : tables).receipts.filter((row) => hasArrived(row, to));
  tables = withPlanStart(withArrivals(tables, to, false), to);

  const plant = buildPlant(tables, today);
  const complete = delivers ? completeOrders(plant, working) : [];
  tables = withoutSpentPins(deliverOrders(tables, complete, to), plant);
  const delivered = complete.map(({ id, item, quantity }) => ({ order: id, item: item.id, quantity }));
  const stock = stockChanges(original, tables);
  return {
    tables,
    summary: { ...workOf(original, plant, dueBefore(working, followed, to)), placed, arrived, delivered, stock },
  };
}
