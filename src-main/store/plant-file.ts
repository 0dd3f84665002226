import type { Mapping } from '../../src-core/import/choices';
import { planStart } from '../../src-core/plant/build-plant';
import { shortList } from '../../src-core/plant/problem-list';
import { InputError } from '../../src-core/plant/problems';
import { patched, patchesBetween, reversed } from '../../src-core/plant/table-patch';
import { TABLE_NAMES, type PlantTables } from '../../src-core/plant/tables';
import { localDay } from '../../src-core/plant/time';
import { validateTables } from '../../src-core/plant/validate';
import { DEFAULT_SETTINGS, type SolveSettings } from '../../src-core/schedule/settings';
import { copyContents, createDatabase } from './create-database';
import { positionsIn, selectTables, writePatch } from './declared-tables';
import { fingerprintOf } from './fingerprint';
import { addStep, markStep, selectHistory, selectStep, type StepPlans } from './history';
import { identityOf, mayWrite, openDatabase } from './open-database';
import { planRowOf, selectPlan, selectPublishedSlot, writePlan, type Plan, type PlanSlot } from './plans';
import { selectPreference, writePreference } from './preferences';
import type { Direction, History } from './records';
import { explained, type Database } from './sqlite';
import { storedSchedule } from './stored-json';
import { WhatIfStore } from './what-if-store';

export interface SavedPlan extends Plan {
  /** It was made from the tables that the file holds now, and for their plan start. */
  current: boolean;
}

/** One step of the history. */
export interface Change {
  /** What Undo calls it. */
  label: string;
  at: string;
  /** They have passed validation. */
  tables: PlantTables;
  /** Saved with it, and not undone. */
  mappings?: Mapping[];
  /** It is made from those tables, and becomes the current plan. */
  plan?: Plan;
  /** It becomes the published plan too. */
  publishes?: boolean;
  /** They replace the scheduler's, and are undone with the step. */
  settings?: SolveSettings;
}

export interface OpenOptions {
  readonly?: boolean;
  /** Reads a copy of it, and lets go of the file. */
  inMemory?: boolean;
  /** Gets the file as it is, before it is brought up to a later format. */
  beforeUpgrade?(bytes: Buffer): void;
}

/** What the file's tables were at some moment. SQLite changes `dataVersion` when another connection writes. */
interface Snapshot {
  dataVersion: unknown;
  fingerprint: string;
  tables: PlantTables;
}

const CHANGED_ELSEWHERE = 'Another program has changed the plant meanwhile, so nothing was saved. Try again.';

/** A `.plant` file. Each change is one transaction. Whatever goes wrong with the file is thrown as an InputError. */
export class PlantFile {
  readonly path: string;
  /** By request, or because the file or its folder may not be written. */
  readonly readonly: boolean;
  readonly whatIfs: WhatIfStore;
  private readonly db: Database;
  private readonly identity: bigint | undefined;
  /** The tables as they were last handed out or changed: those that a plan or a change is made from. */
  private seen?: Snapshot;

  private constructor(path: string, { readonly, ...options }: OpenOptions) {
    this.path = path;
    this.readonly = readonly || !mayWrite(path);
    this.db = this.guarded(() => openDatabase(path, this.readonly, options));
    this.identity = identityOf(path);
    this.whatIfs = new WhatIfStore(this.db, this.reading.bind(this), this.writing.bind(this));
  }

  /** For tables that have passed validation. */
  static create(path: string, tables: PlantTables, mappings: Mapping[] = []): PlantFile {
    try {
      createDatabase(path, tables, mappings);
    } catch (error) {
      throw explained(error, path);
    }
    const file = PlantFile.open(path);
    file.seen = file.snapshot(tables);
    return file;
  }

  static open(path: string, options: OpenOptions = {}): PlantFile {
    return new PlantFile(path, options);
  }

  /** Validated, since any SQLite tool can edit them. A problem's row is the `position` of its SQL row. */
  readTables(today: string = localDay()): PlantTables {
    const now = this.reading(() => this.now());
    if (now.fingerprint === this.seen?.fingerprint) return (this.seen = { ...now, tables: this.seen.tables }).tables;
    if (validateTables(now.tables, today).length > 0) throw this.reading(() => this.refusal(now.tables, today));
    return (this.seen = now).tables;
  }

  /** What its path leads to now. It can be read here whatever the answer. */
  whereabouts(): 'here' | 'replaced' | 'gone' {
    const identity = identityOf(this.path);
    return identity === undefined ? 'gone' : identity === this.identity ? 'here' : 'replaced';
  }

  /** Since the tables were last read here. */
  wasWrittenElsewhere(): boolean {
    return this.guarded(() => this.dataVersion() !== this.seen?.dataVersion);
  }

  /** Returns the tables, in which those that have not changed are the arrays that were read. */
  change({ label, at, tables, mappings, plan, publishes, settings }: Change): PlantTables {
    this.seen = this.writing(() => {
      const before = this.unchanged();
      if (mappings) writePreference(this.db, 'mappings', mappings);
      const patches = patchesBetween(before.tables, tables);
      if (patches.length === 0 && !plan) return before;
      const after = this.snapshot({
        ...before.tables,
        ...Object.fromEntries(patches.map(({ table }) => [table, tables[table]])),
      });
      for (const patch of patches) writePatch(this.db, patch, after.tables);
      const fingerprints = { before: before.fingerprint, after: after.fingerprint };
      addStep(this.db, { label, at, ...fingerprints, patches, ...this.plansToKeep(publishes, settings !== undefined) });
      if (settings) writePreference(this.db, 'solve', settings);
      const row = plan && planRowOf(plan, after.fingerprint);
      if (row) writePlan(this.db, 'current', row);
      if (publishes) writePlan(this.db, 'published', row, after.tables);
      return after;
    });
    return this.seen.tables;
  }

