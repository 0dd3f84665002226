// A small form that a what-if begins with.
import type { Component } from 'vue';
import type { Plant } from '../../src-core/plant/model';
import type { PlantTables } from '../../src-core/plant/tables';
import type { Schedule } from '../../src-core/schedule/schedule';
import type { SolveSettings } from '../../src-core/schedule/settings';
import type { Change } from '../../src-core/what-if/change';

/** The live plant. */
export interface Given {
  tables: PlantTables;
  plant: Plant;
  schedule: Schedule | null;
  settings: SolveSettings;
}

export type Option = [value: string, label: string];
type Answers = Record<string, string>;

export interface Question {
  key: string;
  label: string;
  /** The first answer. */
  value: string;
  /** It is a list to choose from, a number within limits, or else an `input` with these attributes. */
  options?: Option[];
  limits?: { least: number; most?: number; isWhole?: boolean };
  input?: Record<string, string>;
}

export interface Starter {
  title: string;
  about: string;
  icon: Component;
  questions(given: Given): Question[];
  /** For a what-if that the planner does not name. */
  name(answers: Answers, given: Given): string;
  /** Throws an InputError for answers that will not do. */
  changes(answers: Answers, given: Given): Change[];
}
