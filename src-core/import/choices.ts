// What the owner of some files says about them, where they do not speak for themselves.
import type { UnitName } from '../plant/cells/durations';
import type { DateOrder } from '../plant/cells/moments';
import type { DecimalMark } from '../plant/cells/numbers';
import type { Column, TableName } from '../plant/tables';

/** For text that is not Unicode. The first two are told apart without being stated. */
export const ENCODINGS = {
  cp949: 'Korean (CP949)',
  'windows-1252': 'Western European (Windows-1252)',
  'windows-1250': 'Central European (Windows-1250)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  'windows-1254': 'Turkish (Windows-1254)',
  cp932: 'Japanese (Shift JIS)',
  gbk: 'Simplified Chinese (GBK)',
  big5: 'Traditional Chinese (Big5)',
} as const;
export type Encoding = keyof typeof ENCODINGS;

/** Both add new rows and update the others by key. `replace` also removes the rows that the files lack. */
export const IMPORT_MODES = ['update', 'replace'] as const;
export type ImportMode = (typeof IMPORT_MODES)[number];

/** These decide only the cells that could be read in two ways. */
export interface Spelling {
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;
}

export interface ColumnChoice {
  /** Null: it is not used. */
  field: string | null;
  unit?: UnitName;
  /** It follows another column of the same code, as a line's number does its order's; or it is the time of a date. */
  joined?: boolean;
}

/** The choices that hold for every sheet of the same layout. */
export interface SheetHabits extends Spelling {
  /** A blank in a key column repeats the row above. */
  fillDown?: boolean;
  /** Rows with the same key add up their quantities. */
  addUp?: boolean;
  /** Its steps or its orders have no numbers, and get them in the order of the rows. */
  numberRows?: boolean;
  /** Orders whose status says that they are done with are left out. */
  skipClosed?: boolean;
}

export function habitsOf(choices: SheetHabits): SheetHabits {
  const { dateOrder, decimalMark, fillDown, addUp, numberRows, skipClosed } = choices;
  return { dateOrder, decimalMark, fillDown, addUp, numberRows, skipClosed };
}

export interface SheetChoices extends SheetHabits {
  /** Null: it is left out. */
  table?: TableName | null;
  /** 0: it has no header. */
  headerRow?: number;
  /** By position, from 0. */
  columns?: Record<number, ColumnChoice>;
  /** What was remembered of it is not used. */
  afresh?: boolean;
  /** Text to read in place of a cell's, by `cellKey`. The file itself is not changed. */
  cells?: Record<string, string>;
  skippedRows?: number[];
}

/** The required tables that a new plant can do without: it then has its routings' machines, or no orders yet. */
export const DISPENSABLE = ['machines', 'orders'] as const;

export interface ImportChoices extends Spelling {
  without?: (typeof DISPENSABLE)[number][];
  encoding?: Encoding;
  /** Left out: files that hold a whole plant replace, and fewer tables update. */
  mode?: ImportMode;
  modes?: Partial<Record<TableName, ImportMode>>;
  /** By a sheet's position among all those of the import. */
  sheets?: Record<number, SheetChoices>;
}

/** How a sheet was once read, kept for the next that has its headers. */
export interface Mapping extends SheetHabits {
  /** The sheet's, without the digits that differ from one export to the next. */
  name: string;
  table: TableName | null;
  mode?: ImportMode;
  columns: (ColumnChoice & { heading: string })[];
}

export const mayBeJoined = ({ kind }: Column): boolean => kind === 'code' || kind === 'moment';

export const cellKey = (row: number, position: number): string => `${row}:${position}`;

/** The tables in which two rows with one key can mean the sum of their quantities. */
export const ADDABLE: readonly TableName[] = ['bom', 'receipts', 'items'];

/** The field that `numberRows` fills. */
export const NUMBERED: Partial<Record<TableName, string>> = { routings: 'step', orders: 'order' };
