// The whole application behind one interface. Everything that passes through it is plain JSON.
import type { AllocationResult } from '../../src-core/allocation/allocate';
import type { Allocation } from '../../src-core/allocation/allocation';
import type { EarlinessTrial } from '../../src-core/allocation/earliness';
import type { AllocationSettings } from '../../src-core/allocation/settings';
import type { ImportChoices } from '../../src-core/import/choices';
import type { ImportDraft } from '../../src-core/import/draft';
import type { Parcel } from '../../src-core/plant/patch-parcels';
import type { Problem } from '../../src-core/plant/problems';
import type { TablePatch } from '../../src-core/plant/table-patch';
import type { PlantTables } from '../../src-core/plant/tables';
import type { ExportFormat, Grid } from '../../src-core/reports/grid';
import type { Kpis, Schedule } from '../../src-core/schedule/schedule';
import type { SolveSettings } from '../../src-core/schedule/settings';
import type { Action } from '../../src-core/steering/action';
import type { Change, WhatIf } from '../../src-core/what-if/change';
import type { Effort } from '../../src-core/what-if/effort';
import type { Ending } from '../engine/protocol';
import type { Backup, History, Holder } from '../store/records';

/** Bad input is an answer, not an exception. What was open stays open. */
export type Outcome<Value = null> = { ok: true; value: Value } | { ok: false; problems: Problem[] };

/** A file that travels through the service because the window cannot name or reach its path. */
export interface FileContent {
  name: string;
  /** The name of the folder that it was chosen with, if any. */
  folder?: string;
  base64: string;
}

export interface Sample {
  id: string;
  name: string;
  about: string;
  /** What it was made to show, and the screen for that. */
  method: string;
  screen: 'plan' | 'quote' | 'jit' | 'constraint' | 'allocation' | 'cycles';
}

export interface RecentPlant {
  name: string;
  path: string;
}

export interface OpenPlant {
  name: string;
  /** Of its `.plant` file. */
  path: string;
  tables: PlantTables;
  /** For `buildPlant`. */
  today: string;
  /** From the last import. */
  warnings: Problem[];
}

export interface CurvePoint {
  seconds: number;
  kpis: Kpis;
}

export interface SearchState {
  running: boolean;
  /** What is running is no search: the plan is being fitted to a change of the tables. */
  isFitting?: boolean;
  /** Those of the running or last search; the plant file remembers them. */
  settings: SolveSettings;
  /** Each better plan of that search, beginning with the one it started from. */
  curve: CurvePoint[];
  /** How long it ran, once it has ended. */
  seconds: number;
  ending: Ending | null;
  /** Why it made no plan. */
  problems: Problem[];
}

interface PublishedPlan {
  /** The computer's wall clock, as `2027-01-04T08:00:00`. */
  at: string;
  /** Its plan start, in seconds since 1970. */
  origin: number;
  kpis: Kpis;
  /** It is the plan that is shown. */
  isCurrent: boolean;
}

/** A plan with all that is needed to read it. */
export interface WholePlan {
  tables: PlantTables;
  today: string;
  schedule: Schedule;
}

/** Why nothing can be saved in the open plant. */
export interface ReadOnly {
  /** `shared`: editing has been left to someone else. `protected`: the file or its folder may not be written. */
  cause: 'shared' | 'protected' | 'backup' | 'unsaveable' | 'gone';
  /** Who has it open for editing now. */
  holder: Holder | null;
  message?: string;
}

export type Sources = { paths: string[] } | { files: FileContent[] };

export interface ImportRequest {
  into: 'open' | 'new';
  /** For a new plant. */
  name: string;
  choices: ImportChoices;
}

export interface ImportState extends ImportRequest {
  files: string[];
  /** A plant that already has the name, and that the files may be meant to update. */
  namesake: RecentPlant | null;
  draft: ImportDraft;
}

/** A change of the tables, and one step of the history. */
export interface Edit {
  /** What Undo calls it. */
  label: string;
  /** Against the tables that the window has. */
  patches: TablePatch[];
}

/** Something that takes a while. */
interface Work {
  activity: string;
  /** From 0 to 1; null if there is no telling. */
  share: number | null;
}

export interface BackedUpPlant extends RecentPlant {
  exists: boolean;
  backups: Backup[];
}

/** How a what-if, or the live plant, stands in the comparison. */
export interface Standing {
  id: number;
  /** `searched`: it waits for the others, whose sequences it will try. */
  status: 'outdated' | 'waiting' | 'searching' | 'searched' | 'solved' | 'failed';
  /** While it is solved: another number whenever it has another plan. */
  edition: number;
  /** Why it has failed. */
  problems: Problem[];
}

export interface ComparisonState {
  effort: Effort;
  /** The live plant's, and then one for each what-if that is not damaged. None without what-ifs. */
  standings: Standing[];
}

export interface AllocationState {
  /** `trying`: more days early. */
  activity: 'searching' | 'trying' | null;
  settings: AllocationSettings;
  /** The best so far. */
  allocation: Allocation | null;
  /** `allocation` is that of the search before, since this one has found none yet. */
  isEarlier: boolean;
  /** False once the plant differs from the one that was searched. */
  isCurrent: boolean;
  ending: AllocationResult['ending'] | null;
  seconds: number;
  trials: EarlinessTrial[];
  /** Why the search failed. */
  problems: Problem[];
}

