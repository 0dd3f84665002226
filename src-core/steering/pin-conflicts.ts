// The pins that a schedule does not keep, and why.
import { nextOpen } from '../plant/calendar';
import type { Item, Machine, Pin, Plant } from '../plant/model';
import { type Option } from '../plant/model';
import type { Problem } from '../plant/problems';
import { stamp, toMinute } from '../plant/time';
import { hasBegun } from '../progress/begun';
import type { Job, Operation, Schedule } from '../schedule/schedule';

export interface PinConflict {
  pin: Pin;
  /** As it is planned instead; null if it is not in the plan. */
  operation: Operation | null;
  /** A sentence. */
  cause: string;
}

export const operationName = ({ job, step }: Pick<Pin, 'job' | 'step'>): string => `${job} step ${step}`;

export class PinJudge {
  private readonly operations: Map<string, Operation[]>;

  constructor(
    private readonly plant: Plant,
    private readonly schedule: Schedule,
  ) {
    this.operations = Map.groupBy(schedule.operations, ({ job }) => job);
  }

  /** Null if the pin is kept, or if its operation has begun and so needs none. */
  conflictOf(pin: Pin): PinConflict | null {
    const operation = this.operations.get(pin.job)?.find(({ step }) => step === pin.step) ?? null;
    if (operation?.machine === pin.machine && operation.start === pin.start) return null;
    if (hasBegun(this.plant, pin.job, pin.step)) return null;
    return { pin, operation, cause: operation ? this.causeOf(pin, operation) : this.absenceOf(pin) };
  }

  private absenceOf({ job, step }: Pin): string {
    return this.operations.has(job) ? `Its routing has no step ${step}.` : `Job ${job} is no longer needed.`;
  }

  private causeOf(pin: Pin, operation: Operation): string {
    const job = this.schedule.jobs.find((each) => each.job === pin.job)!;
    const item = this.itemOf(job);
    const machine = this.plant.machines.find(({ id }) => id === pin.machine);
    if (!machine) return `There is no machine ${pin.machine}.`;
    if (!this.optionOf({ ...operation, machine: machine.id }, item))
      return `The routing does not let ${machine.id} run it.`;
    if (pin.start < 0) return 'Its time lies before the plan start.';
    if (operation.runSeconds > 0 && nextOpen(machine.calendar, pin.start) !== pin.start)
      return `${machine.id} is closed or down then.`;
    return (
      this.releaseOf(pin, job) ??
      this.clashOf(pin, operation, machine) ??
      this.inputOf(pin, job) ??
      this.materialOf(pin, job, item) ??
      `${machine.id} cannot be free and set up for it by then.`
    );
  }

  private itemOf(job: Job): Item {
    return this.plant.items.find(({ id }) => id === job.item)!;
  }

  private optionOf({ step, machine }: Operation, item: Item): Option | undefined {
    return item.steps.find(({ number }) => number === step)?.options.find((option) => option.machine.id === machine);
  }

  private releaseOf(pin: Pin, job: Job): string | undefined {
    const { release } = this.plant.orders.find(({ id }) => id === job.order)!;
    return release > pin.start ? `Order ${job.order} is not released by then.` : undefined;
  }

  private clashOf(pin: Pin, own: Operation, machine: Machine): string | undefined {
    const isPinned = ({ job, step }: Operation): boolean =>
      this.plant.pins.get(job)?.some((each) => each.step === step) ?? false;
    const sharesAid = (other: Operation): boolean => own.aidUnit !== null && other.aid === own.aid;
    const [from, to] = [pin.start - own.setupSeconds, pin.start + Math.max(1, own.runSeconds)];
    const other = this.schedule.operations.find(
      (each) =>
        each !== own &&
        (each.machine === machine.id || sharesAid(each)) &&
        each.end > from &&
        each.start - each.setupSeconds < to &&
        (isPinned(each) || hasBegun(this.plant, each.job, each.step)),
    );
    if (!other) return undefined;
    const state = hasBegun(this.plant, other.job, other.step) ? 'running' : 'pinned';
    return `${other.machine === machine.id ? machine.id : own.aid} is taken by ${operationName(other)}, which is ${state}.`;
  }

  private inputOf(pin: Pin, job: Job): string | undefined {
    const feeders = this.schedule.jobs.filter(({ feeds }) =>
      feeds.some((fed) => fed.job === pin.job && fed.step === pin.step),
    );
    const inputs = [job, ...feeders].flatMap((from) => {
      const last = this.operations.get(from.job)!.findLast(({ step }) => from !== job || step < pin.step);
      return last ? [{ last, arrives: last.end + this.optionOf(last, this.itemOf(from))!.waitSeconds }] : [];
    });
    const latest = inputs.sort((a, b) => b.arrives - a.arrives).at(0);
    if (!latest || latest.arrives <= pin.start) return undefined;
    return `It has to wait for ${operationName(latest.last)}, which cannot be done by then.`;
  }

  private materialOf(pin: Pin, job: Job, item: Item): string | undefined {
    const isBought = (part: Item): boolean =>
      part.leadSeconds > pin.start &&
      this.schedule.purchases.some((row) => row.order === job.order && row.item === part.id);
    const parts = item.draws
      .filter(({ stepPosition }) => item.steps[stepPosition].number === pin.step)
      .map((draw) => draw.item);
    const late = parts.find(isBought) ?? parts.find(({ receipts }) => receipts.some(({ time }) => time > pin.start));
    return late && `It needs ${late.id}, which does not arrive by then.`;
  }
}

export function pinConflicts(plant: Plant, schedule: Schedule): PinConflict[] {
  if (plant.pins.size === 0) return [];
  const judge = new PinJudge(plant, schedule);
  return [...plant.pins.values()].flat().flatMap((pin) => judge.conflictOf(pin) ?? []);
}

export function pinWarnings(plant: Plant, schedule: Schedule): Problem[] {
  const at = (time: number): string => toMinute(stamp(plant.origin + time));
  return pinConflicts(plant, schedule).map(({ pin, operation, cause }) => {
    const instead = operation ? ` It runs on ${operation.machine} at ${at(operation.start)}.` : '';
    const message = `${operationName(pin)} cannot stay on ${pin.machine} at ${at(pin.start)}. ${cause}${instead}`;
    return { table: 'pins', message };
  });
}
