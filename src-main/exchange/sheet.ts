import type { DecimalMark } from '../../src-core/plant/cells/numbers';
import { shown } from '../../src-core/plant/cells/parse-cell';
import { Unreadable, type RawCell } from '../../src-core/plant/cells/raw-cell';
import type { Problem } from '../../src-core/plant/problems';

export interface SheetRow {
  /** As a spreadsheet shows it beside the row. */
  number: number;
  /** From the first column to the last that is filled. */
  cells: RawCell[];
  /** The first and last column of each cell that is merged across several. */
  spans?: [number, number][];
  /** The columns in which it continues a cell of the row above. */
  mergedFromAbove?: number[];
  /** In the top rows of a CSV file: how many cells it has, with the blanks at its end. */
  width?: number;
}

/** A worksheet or a CSV file, before anything is known of what it holds. */
export interface Sheet {
  file: string;
  /** The worksheet's name, or the file's without its extension. */
  name: string;
  /** Only for one of several tables in a sheet: the title above it, or '' if it has none. */
  title?: string;
  /** Only those that hold something. */
  rows: SheetRow[];
  /** What parts the cells of a CSV file; null for a worksheet. */
  delimiter: string | null;
  /** What to add to its day numbers to count them from 1899-12-30. */
  serialOffset: number;
  /** The code page that it was read in, if it states none and is not UTF-8. */
  assumedEncoding?: string;
  /** These count only if the sheet turns out to be a table, or has no rows. */
  problems: Problem[];
  warnings: Problem[];
}

export const stemOf = (file: string): string => file.replace(/\.[^.]*$/, '');

export const isFilled = (cell: RawCell | undefined): cell is Exclude<RawCell, null> =>
  cell !== null && cell !== undefined;

/** Empty for a cell that is blank or cannot be read. */
export const cellText = (cell: RawCell | undefined): string =>
  !isFilled(cell) || cell instanceof Unreadable ? '' : shown(cell);

/** The part of a problem that says which sheet it is in. */
export const placeOf = ({ file, name, delimiter }: Sheet): Pick<Problem, 'file' | 'sheet'> =>
  delimiter ? { file } : { file, sheet: name };

/** The mark that a sheet's numbers have unless they show another. Undefined: there is no telling. */
export function usualDecimalMark({ delimiter }: Sheet): DecimalMark | undefined {
  if (delimiter === ',') return '.';
  return delimiter === ';' ? ',' : undefined;
}
