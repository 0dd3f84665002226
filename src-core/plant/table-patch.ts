// The difference between two states of a plant's tables, which can be played in either direction.
import { keyMaker, rowsOf, type AnyRow } from './columns';
import { rowComparer } from './compare-tables';
import { TABLE_NAMES, type PlantTables, type TableName } from './tables';

type Placed = [index: number, row: AnyRow];

export interface TablePatch {
  table: TableName;
  /** In order, each with its place before the change. */
  removed: Placed[];
  /** In order, each with its place after it. */
  inserted: Placed[];
}

function patchOf(table: TableName, before: AnyRow[], after: AnyRow[]): TablePatch {
  const [keyOf, isSame] = [keyMaker(table), rowComparer(table)];
  const patch: TablePatch = { table, removed: [], inserted: [] };
  let indexOf: Map<string, number> | undefined;
  let next = 0;
  after.forEach((row, index) => {
    if (next < before.length && isSame(before[next], row)) return void next++;
    if (next === before.length) return void patch.inserted.push([index, row]);
    indexOf ??= new Map(before.map((old, at) => [keyOf(old), at]));
    const at = indexOf.get(keyOf(row)) ?? -1;
    if (at < next || !isSame(before[at], row)) return void patch.inserted.push([index, row]);
    for (; next < at; next++) patch.removed.push([next, before[next]]);
    next++;
  });
  for (; next < before.length; next++) patch.removed.push([next, before[next]]);
  return patch;
}

/** One for each table that differs. */
export function patchesBetween(before: PlantTables, after: PlantTables): TablePatch[] {
  return TABLE_NAMES.filter((table) => before[table] !== after[table])
    .map((table) => patchOf(table, rowsOf(before, table), rowsOf(after, table)))
    .filter(({ removed, inserted }) => removed.length + inserted.length > 0);
}

export const reversed = (patches: TablePatch[]): TablePatch[] =>
  patches.map(({ table, removed, inserted }) => ({ table, removed: inserted, inserted: removed }));

function patchedRows(rows: AnyRow[], { removed, inserted }: TablePatch): AnyRow[] {
  const gone = new Set(removed.map(([index]) => index));
  const kept = rows.filter((_, index) => !gone.has(index));
  let next = 0;
  return Array.from({ length: kept.length + inserted.length }, (_, index) =>
    inserted[next]?.[0] === index ? inserted[next++][1] : kept[index - next],
  );
}

/** The tables that no patch touches stay the same arrays. */
export function patched(tables: PlantTables, patches: TablePatch[]): PlantTables {
  const changed = patches.map((patch) => [patch.table, patchedRows(rowsOf(tables, patch.table), patch)]);
  return { ...tables, ...Object.fromEntries(changed) };
}
