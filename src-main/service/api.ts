// The whole application behind one interface. Everything that passes through it is plain JSON.
import type { Problem } from '../../src-core/plant/problems';
import type { PlantTables } from '../../src-core/plant/tables';
import type { Kpis, Schedule } from '../../src-core/schedule/schedule';
import type { SolveSettings } from '../../src-core/schedule/settings';
import type { Ending } from '../engine/protocol';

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
  /** From the import that made it. */
  warnings: Problem[];
}

export interface CurvePoint {
  seconds: number;
  kpis: Kpis;
}

export interface SearchState {
  running: boolean;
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

export interface PublishedPlan {
  /** The computer's wall clock, as `2027-01-04T08:00:00`. */
  at: string;
  kpis: Kpis;
}

export interface AppState {
  samples: Sample[];
  recent: RecentPlant[];
  plant: OpenPlant | null;
  schedule: Schedule | null;
  search: SearchState;
  published: PublishedPlan | null;
}

export interface Service {
  state(): Promise<AppState>;

  // Opening a plant shows its saved plan. If it has none that is current, a first plan follows at once and the
  // optimiser starts on it. A workbook, CSV files or a sample become a new `.plant` file; none is ever overwritten.
  openSample(id: string): Promise<Outcome>;
  /** A `.plant` file, a workbook, a folder of CSV files, or several CSV files. */
  openPaths(paths: string[]): Promise<Outcome>;
  openFiles(files: FileContent[]): Promise<Outcome>;
  closePlant(): Promise<void>;

  /** Answers once the search has begun, having stopped any other. Each plan is saved in the plant file. */
  plan(settings: SolveSettings): Promise<Outcome>;
  /** Answers once the search has ended. The best plan so far stays. */
  stop(): Promise<void>;
  /** Makes the current plan the one that the `stay-close` aim stays close to. */
  publish(): Promise<Outcome>;

  /** The blank workbook, with help on each column. */
  template(): Promise<FileContent>;
  exportPlant(): Promise<Outcome<FileContent>>;
}

/** What the service tells every window. */
export interface ServiceEvents {
  /** The parts of the state that have changed. */
  changed(change: Partial<AppState>): void;
}
