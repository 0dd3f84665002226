import type { RawCell } from '../../../src-core/plant/cells/raw-cell';
import type { SheetRow } from '../sheet';

/** Returns a function that gives one of the rows more cells, to the right of all that any of them has. */
export function columnAdder(rows: SheetRow[]): (row: SheetRow, ...more: RawCell[]) => SheetRow {
  const length = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return (row, ...more) => ({
    ...row,
    width: undefined,
    cells: [...Array.from({ length }, (_, position) => row.cells[position] ?? null), ...more],
  });
}
