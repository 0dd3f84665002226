// What the grid shows and edits. It holds no data of its own, so a table and a matrix can both be one.

import type { CellValue } from '../../../src-core/plant/columns';

export const ROW_HEIGHT = 26;
export const HEADER_HEIGHT = 30;
/** Under the active cell and the last row, so that a notice does not hide them. */
export const ROOM_BELOW = 2 * ROW_HEIGHT;

export interface SheetColumn {
  header: string;
  width: number;
  help?: string;
  isNumeric?: boolean;
  /** It names its row, so a fill counts on from a single code. */
  isName?: boolean;
  sorted?: 'ascending' | 'descending';
}

export interface Cell {
  shown: string;
  /** `missing`: a new row still needs it. `implied`: it is blank, and `shown` is what applies then. */
  state?: 'problem' | 'missing' | 'warning' | 'unsaved' | 'implied';
  note?: string;
}

export interface Spot {
  row: number;
  column: number;
}

/** Its edges belong to it. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export type Write = Spot & { text: string };

export interface Action {
  label: string;
  keys?: string;
  run(): unknown;
}

export interface Sheet {
  readonly label: string;
  readonly columns: SheetColumn[];
  readonly headingWidth: number;
  readonly rowCount: number;
  /** Under its rows is a blank one, and writing there or further down adds rows. */
  readonly grows: boolean;
  readonly isReadOnly: boolean;
  heading(row: number): string;
  isUnsaved(row: number): boolean;
  cell(spot: Spot): Cell;
  /** As it is edited and copied. */
  text(spot: Spot): string;
  /** What is saved there. */
  value(spot: Spot): CellValue;
  /** `verb` says how, for Undo: `Paste`, `Fill`, `Clear`; none for typing. */
  write(writes: Write[], verb?: string): void;
  /** Where a block that has headers goes when it is pasted at `area`, or why it cannot. Undefined if it has none. */
  byHeaders(block: string[][], area: Area): Write[] | string | undefined;
  /** Gives up what is not saved there. */
  discard(spot: Spot): void;
  suggestions?(column: number): Iterable<string>;
  /** Ways to settle a cell's problem. */
  fixes?(spot: Spot): Action[];
  /** More for a cell's menu. */
  actions?(spot: Spot): Action[];
  insertRows?(area: Area): void;
  deleteRows?(area: Area): void;
}

export const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

export const spotsIn = ({ top, left, bottom, right }: Area): Spot[] =>
  range(top, bottom).flatMap((row) => range(left, right).map((column) => ({ row, column })));

export const holds = (area: Area, { row, column }: Spot): boolean =>
  row >= area.top && row <= area.bottom && column >= area.left && column <= area.right;