export interface AppState {
  samples: Sample[];
  recent: RecentPlant[];
  plant: OpenPlant | null;
  readOnly: ReadOnly | null;
  schedule: Schedule | null;
  search: SearchState;
  published: PublishedPlan | null;
  history: History;
  /** Why the last backup failed. */
  backupProblem: Problem | null;
  /** Why the open file cannot be read again. `plant` is then as it was last read. */
  readProblem: Problem | null;
  importing: ImportState | null;
  work: Work | null;
  whatIfs: WhatIf[];
  /** The id of the what-if that `plant`, `schedule`, `search` and `history` are those of. Null: the live plant. */
  entered: number | null;
  comparison: ComparisonState;
  /** Null until one is asked for in this plant or what-if. */
  allocation: AllocationState | null;
}

export interface Service {
  state(): Promise<AppState>;

  // Opening a plant shows its saved plan. If it has none that is current, a first plan follows at once and the
  // optimiser starts on it. A workbook, CSV files or a sample become a new `.plant` file; none is ever overwritten.
  openSample(id: string): Promise<Outcome>;
  /** With empty tables. */
  newPlant(name: string): Promise<Outcome>;
  /** A `.plant` file, or workbooks, CSV files and folders, which are refused if they have problems. */
  openPaths(paths: string[]): Promise<Outcome>;
  /** The same, but files that leave something to decide begin an import. */
  open(sources: Sources): Promise<Outcome>;
  /** Takes up editing the open plant if nobody else has it, or leaves that to others. */
  setEditing(isEditing: boolean): Promise<Outcome>;
  /** Goes on with a copy of the open plant in the app's own folder. */
  workOnCopy(): Promise<Outcome>;
  closePlant(): Promise<void>;

  // An import changes nothing until it is applied. Each of these answers once `importing` shows its effect.
  /** Into the open plant. */
  beginImport(sources: Sources): Promise<Outcome>;
  chooseImport(request: ImportRequest): Promise<Outcome>;
  /** `name` is for a new plant. */
  applyImport(name: string): Promise<Outcome>;
  cancelImport(): Promise<void>;

  /** Saved at once, or refused whole. The plan then follows it, keeping its machines and sequences. */
  edit(edit: Edit): Promise<Outcome>;
  /** Changes the tables and the plan together, as one step. */
  steer(action: Action): Promise<Outcome>;
  undo(): Promise<Outcome>;
  redo(): Promise<Outcome>;
  backups(): Promise<Outcome<BackedUpPlant[]>>;
  /** Into the open plant, of which a backup is made first. */
  restoreBackup(path: string): Promise<Outcome>;
  openBackupAsCopy(path: string): Promise<Outcome>;

  /** Answers once the search has begun, having stopped any other. Each plan is saved in the plant file. */
  plan(settings: SolveSettings): Promise<Outcome>;
  /** Answers once the search has ended. The best plan so far stays. */
  stop(): Promise<void>;
  /** Issues the current plan's jobs, and makes it the plan that dispatch lists come from and `stay-close` stays close to. */
  publish(): Promise<Outcome>;
  publishedPlan(): Promise<Outcome<WholePlan>>;

  /** Answers at once, having ended any other allocation's search. `allocation` shows how it goes. */
  allocate(settings: AllocationSettings): Promise<Outcome>;
  /** Answers at once. Searches again with more Days early, for the `trials`. */
  tryDaysEarly(): Promise<Outcome>;
  /** Answers once the search has ended. The best allocation so far stays. */
  stopAllocating(): Promise<void>;
  /** Makes the allocation the plan, as one step. It is refused if the plant has changed since. */
  applyAllocation(): Promise<Outcome>;

  // Where one of these takes the live plant too, its id is `LIVE`.
  /** Returns its id. It is refused if a change does not fit the live plant. */
  addWhatIf(name: string, changes: Change[]): Promise<Outcome<number>>;
  renameWhatIf(id: number, name: string): Promise<Outcome>;
  duplicateWhatIf(id: number): Promise<Outcome<number>>;
  deleteWhatIf(id: number): Promise<Outcome>;
  /** `subjects` are those of `subjectOf`. It is a step that can be undone inside the what-if. */
  dropChanges(id: number, subjects: string[]): Promise<Outcome>;
  /** Edits, steering, undo, planning and imports then act on it. Publishing, reports and rolling are refused. */
  enterWhatIf(id: number): Promise<Outcome>;
  /** Answers at once. Those that lack a current plan get one in the background, as `comparison` shows. */
  compareWhatIfs(ids: number[]): Promise<Outcome>;
  stopComparing(): Promise<void>;
  setComparingEffort(effort: Effort): Promise<Outcome>;
  /** Null if it has none for its tables as they are now. */
  whatIfPlan(id: number): Promise<Outcome<WholePlan | null>>;
  /** Gives the live plant its tables, settings and plan, as one step. */
  promoteWhatIf(id: number): Promise<Outcome>;

  /** The blank workbook, with help on each column. */
  template(): Promise<FileContent>;
  /** As CSV, a zip file with one for each table. */
  exportPlant(format: ExportFormat): Promise<Outcome<FileContent>>;
  exportSchedule(format: ExportFormat): Promise<Outcome<FileContent>>;
  /** Any list that a window shows. `name` is the file's, without an extension. */
  exportGrid(name: string, grid: Grid, format: ExportFormat): Promise<Outcome<FileContent>>;
  /** A workbook with a sheet for each. */
  exportGrids(name: string, grids: Grid[]): Promise<Outcome<FileContent>>;
}

/** The parts of the state that have changed. */
export type StateListener = (change: Partial<AppState>) => void;

/** A change as it travels. Its plant's tables are those that the window last had, with the parcels sent since. */
type SentChange = Omit<Partial<AppState>, 'plant'> & { plant?: Omit<OpenPlant, 'tables'> | null };

/** What the service tells every window. */
export interface ServiceEvents {
  parcel(parcel: Parcel): void;
  changed(change: SentChange): void;
}
