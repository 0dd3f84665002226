// A what-if is a list of changes. They name rows by their keys, so they still hold when the live plant moves on.
import { keyMaker, type AnyRow } from '../plant/columns';
import type { TableName } from '../plant/tables';
import type { Aims, DrumSettings, Goal, Method } from '../schedule/settings';

export type TableChange =
  /** `before` is the key of the live row that it stands above. Without that row, it goes last. */
  | { kind: 'add'; table: TableName; row: AnyRow; before: string | null }
  /** Here and in `set`, `row` has only the key's cells. */
  | { kind: 'remove'; table: TableName; row: AnyRow }
  /** `cells` may change the key too, as when a receipt gets another date. */
  | { kind: 'set'; table: TableName; row: AnyRow; cells: AnyRow };

export type SettingChange =
  | { kind: 'method'; method: Method }
  /** Without `aims`, the goal's own. */
  | { kind: 'goal'; goal: Goal; aims?: Aims }
  | { kind: 'lots'; splitLots: boolean }
  | { kind: 'drum'; drum: DrumSettings }
  | { kind: 'safety'; safetyHours: number };

export type Change = TableChange | SettingChange;

export interface WhatIf {
  id: number;
  name: string;
  changes: Change[];
  /** Its changes could not be read from the plant file. It can only be deleted. */
  isDamaged?: boolean;
}

/** Stands for the live plant where a what-if's id is expected. */
export const LIVE = 0;
export const LONGEST_NAME = 80;

export const isTableChange = (change: Change): change is TableChange => 'table' in change;

/** What it changes. No two changes of a what-if have the same subject. */
export const subjectOf = (change: Change): string =>
  isTableChange(change) ? `${change.table}\0${keyMaker(change.table)(change.row)}` : change.kind;

/** `name`, or else the first of `name 2`, `name 3` and so on that no what-if has. */
export function unusedName(name: string, whatIfs: Pick<WhatIf, 'name'>[]): string {
  const taken = new Set(whatIfs.map((each) => each.name));
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? '' : ` ${number}`;
    const tried = name.slice(0, LONGEST_NAME - suffix.length).trimEnd() + suffix;
    if (!taken.has(tried)) return tried;
  }
}
