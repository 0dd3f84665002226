// What the store tells a window. Only types, so that the screens need nothing of Node to know them.

export interface Backup {
  /** Of the copy, which is an ordinary plant file. */
  path: string;
  /** As `2027-01-04T08:00:00`. */
  at: string;
  reason: string;
  bytes: number;
  orders?: number;
  /** The label of its latest step. */
  lastChange?: string;
}

/** Who has a plant open for editing. */
export interface Holder {
  user: string;
  computer: string;
  /** On that computer's wall clock, as `2027-01-04T08:00:00`. */
  since: string;
}

export type Direction = 'undo' | 'redo';

/** The label of the next step in each direction. */
export type History = Record<Direction, string | null>;
