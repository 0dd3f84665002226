// Walks an order's critical path back from its completion, and gives every second since the plan start a cause.
import type { NetOrder } from '../netting/netted';
import type { Span } from '../plant/calendar';
import type { Order, Plant } from '../plant/model';
import type { PlantTables } from '../plant/tables';
import { netAsPlanned } from '../schedule/following/net-as-planned';
import type { Job, Operation, Schedule } from '../schedule/schedule';
import { divide, type Claim } from './claims';
import { Closures } from './closures';
import type { Explanation, Stretch } from './explanation';
import { OrderNetwork, type Link } from './order-network';
import { Rivals } from './rivals';
import { sharesOf } from './shares';

/** Nets and indexes a plan once, to explain any of its orders. `tables` are the plant's, and name its downtime. */
export class Explainer {
  private readonly rivals: Rivals;
  private readonly jobsOfOrder: Map<string, Job[]>;
  private readonly operationsOfJob: Map<string, Operation[]>;

  constructor(
    readonly plant: Plant,
    readonly schedule: Schedule,
    readonly tables: PlantTables,
    private readonly netting: NetOrder[] = netAsPlanned(plant, schedule).netting,
    readonly closures: Closures = new Closures(tables, plant.origin),
  ) {
    this.rivals = new Rivals(schedule);
    this.jobsOfOrder = Map.groupBy(schedule.jobs, (job) => job.order);
    this.operationsOfJob = Map.groupBy(schedule.operations, (operation) => operation.job);
  }

  explain(order: Order): Explanation {
    const net = this.netting[order.index];
    const network = new OrderNetwork(net, this.operationsOf(net));
    const { done } = this.schedule.orders[order.index];
    const isTimely = this.schedule.method === 'jit' && done <= order.due && order.due < Infinity;
    const chain: Operation[] = [];
    let [gate, stretches] = [network.lastGate(), [] as Stretch[]];
    // What is bought for the order itself may be timed to its Due.
    if (gate.time < done) stretches.push({ from: gate.time, to: done, cause: { kind: 'held' }, operation: null });
    while ('link' in gate) {
      const { link, time } = gate;
      gate = network.gateOf(link);
      chain.unshift(link.operation);
      const span: Span = [gate.time, link.operation.start];
      // Just in time, an order that keeps its date begins when it has to, whatever its first machine does until then.
      const waits =
        isTimely && 'cause' in gate && !this.isPinned(link.operation)
          ? divide(span, link.operation, [], { kind: 'held' })
          : this.waiting(link, span);
      stretches = [...waits, ...this.working(link, time), ...stretches];
    }
    if (gate.time > 0) stretches.unshift({ from: 0, to: gate.time, cause: gate.cause, operation: chain[0] ?? null });
    return { order, done, chain, stretches, shares: sharesOf(stretches) };
  }

  isPinned({ job, step }: Operation): boolean {
    return this.plant.pins.get(job)?.some((pin) => pin.step === step) ?? false;
  }

  /** For each netted job. An issued one goes by its number; the others come in a schedule as they do in netting. */
  private operationsOf({ order, jobs }: NetOrder): Operation[][] {
    const issued = new Set(jobs.map(({ name }) => name));
    const unissued = (this.jobsOfOrder.get(order.id) ?? []).filter(({ job }) => !issued.has(job));
    const lots = Map.groupBy(unissued, ({ item }) => item);
    return jobs.map(({ name, item }) => this.operationsOfJob.get(name ?? lots.get(item.id)?.shift()?.job ?? '') ?? []);
  }

  /** From when it could run until it does. What is plain to see on the machine comes before what the plan intends. */
  private waiting({ operation, option: { machine } }: Link, span: Span): Stretch[] {
    if (span[1] <= span[0]) return [];
    const [onMachine, onAid] = [this.rivals.onMachine(operation, span[0]), this.rivals.onAid(operation, span[0])];
    const claims: Claim[] = [
      ...this.closures.claimsOn(machine, span),
      [operation.setupStart, operation.setupEnd, { kind: 'setup', machine: machine.id }],
      ...onMachine.busy,
      ...onAid.busy,
    ];
    const { job, step } = operation;
    return this.isPinned(operation)
      ? divide(span, operation, claims, { kind: 'pin', job, step })
      : divide(span, operation, [...claims, ...onMachine.idle, ...onAid.idle], { kind: 'held' });
  }

  /** From the start of its run until what follows has enough of its output, which with transfer lots is not all. */
  private working({ operation, option: { machine, waitSeconds } }: Link, handedOver: number): Stretch[] {
    const run: Span = [operation.start, handedOver - waitSeconds];
    return [
      ...divide(run, operation, this.closures.claimsOn(machine, run), { kind: 'run', machine: machine.id }),
      ...divide([run[1], handedOver], operation, [], { kind: 'wait' }),
    ];
  }
}
