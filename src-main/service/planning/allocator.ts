// The Allocation screen's searches. They run on an engine of their own, and change nothing until one is applied.
import type { AllocationResult, PairName } from '../../../src-core/allocation/allocate';
import type { Allocation } from '../../../src-core/allocation/allocation';
import { applyAllocation, APPLYING } from '../../../src-core/allocation/apply';
import { tryMoreDays } from '../../../src-core/allocation/earliness';
import type { AllocationSettings } from '../../../src-core/allocation/settings';
import { pairsOfPlan, usedPairs } from '../../../src-core/allocation/start';
import { planStart } from '../../../src-core/plant/build-plant';
import { InputError } from '../../../src-core/plant/problems';
import { TABLES_NO_PLAN_READS } from '../../../src-core/plant/tables';
import { stopAndWait, type Engine } from '../../engine/engine';
import type { AllocationProgress } from '../../engine/protocol';
import { fingerprintOf } from '../../store/fingerprint';
import type { AllocationState, OpenPlant } from '../api';
import { asProblems } from '../outcome';
import { stopSearch } from './searching';
import type { Session } from '../session';
import { saveStep } from './steering';

/** All that an allocation depends on. Issuing jobs, as publishing and applying do, changes none of its demand. */
function basisOf({ tables, today }: OpenPlant): string {
  const ignored = Object.fromEntries([...TABLES_NO_PLAN_READS, 'issued'].map((table) => [table, []]));
  return `${planStart(tables, today)} ${fingerprintOf({ ...tables, ...ignored })}`;
}

interface Run {
  engine: Engine;
  isStopped: boolean;
  ended: Promise<void>;
}

export class Allocator {
  private run?: Run;
  /** The plant that the state is of. */
  private of?: { path: string; entered: number | null; basis: string };

  constructor(private readonly session: Session) {
    session.subscribe((change) => {
      // Not at once: the other listeners have yet to hear of this change.
      if (this.of && (change.plant !== undefined || change.entered !== undefined)) queueMicrotask(() => this.follow());
    });
  }

  /** In place of any other search. It starts from the last allocation, or else from the plan if that is one. */
  allocate(settings: AllocationSettings): null {
    this.follow();
    const [{ plant }, { entered, schedule, allocation: before }] = [this.session.opened(), this.session.state];
    const last = before?.allocation ?? null;
    const start = last ? usedPairs(last) : schedule?.method === 'allocation' ? pairsOfPlan(schedule) : undefined;
    this.cancel();
    this.of = { path: plant.path, entered, basis: basisOf(plant) };
    const fresh = { isCurrent: true, ending: null, seconds: 0, trials: [], problems: [] };
    this.session.change({
      allocation: { ...fresh, activity: 'searching', settings, allocation: last, isEarlier: true },
    });
    this.begin(async (run) => {
      const show = ({ allocation, seconds }: AllocationProgress): void =>
        this.update(run, { allocation, seconds, isEarlier: false });
      this.update(run, { ...(await this.search(run, settings, start, show)), isEarlier: false });
    });
    return null;
  }

  tryDaysEarly(): null {
    const { allocation, settings, activity } = this.current();
    if (activity) throw new InputError('Wait for the search to end, or stop it.');
    this.change({ activity: 'trying', trials: [] });
    this.begin(async (run) => {
      const search = async (more: AllocationSettings, start: Allocation): Promise<Allocation | null> => {
        const result = run.isStopped ? null : await this.search(run, more, usedPairs(start));
        return result && !run.isStopped ? result.allocation : null;
      };
      for await (const trial of tryMoreDays(allocation, settings, search))
        this.update(run, { trials: [...(this.session.state.allocation?.trials ?? []), trial] });
    });
    return null;
  }

  async stop(): Promise<void> {
    const { run } = this;
    if (!run) return;
    run.isStopped = true;
    await stopAndWait(run.engine, run.ended);
  }

  /** Makes it the plan, as one step. */
  async apply(): Promise<null> {
    const { session } = this;
    session.editable();
    await Promise.all([this.stop(), stopSearch(session)]);
    const [{ allocation }, { tables, today }] = [this.current(), session.opened().plant];
    const applied = applyAllocation(tables, today, allocation, session.state.schedule ?? undefined);
    return saveStep(session, { ...applied, label: APPLYING }, false);
  }

  /** Ends any search at once, and without a word. */
  cancel(): void {
    const { run } = this;
    this.run = undefined;
    run?.engine.dispose();
  }

  private current(): AllocationState & { allocation: Allocation } {
    this.follow();
    const state = this.session.state.allocation;
    if (!state?.allocation) throw new InputError('There is no allocation yet. Allocate first.');
    if (!state.isCurrent || state.isEarlier)
      throw new InputError('The plant has changed since this allocation was made. Allocate again.');
    return { ...state, allocation: state.allocation };
  }

  /** Drops the allocation of a plant or what-if that has been left, and marks one that an edit has overtaken. */
  private follow(): void {
    const { plant, entered, allocation: state } = this.session.state;
    if (!this.of || !state) return;
    if (plant?.path !== this.of.path || entered !== this.of.entered) {
      this.cancel();
      this.of = undefined;
      return this.session.change({ allocation: null });
    }
    const isCurrent = basisOf(plant) === this.of.basis;
    if (isCurrent === state.isCurrent) return;
    this.cancel();
    this.change({ isCurrent, activity: null, ending: state.ending ?? 'stopped' });
  }

  private search(
    { engine }: Run,
    settings: AllocationSettings,
    start?: PairName[],
    show?: (progress: AllocationProgress) => void,
  ): Promise<AllocationResult> {
    const { tables, today } = this.session.opened().plant;
    return engine.allocate({ tables, today, settings, start, watch: show !== undefined }, show);
  }

  private begin(work: (run: Run) => Promise<void>): void {
    const run: Run = (this.run = {
      engine: this.session.host.engine.another(),
      isStopped: false,
      ended: Promise.resolve(),
    });
    run.ended = work(run)
      .catch((error: unknown) => this.update(run, { problems: asProblems(error) }))
      .then(() => {
        this.update(run, { activity: null });
        if (this.run === run) this.cancel();
      });
  }

  private update(run: Run, change: Partial<AllocationState>): void {
    if (this.run === run) this.change(change);
  }

  private change(change: Partial<AllocationState>): void {
    this.session.change({ allocation: { ...this.session.state.allocation!, ...change } });
  }
}
