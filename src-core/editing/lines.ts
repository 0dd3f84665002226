// A table as a grid holds it: the saved rows, and among them what has been typed and is not saved yet.
import { keyMaker, type AnyRow } from '../plant/columns';
import type { Question } from '../plant/problems';
import type { TableName } from '../plant/tables';

export interface CellProblem {
  message: string;
  question?: Question;
  /** The cell is only still to be filled in. */
  isMissing?: boolean;
}

/** One row of a grid. It stays the same object while its row is changed, saved, undone and redone. */
export interface Line {
  /** A later line has a higher one. */
  readonly id: number;
  /** Null until it is first saved. */
  row: AnyRow | null;
  /** The place of `row` in its table. */
  index: number;
  /** The texts that are not saved, by field. */
  typed?: Readonly<Record<string, string>>;
  /** Why they are not, by field. */
  problems?: Readonly<Record<string, CellProblem>>;
  /** What a new line takes from the list that it was begun in. */
  preset?: AnyRow;
  /** The row that is on its way to the plant file. */
  sent?: AnyRow;
}

let lastId = 0;

export const newLine = (preset?: AnyRow): Line => ({ id: ++lastId, row: null, index: -1, preset });

/** The line that each row had, or was sent from: found by identity, then by key, then by place. */
function matched(lines: Line[], rows: AnyRow[], table: TableName): (Line | undefined)[] {
  const saved = lines.filter((line) => line.row);
  const shift = saved.length - rows.length;
  const found = rows.map((row, index): Line | undefined => {
    if (saved[index]?.row === row) return saved[index];
    return saved[index + shift]?.row === row ? saved[index + shift] : undefined;
  });
  const isTaken = (line: Line): boolean => found[line.index] === line || found[line.index - shift] === line;
  const free = new Set(lines.filter((line) => (line.row ? !isTaken(line) : line.sent)));
  if (free.size === 0) return found;

  const keyOf = keyMaker(table);
  const byKey = new Map([...free].map((line) => [keyOf(line.sent ?? line.row!), line]));
  const ways = [(index: number) => byKey.get(keyOf(rows[index])), (index: number) => saved[index]];
  for (const lineFor of ways) {
    for (let index = 0; index < rows.length; index++) {
      const line = found[index] ? undefined : lineFor(index);
      if (line && free.delete(line)) found[index] = line;
    }
  }
  return found;
}

/** The lines for a table's new rows. It is the same array if no line has come, gone or moved. */
export function reconciled(lines: Line[], rows: AnyRow[], table: TableName): Line[] {
  const found = matched(lines, rows, table);
  for (const line of lines) line.index = -1;
  const saved = rows.map((row, index) => {
    const line = found[index] ?? newLine();
    [line.row, line.index] = [row, index];
    return line;
  });

  // An unsaved line stays under the line that it was under.
  const unsavedAfter = new Map<Line | null, Line[]>();
  let above: Line | null = null;
  for (const line of lines) {
    if (line.index >= 0) above = line;
    else if (!line.row) (unsavedAfter.get(above) ?? unsavedAfter.set(above, []).get(above)!).push(line);
  }
  const result =
    unsavedAfter.size === 0
      ? saved
      : (unsavedAfter.get(null) ?? []).concat(saved.flatMap((line) => [line, ...(unsavedAfter.get(line) ?? [])]));
  return result.length === lines.length && result.every((line, at) => line === lines[at]) ? lines : result;
}
