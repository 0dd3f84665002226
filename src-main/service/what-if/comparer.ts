import { isDeepStrictEqual } from 'node:util';
import type { Problem } from '../../../src-core/plant/problems';
import { wallClock } from '../../../src-core/plant/time';
import type { Schedule } from '../../../src-core/schedule/schedule';
import { LIVE } from '../../../src-core/what-if/change';
import type { Effort } from '../../../src-core/what-if/effort';
import type { Engine } from '../../engine/engine';
import type { ComparisonState, Standing } from '../api';
import { asProblems } from '../outcome';
import { NO_COMPARISON, type Session } from '../session';
import { holdContest, type Solve } from './contest';
import type { Shelf } from './shelf';
import { Trials } from './trials';

/** A pass that is under way. */
interface Pass {
  /** The trials' names, by the ids of its what-ifs. */
  names: Map<number, string>;
  /** Those that the engine is working for. */
  busy: number[];
  isSearching: boolean;
  searched: Set<number>;
  isCancelled: boolean;
}

/** Plans what-ifs in the background, on an engine of its own, and tells the windows how each of them stands. */
export class Comparer {
  private shelf: Shelf | null = null;
  private engine?: Engine;
  private pass?: Pass;
  /** Those that have been asked for, until all of them have a plan or have failed. */
  private wanted = new Set<number>();
  /** By the trial's name. */
  private readonly failures = new Map<string, Problem[]>();
  private readonly searched = new Map<string, Schedule>();
  private isDue = false;

  constructor(private readonly session: Session) {
    // Not at once: a request may change several parts of the state before it is whole again.
    session.subscribe(() => {
      if (!this.isDue) queueMicrotask(() => this.refresh());
      this.isDue = true;
    });
  }

  /** In place of those that were asked for before. The live plant is always planned with them. */
  compare(ids: number[]): null {
    const { shelf } = this.session.opened();
    const wanted = new Set([LIVE, ...ids.filter((id) => id !== LIVE).map((id) => shelf.sound(id).id)]);
    this.follow(shelf);
    this.wanted = wanted;
    this.failures.clear();
    this.refresh();
    return null;
  }

  setEffort(effort: Effort): null {
    this.session.opened().shelf.setEffort(effort, !this.session.state.readOnly);
    this.refresh();
    return null;
  }

  stop(): void {
    this.wanted.clear();
    this.refresh();
  }

  /** Brings the work and the windows into line with the plant as it is now. */
  refresh(): void {
    this.isDue = false;
    const { session } = this;
    this.follow(session.shelf);
    const { shelf } = this;
    const ids = shelf?.list.flatMap(({ id, isDamaged }) => (isDamaged ? [] : id)) ?? [];
    if (ids.length > 0) ids.unshift(LIVE);
    this.wanted = new Set(ids.filter((id) => this.wanted.has(id)));
    // The live plan is what all start from, so it has to hold still.
    const isLiveBusy = !session.entered && session.state.search.running;
    const trials = shelf && ids.length > 0 && !isLiveBusy ? new Trials(session, shelf) : undefined;
    const names = new Map(trials && ids.map((id) => [id, trials.nameOf(id)]));
    const isSolved = (id: number): boolean => shelf!.trialOf(id) === names.get(id);
    const isOpen = (id: number): boolean => !this.failures.has(names.get(id)!) && id !== session.entered?.id;
    const lacking = [...this.wanted].filter((id) => !isSolved(id) && isOpen(id));
    if (lacking.length === 0) this.wanted.clear();

    const entrants = new Map([...names].filter(([id]) => isOpen(id) && (isSolved(id) || this.wanted.has(id))));
    if (
      this.pass &&
      (lacking.length === 0 || this.pass.busy.every((id) => entrants.get(id) !== this.pass!.names.get(id)))
    )
      this.cancel();
    if (!this.pass && trials && lacking.length > 0) void this.run(shelf!, trials, entrants);
    else if (!this.pass) this.engine?.dispose();

    const standings = ids.map((id): Standing => {
      const problems = this.failures.get(names.get(id)!) ?? [];
      const status = problems.length > 0 ? 'failed' : isSolved(id) ? 'solved' : this.progressOf(id);
      return { id, status, edition: status === 'solved' ? shelf!.editionOf(id) : 0, problems };
    });
    const comparison: ComparisonState = shelf ? { effort: shelf.effort, standings } : NO_COMPARISON;
    if (!isDeepStrictEqual(comparison, session.state.comparison)) session.change({ comparison });
  }

  private progressOf(id: number): Standing['status'] {
    if (!this.wanted.has(id) || id === this.session.entered?.id) return 'outdated';
    if (this.pass?.isSearching && this.pass.busy.includes(id)) return 'searching';
    return this.pass?.searched.has(id) ? 'searched' : 'waiting';
  }

  /** Nothing that was asked of one plant is done for the next. */
  private follow(shelf: Shelf | null): void {
    if (shelf === this.shelf) return;
    this.shelf = shelf;
    this.cancel();
    for (const kept of [this.wanted, this.failures, this.searched]) kept.clear();
  }

  private cancel(): void {
    if (this.pass) this.pass.isCancelled = true;
    this.engine?.dispose();
  }

  private solver(pass: Pass, isSearching: boolean): Solve {
    return async (ids, request) => {
      Object.assign(pass, { busy: ids, isSearching });
      if (isSearching) queueMicrotask(() => this.refresh());
      if (pass.isCancelled) throw new Error('The comparison was cancelled.');
      const { schedule } = await (this.engine ??= this.session.host.engine.another()).solve(request);
      for (const id of ids) pass.searched.add(id);
      return schedule;
    };
  }

  private async run(shelf: Shelf, trials: Trials, names: Map<number, string>): Promise<void> {
    const { session, searched } = this;
    const ids = [...names.keys()];
    const pass: Pass = (this.pass = { names, busy: ids, isSearching: false, searched: new Set(), isCancelled: false });
    try {
      const [search, choose] = [this.solver(pass, true), this.solver(pass, false)];
      const at = wallClock(session.host.now());
      const plans = await holdContest({ shelf, trials, ids, searched, search, choose, at });
      pass.busy = [...plans.keys()];
      await session.inTurn(() => {
        if (pass.isCancelled || session.shelf !== shelf) return;
        const now = new Trials(session, shelf);
        const isThere = (id: number): boolean => id === LIVE || shelf.list.some((each) => each.id === id);
        const holds = (id: number): boolean =>
          isThere(id) && id !== session.entered?.id && now.nameOf(id) === names.get(id);
        shelf.setPlans(new Map([...plans].filter(([id]) => holds(id))), !session.state.readOnly);
      });
    } catch (error) {
      if (!pass.isCancelled) for (const id of pass.busy) this.failures.set(names.get(id)!, asProblems(error));
    }
    this.pass = undefined;
    this.refresh();
  }
}
