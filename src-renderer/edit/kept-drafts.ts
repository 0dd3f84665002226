// A plant file holds only valid rows, so what cannot be saved yet is kept with the window, for when it is opened again.
import type { Line } from '../../src-core/editing/lines';
import { keyMaker } from '../../src-core/plant/columns';
import { TABLES, type TableName } from '../../src-core/plant/tables';

interface KeptDraft extends Pick<Line, 'typed' | 'problems' | 'preset'> {
  table: TableName;
  /** Of the saved row that it changes. */
  key?: string;
}

const nameFor = (path: string): string => `drumline-drafts ${path}`;

export function keepDrafts(path: string, drafts: Map<TableName, Line[]>): void {
  const kept = [...drafts].flatMap(([table, lines]) => {
    const keyOf = keyMaker(table);
    return lines.flatMap(({ row, typed, problems, preset }): KeptDraft[] =>
      problems ? [{ table, key: row ? keyOf(row) : undefined, typed, problems, preset }] : [],
    );
  });
  localStorage.removeItem(nameFor(path));
  try {
    if (kept.length > 0) localStorage.setItem(nameFor(path), JSON.stringify(kept));
  } catch {
    // More than the browser has room for. They stay on screen while the plant is open.
  }
}

export function keptDrafts(path: string): KeptDraft[] {
  try {
    return (JSON.parse(localStorage.getItem(nameFor(path)) ?? '[]') as KeptDraft[]).filter(
      ({ table }) => table in TABLES,
    );
  } catch {
    return [];
  }
}