  /** Brings back the tables and the plans of the other side of a step. */
  travel(direction: Direction): void {
    this.seen = this.writing(() => {
      const from = this.unchanged();
      const step = selectStep(this.db, direction, from.fingerprint);
      if (!step) throw new InputError(`There is nothing to ${direction}.`);
      const patches = direction === 'undo' ? reversed(step.patches) : step.patches;
      const to = this.snapshot(patched(from.tables, patches));
      for (const patch of patches) writePatch(this.db, patch, to.tables);
      markStep(
        this.db,
        step.id,
        direction,
        this.plansToKeep(step.published !== undefined, step.settings !== undefined),
      );
      if (step.settings) writePreference(this.db, 'solve', step.settings);
      if (step.plan) writePlan(this.db, 'current', step.plan);
      if (step.published) writePlan(this.db, 'published', step.published.row, step.published.tables);
      return to;
    });
  }

  history(): History {
    return this.reading(() => selectHistory(this.db, this.now().fingerprint));
  }

  /** If another program has changed the tables since they were read here, the plan is saved as no longer current. */
  savePlan(slot: PlanSlot, plan: Plan): void {
    this.writing(() => {
      const { fingerprint, tables } = (this.seen ??= this.now());
      writePlan(this.db, slot, planRowOf(plan, fingerprint), slot === 'published' ? tables : undefined);
    });
  }

  /** `today` is the plan start of a plant that sets none. */
  readPlan(slot: PlanSlot, today: string = localDay()): SavedPlan | null {
    const [row, { fingerprint, tables }] = this.reading(() => [selectPlan(this.db, slot), this.now()] as const);
    const schedule = row && storedSchedule(row.schedule);
    if (!schedule) return null;
    const current = row.fingerprint === fingerprint && schedule.origin === planStart(tables, today);
    return { schedule, today: row.today, at: row.at, current };
  }

  /** With the tables that it was made from, whatever has been imported since. */
  readPublished(): (Plan & { tables: PlantTables }) | null {
    const { row, tables } = this.reading(() => selectPublishedSlot(this.db));
    const schedule = row && storedSchedule(row.schedule);
    return schedule && tables ? { schedule, tables, today: row.today, at: row.at } : null;
  }

  saveSettings(settings: SolveSettings): void {
    this.writing(() => writePreference(this.db, 'solve', settings));
  }

  /** The defaults, until some are saved. */
  readSettings(): SolveSettings {
    return this.reading(() => selectPreference(this.db, 'solve')) ?? DEFAULT_SETTINGS;
  }

  readMappings(): Mapping[] {
    return this.reading(() => selectPreference(this.db, 'mappings')) ?? [];
  }

  /** A whole copy, even while another program is saving. */
  bytes(): Buffer {
    return this.reading(() => (this.dataVersion(), this.db.serialize()));
  }

  /** Takes over all that the other holds. The file itself stays, so those who have it open see the change. */
  restoreFrom(backup: PlantFile): void {
    this.writing(() => copyContents(backup.db, this.db));
    this.seen = undefined;
  }

  close(): void {
    this.db.close();
  }

  private plansToKeep(withPublished = false, withSettings = false): StepPlans {
    return {
      plan: selectPlan(this.db, 'current'),
      published: withPublished ? selectPublishedSlot(this.db) : undefined,
      settings: withSettings ? this.readSettings() : undefined,
    };
  }

  private refusal(tables: PlantTables, today: string): InputError {
    const positions = new Map<string, number[]>(TABLE_NAMES.map((table) => [table, positionsIn(this.db, table)]));
    const rowNumber = (table: string, index: number): number => positions.get(table)![index];
    const problems = validateTables(tables, today, rowNumber).map((problem) => {
      const { table, index } = problem;
      return { ...problem, file: this.path, row: table && index !== undefined ? rowNumber(table, index) : undefined };
    });
    return new InputError(shortList(problems));
  }

  private dataVersion(): unknown {
    return this.db.pragma('data_version', { simple: true });
  }

  private snapshot(tables: PlantTables): Snapshot {
    return { dataVersion: this.dataVersion(), fingerprint: fingerprintOf(tables), tables };
  }

  private now(): Snapshot {
    return this.seen && this.seen.dataVersion === this.dataVersion() ? this.seen : this.snapshot(selectTables(this.db));
  }

  /** A change that was worked out from other tables than the file's would undo what someone else has done. */
  private unchanged(): Snapshot {
    const now = this.now();
    if (!this.seen) return now;
    if (now.fingerprint !== this.seen.fingerprint)
      throw new InputError([{ file: this.path, message: CHANGED_ELSEWHERE }]);
    return { ...this.seen, dataVersion: now.dataVersion };
  }

  private reading<Value>(read: () => Value): Value {
    return this.guarded(() => this.db.transaction(read).deferred());
  }

  private writing<Value>(write: () => Value): Value {
    return this.guarded(() => this.db.transaction(write).immediate());
  }

  private guarded<Value>(use: () => Value): Value {
    try {
      return use();
    } catch (error) {
      throw explained(error, this.path);
    }
  }
}
