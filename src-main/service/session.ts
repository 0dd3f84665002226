import { isDeepStrictEqual } from 'node:util';
import { InputError, type Problem } from '../../src-core/plant/problems';
import { DEFAULT_SETTINGS, type SolveSettings } from '../../src-core/schedule/settings';
import { DEFAULT_EFFORT } from '../../src-core/what-if/effort';
import type { Engine } from '../engine/engine';
import type { OnProgress, RunningExchanger } from '../exchange/exchanger';
import { SAMPLES } from '../exchange/samples';
import type { BackupReason } from '../store/backups';
import { describeHolder } from '../store/edit-lock';
import type { Plan } from '../store/plans';
import type { PlantFile } from '../store/plant-file';
import { READ_ONLY } from '../store/sqlite';
import type { AppState, ComparisonState, OpenPlant, ReadOnly, SearchState, StateListener } from './api';
import { backUp } from './keeping/backing-up';
import type { HeldPlant } from './keeping/held-plant';
import type { PlantBook } from './keeping/plant-book';
import type { Live, WhatIfBook } from './what-if/book';
import type { Shelf } from './what-if/shelf';

/** What a host gives the service. */
export interface Surroundings {
  engine: Engine;
  startExchanger(onProgress: OnProgress): RunningExchanger;
  /** Where new plants, backups and the list of recent plants go. */
  home: string;
  resources: string;
  now(): Date;
}

export function idleSearch(settings: SolveSettings = DEFAULT_SETTINGS): SearchState {
  return { running: false, settings, curve: [], seconds: 0, ending: null, problems: [] };
}

const REFUSALS: Partial<Record<ReadOnly['cause'], string>> = {
  shared: 'Choose Edit first.',
  gone: 'The plant file has been moved or deleted. Put it back, or work on a copy.',
};

export const NO_COMPARISON: ComparisonState = { effort: DEFAULT_EFFORT, standings: [] };

export interface Opened {
  plant: OpenPlant;
  /** Where that is kept. Whatever changes the tables or the plan on screen goes through this. */
  book: PlantBook;
  file: PlantFile;
  shelf: Shelf;
}

/** The state with no plant open. */
export const CLOSED = {
  plant: null,
  readOnly: null,
  schedule: null,
  search: idleSearch(),
  history: { undo: null, redo: null },
  backupProblem: null,
  readProblem: null,
  whatIfs: [],
  entered: null,
} satisfies Partial<AppState>;

/** What the service's features share: the state that every window shows, and the open plant's file. */
export class Session {
  state: AppState = {
    samples: SAMPLES,
    recent: [],
    ...CLOSED,
    published: null,
    importing: null,
    work: null,
    comparison: NO_COMPARISON,
    allocation: null,
  };
  held: HeldPlant | null = null;
  shelf: Shelf | null = null;
  entered: WhatIfBook | null = null;
  published: Plan | null = null;
  /** In milliseconds since 1970. */
  backedUpAt = 0;
  /** Settles once the last search has ended and its plan is saved. */
  searchEnded: Promise<void> = Promise.resolve();

  private readonly listeners = new Set<StateListener>();
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(readonly host: Surroundings) {}

  change(change: Partial<AppState>): void {
    if (change.schedule !== undefined) change = { ...change, published: this.publishedBeside(change.schedule) };
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener(change);
  }

  /** Returns the function that ends the subscription. */
  subscribe(listener: StateListener): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Requests take effect one at a time, in the order they came, so none sees another half done. */
  inTurn<Value>(work: () => Value | Promise<Value>): Promise<Value> {
    const turn = this.lastTurn.then(work);
    this.lastTurn = turn.catch(() => {});
    return turn;
  }

  opened(): Opened {
    if (!this.state.plant || !this.held || !this.shelf) throw new InputError('Open a plant first.');
    return { plant: this.state.plant, book: this.entered ?? this.held.file, file: this.held.file, shelf: this.shelf };
  }

  /** The live plant, whether or not it is what the windows show. */
  live(): Live {
    const [{ tables, today }, { schedule, search }] = [this.opened().plant, this.state];
    return { tables, schedule, settings: search.settings, ...this.entered?.live, today };
  }

  editable(): Opened {
    const { readOnly } = this.state;
    if (!readOnly) return this.opened();
    if (readOnly.holder)
      throw new InputError(`The plant is read-only here: ${describeHolder(readOnly.holder)}, has it open.`);
    throw new InputError(readOnly.message ?? REFUSALS[readOnly.cause] ?? READ_ONLY);
  }

  /** Returns why it failed, if it did. */
  backUp(reason: BackupReason): Problem | null {
    const [{ file }, now] = [this.held!, this.host.now()];
    const backupProblem = backUp(this.host.home, file.path, () => file.bytes(), reason, now);
    this.backedUpAt = now.getTime();
    if (backupProblem || this.state.backupProblem) this.change({ backupProblem });
    return backupProblem;
  }

  publishedBeside(shown: AppState['schedule']): AppState['published'] {
    if (!this.published) return null;
    const { at, schedule } = this.published;
    return {
      at,
      origin: schedule.origin,
      kpis: schedule.kpis,
      isCurrent: shown === schedule || isDeepStrictEqual(shown, schedule),
    };
  }
}
