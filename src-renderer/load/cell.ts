/** By the names of its row and column, which outlast a new allocation. */
export interface Cell {
  row: string;
  column: string;
}

export interface Heading {
  name: string;
  title: string;
  note?: string;
}

export interface CellLook {
  class?: Record<string, boolean>;
  /** For the tooltip, and for those who cannot see the cell. */
  about: string;
}
