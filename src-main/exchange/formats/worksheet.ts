// What the readers of all workbook formats share.
import { HEADER_SEARCH_ROWS } from '../../../src-core/import/headers';
import type { RawCell } from '../../../src-core/plant/cells/raw-cell';
import { LIMITS, withCommas } from '../../../src-core/plant/limits';
import { InputError, type Problem } from '../../../src-core/plant/problems';
import type { Sheet, SheetRow } from '../sheet';

export const DAYS_FROM_1900_TO_1904 = 1462;

/** Rows by their numbers, and columns from 0. */
export interface MergedRange {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** Counts what one file has filled in, and refuses the file as soon as that is past a limit. */
export class CellBudget {
  private cells = 0;

  constructor(private readonly file: string) {}

  /** Adds the row unless it is empty. */
  add(rows: SheetRow[], number: number, cells: RawCell[], sheet?: string): void {
    while (cells.at(-1) === null) cells.pop();
    if (cells.length === 0) return;
    this.cells += cells.length;
    if (rows.push({ number, cells }) > LIMITS.rows + HEADER_SEARCH_ROWS)
      this.refuse(`${withCommas(LIMITS.rows)} rows`, sheet);
    if (this.cells > LIMITS.cells) this.refuse(`${withCommas(LIMITS.cells)} cells`);
  }

  private refuse(limit: string, sheet?: string): never {
    throw new InputError([{ file: this.file, sheet, message: `It has more than the limit of ${limit}.` }]);
  }
}

/** A cell merged downwards speaks for each of its rows, as an item does for its steps. */
function applyMerges(rows: SheetRow[], merges: MergedRange[]): void {
  if (merges.length === 0) return;
  const indexOf = new Map(rows.map((row, index) => [row.number, index]));
  for (const { top, bottom, left, right } of merges) {
    const first = indexOf.get(top);
    const cell = first === undefined ? null : (rows[first].cells[left] ?? null);
    if (first === undefined || cell === null) continue;
    if (right > left) (rows[first].spans ??= []).push([left, right]);
    for (let index = first + 1; rows[index]?.number <= bottom; index++) {
      const { cells } = rows[index];
      while (cells.length < left) cells.push(null);
      cells[left] = cell;
      (rows[index].mergedFromAbove ??= []).push(left);
    }
  }
}

/** What its owner may take for deleted. Rows go by their numbers. */
export interface OutOfSight {
  isHidden?: boolean;
  hiddenRows?: number[];
  struckRows?: number[];
}

function notesOn({ isHidden, hiddenRows = [], struckRows = [] }: OutOfSight): Problem[] {
  const onRows = (kind: string, rows: number[]): Problem[] =>
    rows.slice(0, 1).map((row) => ({
      row,
      message: `${kind} rows are read like any other. There are ${withCommas(rows.length)}, from this one on.`,
    }));
  return [
    ...(isHidden ? [{ message: 'The sheet is hidden, and is read like any other.' }] : []),
    ...onRows('Hidden', hiddenRows),
    ...onRows('Struck-out', struckRows),
  ];
}

export function worksheetOf(
  names: Pick<Sheet, 'file' | 'name' | 'serialOffset'>,
  rows: SheetRow[],
  merges: MergedRange[],
  outOfSight: OutOfSight,
): Sheet {
  applyMerges(rows, merges);
  return { ...names, rows, delimiter: null, problems: [], warnings: notesOn(outOfSight) };
}
