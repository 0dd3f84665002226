// An import as it stands before it is applied: what was recognised, what is wrong, and what it would change.
import type { CellValue } from '../plant/columns';
import type { RowChange, TableChanges } from '../plant/compare-tables';
import type { Problem } from '../plant/problems';
import type { TableName } from '../plant/tables';
import type { ColumnChoice, ImportMode, SheetHabits } from './choices';

/** A problem, with the way back to its cell. */
export interface Finding extends Problem {
  /** The sheet's position among all those of the import. */
  sheetId?: number;
  /** The column's, from 0. */
  position?: number;
  /** What the cell holds. */
  text?: string;
  /** The known code that it was most likely meant to be. */
  suggestion?: string;
}

/** What gave a sheet its table, or left it out. */
export type Recognition = 'name' | 'columns' | 'remembered' | 'chosen' | 'frepple' | 'unknown';

export interface DraftColumn extends ColumnChoice {
  position: number;
  heading: string | null;
  /** It is a length of time whose unit is neither stated nor chosen. */
  doubtsUnit?: boolean;
  /** It gives the unit of other columns. */
  givesUnit?: boolean;
  /** Another column gives its unit. */
  hasUnitBeside?: boolean;
  /** Its first cells as the file has them, and as they are read. */
  samples: { text: string; value?: CellValue }[];
}

export interface DraftSheet extends SheetHabits {
  id: number;
  file: string;
  /** Null for a CSV file. */
  name: string | null;
  /** Where a sheet holds several tables: which of them this is. */
  part?: string;
  table: TableName | null;
  recognition: Recognition;
  /** 0: it has none. */
  headerRow: number;
  /** The rows that could be the header, each with the start of its text. */
  topRows: { number: number; text: string }[];
  rowCount: number;
  /** The orders whose status says that they are done with. */
  closedCount: number;
  columns: DraftColumn[];
  /** The headers of the required columns that it lacks. */
  missing: string[];
  problemCount: number;
}

export interface DraftTable {
  table: TableName;
  mode: ImportMode;
  counts: TableChanges[TableName];
  /** The plant's rows that the files lack, which `update` keeps. */
  absent: number;
  /** The first of each kind. */
  changes: RowChange[];
}

export interface ImportDraft {
  sheets: DraftSheet[];
  /** Those that the files hold. */
  tables: DraftTable[];
  problems: Finding[];
  problemCount: number;
  warnings: Finding[];
}

/** `A` for 0, as a spreadsheet names its columns. */
export function columnLetters(position: number): string {
  return (
    (position >= 26 ? columnLetters(Math.floor(position / 26) - 1) : '') + String.fromCharCode(65 + (position % 26))
  );
}
