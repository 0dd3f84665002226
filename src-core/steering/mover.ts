// Tries one operation at other times and on other machines. The plant is netted once, so each try is quick.
import type { NetJob } from '../netting/netted';
import { firstOperations } from '../netting/netted';
import { nextOpen, startAtWork, workAt } from '../plant/calendar';
import { operationKey } from '../plant/look-ups';
import type { Machine, Pin, Plant } from '../plant/model';
import { InputError } from '../plant/problems';
import { HORIZON } from '../plant/time';
import { type Fixture } from '../schedule/anchors/fixtures';
import { Refitter } from '../schedule/refit';
import type { Operation, Schedule } from '../schedule/schedule';
import { modeOn } from '../shop/shop';
import type { OperationKey } from './action';
import { effectOn, type Effect } from './effect';
import { operationName, pinConflicts, PinJudge } from './pin-conflicts';

export interface Placement {
  machine: Machine;
  start: number;
  end: number;
}

export type Trial =
  /** `others` are the other operations of its order, as they would then run. */
  | { isPossible: true; pin: Pin; own: Placement; others: Placement[]; effect: Effect }
  /** `earliest` is the first time after the one tried at which it could start there. */
  | { isPossible: false; cause: string; earliest?: number };

const refusal = (cause: string, earliest?: number): Trial => ({ isPossible: false, cause, earliest });

export class Mover {
  /** Those that its routing allows. */
  readonly machines: Machine[];
  private readonly refitter: Refitter;
  private readonly jobs = new Map<string | null, { job: NetJob; first: number }>();
  private readonly op: number;
  private readonly others: Fixture[];
  private readonly isRunning: boolean;
  private readonly missedAlready: Set<string>;

  constructor(
    private readonly plant: Plant,
    private readonly earlier: Schedule,
    private readonly key: OperationKey,
  ) {
    this.refitter = new Refitter(plant, earlier);
    const { netting, fixtures, shop } = this.refitter.workload;
    for (const [job, first] of firstOperations(netting)) this.jobs.set(job.name, { job, first });
    this.op = this.numberOf(key);
    this.machines = plant.steps[shop.step[this.op]].options.map(({ machine }) => machine);
    this.others = fixtures.filter(({ op }) => op !== this.op);
    this.isRunning = fixtures.some(({ op, pin }) => op === this.op && !pin);
    this.missedAlready = new Set(pinConflicts(plant, earlier).map(({ pin }) => operationKey(pin)));
    this.missedAlready.delete(operationKey(key));
  }

  /** A time at which the machine is closed stands for its next opening. */
  tryAt(machineId: string, time: number): Trial {
    const { workload, course } = this.refitter;
    const { shop, kernel } = workload;
    const machine = this.machines.find(({ id }) => id === machineId);
    if (this.isRunning) return refusal('It is running, so it stays where it is.');
    if (!machine) return refusal(`The routing does not let ${machineId} run it.`);
    if (time < 0) return refusal('That is before the plan start.');
    const start = shop.run[modeOn(shop, this.op, machine.index)] > 0 ? nextOpen(machine.calendar, time) : time;
    if (start >= HORIZON) return refusal(`${machineId} has no working time left then.`);

    const pin = { job: this.key.job, step: this.key.step, machine: machineId, start };
    workload.fix([...this.others, { op: this.op, machine: machine.index, pin }], course);
    this.refitter.run();
    if (kernel.measure().makespan > HORIZON) return refusal('Some work would then find no working time.');
    const missed = workload.missedPins().filter((each) => !this.missedAlready.has(operationKey(each)));
    if (missed.length > 0) return this.refuse(pin, missed);
    const orders = Array.from(kernel.ints('done'), (done) => ({ done }));
    const others: Placement[] = [];
    for (let op = shop.opFirst[shop.order[this.op]]; op < shop.opFirst[shop.order[this.op] + 1]; op++)
      if (op !== this.op) others.push(this.placementOf(op));
    const effect = effectOn(this.plant, this.earlier, { orders });
    return { isPossible: true, pin, own: this.placementOf(this.op), others, effect };
  }

  /** When it could start if it were set up as soon as `other` ends, on a machine that may run it. */
  startAfter(other: Operation): number {
    const { shop, kernel } = this.refitter.workload;
    const { index, calendar } = this.machines.find(({ id }) => id === other.machine)!;
    const setup = kernel.call.setupAfter(index, this.numberOf(other), this.op, modeOn(shop, this.op, index));
    return startAtWork(calendar, workAt(calendar, other.end) + setup);
  }

  /** Of the last try. */
  toSchedule(): Schedule {
    return this.refitter.toSchedule(this.earlier.bounds);
  }

  private numberOf(key: OperationKey): number {
    const { job, first } = this.jobs.get(key.job) ?? {};
    const position = job?.item.steps.findIndex(({ number }) => number === key.step) ?? -1;
    if (position < 0) throw new InputError(`${operationName(key)} is not in the plan.`);
    return first! + position;
  }

  private placementOf(op: number): Placement {
    const { kernel } = this.refitter.workload;
    return {
      machine: this.plant.machines[kernel.ints('machine')[op]],
      start: kernel.call.startOf(op),
      end: kernel.ints('end')[op],
    };
  }

  private refuse(pin: Pin, missed: Pin[]): Trial {
    if (!missed.includes(pin))
      return refusal(`That would break the pin on ${operationName(missed[0])}. Unpin it first.`);
    const { cause, operation } = new PinJudge(this.plant, this.toSchedule()).conflictOf(pin)!;
    return refusal(cause, operation!.start);
  }
}
