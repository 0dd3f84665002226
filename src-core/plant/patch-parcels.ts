// Patches cut into small messages: a window that parsed a large plant in one go would freeze meanwhile.
import { blankRow, fieldsOf, type CellValue } from './columns';
import { patched, type TablePatch } from './table-patch';
import type { PlantTables, TableName } from './tables';

const ROWS_A_PARCEL = 2500;

export interface Parcel {
  table: TableName;
  removed: number[];
  /** Each row's place, and then its cells. */
  inserted: [number, ...CellValue[]][];
}

export function* parcelsOf(patches: TablePatch[]): Iterable<Parcel> {
  for (const { table, removed, inserted } of patches) {
    const fields = fieldsOf(table).map(({ field }) => field);
    function flatten(placed: TablePatch['inserted'][number]): Parcel['inserted'][number] {
      const cells: Parcel['inserted'][number] = [placed[0]];
      for (const field of fields) cells.push(placed[1][field]);
      return cells;
    }
    yield { table, removed: removed.map(([index]) => index), inserted: [] };
    for (let first = 0; first < inserted.length; first += ROWS_A_PARCEL) {
      const some = inserted.slice(first, first + ROWS_A_PARCEL);
      yield { table, removed: [], inserted: some.map(flatten) };
    }
  }
}

/** Gathers parcels, and then applies them together. */
export class ParcelReader {
  private patches = new Map<TableName, TablePatch>();

  add({ table, removed, inserted }: Parcel): void {
    const [fields, blank] = [fieldsOf(table).map(({ field }) => field), blankRow(table)];
    if (!this.patches.has(table)) this.patches.set(table, { table, removed: [], inserted: [] });
    const patch = this.patches.get(table)!;
    for (const index of removed) patch.removed.push([index, blank]);
    for (const cells of inserted) {
      const row = { ...blank };
      fields.forEach((field, at) => (row[field] = cells[at + 1]));
      patch.inserted.push([cells[0], row]);
    }
  }

  applyTo(tables: PlantTables): PlantTables {
    const patches = [...this.patches.values()];
    this.patches = new Map();
    return patches.length > 0 ? patched(tables, patches) : tables;
  }
}
