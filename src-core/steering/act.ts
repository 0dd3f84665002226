// Carries out an action: changes the tables, and fits the plan to them. The same action always has the same result.
import { buildPlant } from '../plant/build-plant';
import { withCommas } from '../plant/limits';
import { operationKey } from '../plant/look-ups';
import type { Plant } from '../plant/model';
import { shortList } from '../plant/problem-list';
import { InputError } from '../plant/problems';
import type { PlantTables } from '../plant/tables';
import { momentText } from '../plant/time';
import { validateTables } from '../plant/validate';
import { hasBegun } from '../progress/begun';
import { issueJobs } from '../progress/issue-jobs';
import { acceptOrder } from '../promising/accept';
import { recipeOf } from '../schedule/following/from-schedule';
import { refit, Refitter } from '../schedule/refit';
import type { Schedule } from '../schedule/schedule';
import type { Action, OperationKey } from './action';
import { heedingReports, type Desk } from './issuing';
import { Mover } from './mover';
import { operationName } from './pin-conflicts';
import { withAnotherAid, withArrival, withOrder, withoutPins, withPeriod, withPins, withSplit } from './table-changes';

export interface Acted {
  tables: PlantTables;
  schedule: Schedule;
  /** What Undo calls it. */
  label: string;
}

type Of<Kind extends Action['kind']> = Extract<Action, { kind: Kind }>;

const nameOfAll = (keys: OperationKey[]): string =>
  keys.length === 1
    ? operationName(keys[0])
    : keys.every(({ job }) => job === keys[0].job)
      ? keys[0].job
      : `${withCommas(keys.length)} operations`;

function plantOf(tables: PlantTables, today: string): Plant {
  const problems = validateTables(tables, today);
  if (problems.length > 0) throw new InputError(shortList(problems));
  return buildPlant(tables, today);
}

const followed = ({ today, schedule }: Desk, tables: PlantTables, label: string): Acted => ({
  tables,
  schedule: refit(plantOf(tables, today), schedule),
  label,
});

/** The order also gets the first turn for stock and receipts, if that gets it done sooner and breaks no pin. */
function favouring(desk: Desk, tables: PlantTables, order: string, isRushed: boolean): Schedule {
  const plant = plantOf(tables, desk.today);
  const index = plant.orders.findIndex(({ id }) => id === order);
  if (index < 0) throw new InputError(`There is no order ${order}.`);
  const recipe = recipeOf(plant, desk.schedule);
  const first = {
    ...recipe,
    stockTurns: [index, ...recipe.stockTurns.filter((other) => other !== index)],
    buysAhead: recipe.buysAhead.with(index, true),
  };
  const tries = [recipe, first].flatMap((each) =>
    (isRushed ? [false, true] : [false]).map((rushes) => {
      const refitter = new Refitter(plant, desk.schedule, each);
      if (rushes) refitter.rush(index);
      refitter.run();
      return {
        refitter,
        missed: refitter.workload.missedPins().length,
        done: refitter.workload.kernel.ints('done')[index],
      };
    }),
  );
  return tries.sort((a, b) => a.missed - b.missed || a.done - b.done)[0].refitter.toSchedule();
}

function move({ tables, today, schedule }: Desk, action: Of<'move'>): Acted {
  const mover = new Mover(buildPlant(tables, today), schedule, action);
  const trial = mover.tryAt(action.machine, action.start);
  if (!trial.isPossible) throw new InputError(trial.cause);
  const moved = mover.toSchedule();
  return { tables: withPins(tables, moved, [trial.pin]), schedule: moved, label: `Move ${operationName(action)}` };
}

function pin({ tables, today, schedule }: Desk, { operations }: Of<'pin'>): Acted {
  const [plant, keys] = [buildPlant(tables, today), new Set(operations.map(operationKey))];
  const pins = schedule.operations.filter(
    (each) => keys.has(operationKey(each)) && !hasBegun(plant, each.job, each.step),
  );
  if (pins.length === 0) throw new InputError('There is nothing to pin: that work has begun, or is not in the plan.');
  return { tables: withPins(tables, schedule, pins), schedule, label: `Pin ${nameOfAll(pins)}` };
}

function split(desk: Desk, { job, quantity }: Of<'split'>): Acted {
  const { schedule } = desk;
  const [plant, whole] = [buildPlant(desk.tables, desk.today), schedule.jobs.find((each) => each.job === job)];
  if (!whole) throw new InputError(`Job ${job} is not in the plan.`);
  if (hasBegun(plant, job, plant.items.find(({ id }) => id === whole.item)!.steps[0].number))
    throw new InputError(`Job ${job} has begun, so it cannot be split.`);
  const [tables, rest] = withSplit(issueJobs(desk.tables, schedule, new Set([whole.order])), schedule, job, quantity);
  // The new job takes its turns beside the old one, on whichever machines suit it.
  const twins = schedule.operations
    .filter((each) => each.job === job)
    .map((each) => ({ ...each, job: rest, machine: '' }));
  return followed(
    { ...desk, schedule: { ...schedule, operations: schedule.operations.concat(twins) } },
    tables,
    `Split ${job}`,
  );
}

function carryOut(desk: Desk, action: Action): Acted {
  const { tables, schedule } = desk;
  const at = (time: number): string => momentText(schedule.origin + time);
  switch (action.kind) {
    case 'move':
      return move(desk, action);
    case 'pin':
      return pin(desk, action);
    case 'unpin':
      return followed(desk, withoutPins(tables, action.operations), `Unpin ${nameOfAll(action.operations)}`);
    case 'split':
      return split(desk, action);
    case 'expedite': {
      const weighted = withOrder(tables, action.order, { weight: action.weight });
      return {
        tables: weighted,
        schedule: favouring(desk, weighted, action.order, true),
        label: `Expedite ${action.order}`,
      };
    }
    case 'breakdown': {
      const period = { resource: action.machine, from: at(action.from), to: at(action.to), reason: 'Breakdown' };
      return followed(
        desk,
        { ...tables, downtime: withPeriod(tables.downtime, period) },
        `Breakdown of ${action.machine}`,
      );
    }
    case 'overtime': {
      const { resource, spans } = action;
      const overtime = spans.reduce(
        (rows, [from, to]) => withPeriod(rows, { resource, from: at(from), to: at(to) }),
        tables.overtime,
      );
      return followed(desk, { ...tables, overtime }, `Overtime on ${resource}`);
    }
    case 'hasten': {
      const { item, quantity, to, order, isPurchase } = action;
      const supplied = withArrival(tables, { item, date: at(to), quantity }, isPurchase);
      return { tables: supplied, schedule: favouring(desk, supplied, order, false), label: `Get ${item} sooner` };
    }
    case 'release':
      return followed(desk, withOrder(tables, action.order, { release: null }), `Release ${action.order} now`);
    case 'add-aid':
      return followed(desk, withAnotherAid(tables, action.aid), `Add one ${action.aid}`);
    case 'accept':
      return { ...acceptOrder(desk, action), label: `Accept ${action.order}` };
  }
}

/** Throws an InputError that says why, if it cannot be done. */
export function act(desk: Desk, action: Action): Acted {
  const acted = carryOut(desk, action);
  return { ...acted, schedule: heedingReports(desk.tables, { ...desk, ...acted }) };
}
