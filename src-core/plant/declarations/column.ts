// What the declaration of a table can say.

/** How each kind of cell is held once it has been read. A blank cell is null. */
export interface CellValues {
  code: string;
  text: string;
  number: number;
  integer: number;
  minutes: number;
  /** `2027-01-04`, or `2027-01-04 08:00:00` when it has a time: the two mean different things. */
  moment: string;
  /** `08:00` or `08:00:30`; `24:00` is midnight. */
  clock: string;
  /** `Sat`, `Mon-Fri`, or several of those joined by `+`. */
  weekdays: string;
}
export const CELL_KINDS = ['code', 'text', 'number', 'integer', 'minutes', 'moment', 'clock', 'weekdays'] as const;
export type CellKind = (typeof CELL_KINDS)[number];

export interface Column {
  readonly header: string;
  readonly kind: CellKind;
  readonly help: string;
  readonly key?: true;
  /** A row may not leave it blank. */
  readonly required?: true;
  /** Zero is refused too; a negative number always is. */
  readonly positive?: true;
  /** The largest number that makes sense. */
  readonly most?: number;
  /** What it counts, where a cell or a header may say it in another way. */
  readonly unit?: 'days' | 'hours' | 'percent' | 'per piece';
  /** Other headers that mean it. Those of a length of time leave its unit out: import reads that from the header. */
  readonly aliases?: readonly string[];
  /** The only words that it may hold, in capitals or not. */
  readonly words?: readonly string[];
}

export interface Table {
  readonly help: string;
  readonly required?: true;
  readonly aliases?: readonly string[];
  readonly columns: Readonly<Record<string, Column>>;
}
