// Reporting that all went as planned. Times are seconds since 1970.
import { tidy } from '../common/quantities';
import { buildPlant } from '../plant/build-plant';
import { workBetween } from '../plant/calendar';
import { operationKey } from '../plant/look-ups';
import type { Plant } from '../plant/model';
import type { PlantTables } from '../plant/tables';
import { MINUTE, momentText, startOf } from '../plant/time';
import type { Operation, Schedule } from '../schedule/schedule';
import { drawsLeft, stepOf, type DrawLeft } from './begun';
import type { Report } from './job-state';
import { withChanges, withIssued, type ReportChange } from './reporting';

/**
 * The plan whose times the shop floor is working to: the published one, unless the plan start has moved since.
 * The working plan serves less well, since each report pulls the work that is left forward to the plan start.
 */
export const followedPlan = (published: Schedule | undefined, working: Schedule): Schedule =>
  published?.origin === working.origin ? published : working;

/** The followed plan's operations that begin before `until`, and that the working plan has not yet done without. */
export function dueBefore(working: Schedule, followed: Schedule, until: number): Operation[] {
  const [open, limit] = [new Set(working.operations.map(operationKey)), until - followed.origin];
  return followed.operations.filter(
    (each) => (each.start < limit || each.end <= limit) && open.has(operationKey(each)),
  );
}

/** An operation that has begun, and the working time that it still needs. */
interface Begun {
  operation: Operation;
  secondsLeft: number;
  isFinished: boolean;
}

/** Those that are being set up at `limit`, and wait for nothing else. They are as good as started. */
function beingSetUp(plant: Plant, working: Schedule, followed: Schedule, limit: number): Operation[] {
  const open = new Set(working.operations.map(operationKey));
  const jobs = new Map(followed.jobs.map((job) => [job.job, job]));
  return followed.operations.filter((operation, index) => {
    const { job, step, setupStart, start, runSeconds } = operation;
    if (setupStart >= limit || start < limit || runSeconds === 0 || !open.has(operationKey(operation))) return false;
    const [{ order }, before] = [jobs.get(job)!, followed.operations[index - 1]];
    const comesLate = (time: number): boolean => time > limit && time <= start;
    const isAwaited = ({ item }: DrawLeft): boolean =>
      item.receipts.some(({ time }) => comesLate(time)) ||
      followed.purchases.some((row) => row.order === order && row.item === item.id && comesLate(row.arrives));
    const draws = drawsLeft(plant, jobs.get(job)!).filter((draw) => draw.step === step);
    const isReleased = !comesLate(plant.orders.find(({ id }) => id === order)?.release ?? 0);
    return isReleased && !(before?.job === job && before.end > limit) && !draws.some(isAwaited);
  });
}

/** How far each has come. Where a machine has lost time that the plan counted on, its work stops there. */
function asFarAsOpen(plant: Plant, operations: Operation[], limit: number): Begun[] {
  const machines = new Map(plant.machines.map((machine) => [machine.id, machine]));
  return [...Map.groupBy(operations, ({ machine }) => machine)].flatMap(([id, own]) => {
    const [calendar, begun] = [machines.get(id)?.calendar, [] as Begun[]];
    for (const operation of own.sort((a, b) => a.start - b.start || a.end - b.end)) {
      const { start, end, runSeconds } = operation;
      const workSince = (from: number): number =>
        calendar ? workBetween(calendar, from, Math.min(end, limit)) : runSeconds;
      const worked = workSince(start);
      if (runSeconds > 0 && (start < limit ? worked : workSince(operation.setupStart)) === 0) break;
      const isFinished = end <= limit && worked >= runSeconds;
      begun.push({ operation, secondsLeft: runSeconds - worked, isFinished });
      if (!isFinished) break;
    }
    return begun;
  });
}

/** Leaves out what waits for work that has not ended by then, such as a job that makes up for scrap. */
function withoutHeldUp(all: Begun[], working: Schedule, followed: Schedule, limit: number): Begun[] {
  const begun = new Map(all.map((each) => [operationKey(each.operation), each]));
  const operations = Map.groupBy(working.operations, ({ job }) => job);
  const told = new Map(followed.jobs.map(({ job, quantity }) => [job, quantity]));
  const grown = new Set(
    working.jobs.flatMap(({ job, quantity }) => (quantity > (told.get(job) ?? Infinity) ? job : [])),
  );
  const heldFrom = new Map<string, number>();
  // A component's jobs come before those that draw it.
  return working.jobs.flatMap(({ job, feeds }) => {
    const [steps, own] = [operations.get(job) ?? [], [] as Begun[]];
    for (const operation of steps) {
      const each = begun.get(operationKey(operation));
      if (!each || operation.step >= (heldFrom.get(job) ?? Infinity)) break;
      own.push(each);
      if (!each.isFinished && each.operation.end <= limit) break;
    }
    const isMade = own.length === steps.length && own.every(({ isFinished }) => isFinished);
    for (const fed of feeds) {
      // What it has grown by is not made, and is missed unless the job that draws it has grown as well.
      if (isMade && (!grown.has(job) || grown.has(fed.job))) continue;
      heldFrom.set(fed.job, Math.min(fed.step, heldFrom.get(fed.job) ?? Infinity));
    }
    return own;
  });
}

function asPlanned(plant: Plant, { operation, secondsLeft, isFinished }: Begun, earlier?: Report): ReportChange | [] {
  const { job, step, start, end } = operation;
  const found = stepOf(plant, job, step);
  if (!found || found.progress.state === 'finished') return [];
  const started = earlier?.started ?? momentText(plant.origin + start);
  const report = { job, step, started, machine: earlier?.machine ?? operation.machine };
  // With Done left blank, scrap that is reported later lowers it.
  if (isFinished)
    return { ...report, done: null, finished: momentText(Math.max(startOf(started), plant.origin + end)) };

  const option = found.job.item.steps[found.position].options.find(({ machine }) => machine.id === operation.machine);
  if (!option?.runMinutes) return report;
  // Only whole units count as done.
  const units = Math.floor(found.progress.left - secondsLeft / (option.runMinutes * MINUTE) + 1e-6);
  return units > 0 && units < found.progress.left ? { ...report, done: tidy((earlier?.done ?? 0) + units) } : report;
}

/** Reports the followed plan as done up to `until`. Scrap and finishes that were reported stay. */
export function withAllAsPlanned(
  tables: PlantTables,
  today: string,
  working: Schedule,
  until: number,
  followed: Schedule = working,
): PlantTables {
  const limit = until - followed.origin;
  const before = buildPlant(tables, today);
  const due = [...dueBefore(working, followed, until), ...beingSetUp(before, working, followed, limit)];
  const open = asFarAsOpen(before, due, limit);
  const begun = withoutHeldUp(open, working, followed, limit);
  const issued = withIssued(
    tables,
    working,
    followed,
    begun.map(({ operation }) => operation),
  );
  const plant = buildPlant(issued, today);
  const earlier = new Map(tables.progress.map((row) => [operationKey(row), row]));
  return withChanges(
    issued,
    begun.flatMap((each) => asPlanned(plant, each, earlier.get(operationKey(each.operation)))),
  );
}
