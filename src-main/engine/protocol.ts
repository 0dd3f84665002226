// What passes between the service and the engine's process.
import type { AllocationResult, PairName, Standing } from '../../src-core/allocation/allocate';
import type { Allocation } from '../../src-core/allocation/allocation';
import type { AllocationSettings } from '../../src-core/allocation/settings';
import type { Problem } from '../../src-core/plant/problems';
import type { PlantTables } from '../../src-core/plant/tables';
import type { Kpis, Schedule } from '../../src-core/schedule/schedule';
import type { SolveSettings } from '../../src-core/schedule/settings';
import type { PackedSchedule } from './packed-schedule';

export interface SolveRequest {
  /** They have passed validation. */
  tables: PlantTables;
  today: string;
  settings: SolveSettings;
  /** The search starts from this plan, and ends with none that is worse. A rule only learns from it how to keep the pins. */
  current?: Schedule;
  /** Plans of other what-ifs, of which the search starts from the best if it beats `current`. */
  offered?: Schedule[];
  /** In place of any method, `current` is only fitted to the tables. */
  keep?: boolean;
  /** The plan that the `stay-close` aim stays close to. */
  published?: Schedule;
  /** Report each better plan whole, and not only its figures. */
  watch: boolean;
}

/** The first report is that of the plan that the search starts from. */
export interface Progress<Plan = Schedule> {
  /** Since the search began. */
  seconds: number;
  kpis: Kpis;
  /** Only when watching; less often for a large plant. */
  schedule?: Plan;
}

/** Why the search ended: `optimal` when it met its bounds, `settled` when it found nothing more, `rule` and `kept` when there was none. */
export type Ending = 'rule' | 'kept' | 'limit' | 'stopped' | 'optimal' | 'settled';

export interface SolveResult<Plan = Schedule> {
  schedule: Plan;
  ending: Ending;
  /** How long the search ran. */
  seconds: number;
}

export interface AllocateRequest extends Pick<SolveRequest, 'tables' | 'today'> {
  settings: AllocationSettings;
  /** The pairs of an earlier allocation. If they still meet the demand, the search ends with nothing dearer. */
  start?: PairName[];
  /** Report whole allocations, now and then, in place of every better cost and bound. */
  watch: boolean;
}

export interface AllocationProgress extends Standing {
  /** Only when watching. */
  allocation?: Allocation;
}

export type ToEngine =
  { type: 'solve'; request: SolveRequest } | { type: 'allocate'; request: AllocateRequest } | { type: 'stop' };
export type FromEngine =
  | { type: 'progress'; progress: Progress<PackedSchedule> }
  | { type: 'result'; result: SolveResult<PackedSchedule> }
  | { type: 'allocating'; progress: AllocationProgress }
  | { type: 'allocated'; result: AllocationResult }
  | { type: 'refused'; problems: Problem[] }
  | { type: 'failed'; message: string };

/** A running engine, as a host provides it: a utility process under Electron, a child process elsewhere. */
export interface EngineProcess {
  send(message: ToEngine): void;
  onMessage(listener: (message: FromEngine) => void): void;
  onExit(listener: () => void): void;
  kill(): void;
}
