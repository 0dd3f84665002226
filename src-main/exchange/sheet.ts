import type { DecimalMark } from '../../src-core/plant/cells/numbers';
import type { RawCell } from '../../src-core/plant/cells/raw-cell';
import type { Problem } from '../../src-core/plant/problems';

/** A worksheet or a CSV file, before anything is known of what it holds. */
export interface Sheet {
  file: string;
  /** The worksheet's name, or the file's without its extension. */
  name: string;
  /** Only rows that hold something, each with the number that a spreadsheet shows beside it. */
  rows: { number: number; cells: RawCell[] }[];
  /** What parts the cells of a CSV file; null for a worksheet. */
  delimiter: string | null;
  /** What to add to its day numbers to count them from 1899-12-30. */
  serialOffset: number;
  /** These count only if the sheet turns out to be a table. */
  problems: Problem[];
  warnings: Problem[];
}

/** The mark that a sheet's numbers have unless they show another. Undefined: there is no telling. */
export function usualDecimalMark({ delimiter }: Sheet): DecimalMark | undefined {
  if (delimiter === ',') return '.';
  return delimiter === ';' ? ',' : undefined;
}
