import { withCommas } from '../../../src-core/plant/limits';
import type { Problem, Question } from '../../../src-core/plant/problems';
import type { Sheet } from '../sheet';
import type { Place } from './schema';

const ROWS_NAMED = 3;

function whichRows(rows: number[]): string {
  const named = rows.toSorted((a, b) => a - b).slice(0, ROWS_NAMED);
  const count = rows.length === 1 ? '1 row' : `${withCommas(rows.length)} rows`;
  return `(${count}: ${named.join(', ')}${rows.length > ROWS_NAMED ? ', …' : ''})`;
}

const within = (sheet: Sheet, column?: string): Omit<Problem, 'message'> => ({
  file: sheet.file,
  sheet: sheet.name,
  ...(column && { column }),
});

/** Gathers what is wrong with a model, and what its translation loses. */
export class Report {
  readonly problems: Problem[] = [];
  private readonly notes = new Map<string, { problem: Problem; rows: Set<number> }>();

  refuse({ sheet, row, headers }: Place, field: string, message: string, question?: Question): void {
    this.problems.push({ ...within(sheet, headers[field]), row, message, ...(question && { question }) });
  }

  /** Rows with the same message in the same column make one entry. A null field stands for the whole row. */
  note({ sheet, row, headers }: Place, field: string | null, message: string): void {
    this.noteRows(sheet, field === null ? undefined : headers[field], [row], message);
  }

  noteRows(sheet: Sheet, column: string | undefined, rows: number[], message: string): void {
    const key = [sheet.file, sheet.name, column, message].join('\0');
    if (!this.notes.has(key)) this.notes.set(key, { problem: { ...within(sheet, column), message }, rows: new Set() });
    for (const row of rows) this.notes.get(key)!.rows.add(row);
  }

  noteModel(file: string, message: string): void {
    this.notes.set(message, { problem: { file, message }, rows: new Set() });
  }

  /** Each sheet's entries together. */
  get leftOut(): Problem[] {
    const entries = [...this.notes.values()].map(({ problem, rows }) =>
      rows.size === 0 ? problem : { ...problem, message: `${problem.message} ${whichRows([...rows])}` },
    );
    return [...Map.groupBy(entries, ({ file, sheet }) => `${file}\0${sheet}`).values()].flat();
  }
}
