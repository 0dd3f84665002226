// Lays changes over the live tables, row by row. Whether the result is a sound plant is for apply.ts to find out.
import { appendTo } from '../common/lists';
import { blankRow, keyMaker, rowsOf, type AnyRow } from '../plant/columns';
import { rowComparer } from '../plant/compare-tables';
import type { PlantTables, TableName } from '../plant/tables';
import type { Change, TableChange } from './change';

/** Why a change has no effect: the live plant is like that already, or the change no longer fits it. */
export type SetAside = { cause: 'live' } | { cause: 'misfit'; message: string };

export interface Overlay {
  /** Those that no change touches are the live plant's own arrays. */
  tables: PlantTables;
  setAside: Map<Change, SetAside>;
  /** The live row that a change alters or removes. */
  liveRows: Map<Change, AnyRow>;
  /** The change that gave each added or altered row. */
  sources: Map<AnyRow, TableChange>;
}

const IS_LIVE: SetAside = { cause: 'live' };
const GONE: SetAside = { cause: 'misfit', message: 'The live plant no longer has this row.' };
const TAKEN: SetAside = { cause: 'misfit', message: 'The live plant now has such a row of its own.' };

function overlaidRows(table: TableName, live: AnyRow[], changes: TableChange[], overlay: Overlay): AnyRow[] {
  const [keyOf, isSame, blank] = [keyMaker(table), rowComparer(table), blankRow(table)];
  const byKey = new Map(live.map((row) => [keyOf(row), row]));
  // A saved change may be older than some of the columns.
  const filled = (base: AnyRow, cells: AnyRow): AnyRow =>
    Object.fromEntries(Object.keys(blank).map((field) => [field, field in cells ? cells[field] : base[field]]));
  const replacements = new Map<string, AnyRow[]>();
  const additions = new Map<string | null, AnyRow[]>();

  function take(change: TableChange): SetAside | undefined {
    const key = keyOf(change.row);
    const was = byKey.get(key);
    if (change.kind === 'add') {
      const row = filled(blank, change.row);
      if (was) return isSame(was, row) ? IS_LIVE : TAKEN;
      const before = change.before !== null && byKey.has(change.before) ? change.before : null;
      appendTo(additions, before, row);
      overlay.sources.set(row, change);
      return undefined;
    }
    if (was) overlay.liveRows.set(change, was);
    if (change.kind === 'remove') return was ? void replacements.set(key, []) : IS_LIVE;
    const occupant = byKey.get(keyOf({ ...change.row, ...change.cells }));
    if (was && occupant && occupant !== was) return TAKEN;
    if (occupant && isSame(occupant, filled(occupant, change.cells))) return IS_LIVE;
    if (!was) return GONE;
    const row = filled(was, change.cells);
    replacements.set(key, [row]);
    overlay.sources.set(row, change);
    return undefined;
  }

  for (const change of changes) {
    const reason = take(change);
    if (reason) overlay.setAside.set(change, reason);
  }
  if (replacements.size + additions.size === 0) return live;
  return [...byKey]
    .flatMap(([key, row]) => (additions.get(key) ?? []).concat(replacements.get(key) ?? row))
    .concat(additions.get(null) ?? []);
}

export function overlaid(live: PlantTables, changes: TableChange[]): Overlay {
  const overlay: Overlay = { tables: { ...live }, setAside: new Map(), liveRows: new Map(), sources: new Map() };
  for (const [table, own] of Map.groupBy(changes, (change) => change.table))
    Object.assign(overlay.tables, { [table]: overlaidRows(table, rowsOf(live, table), own, overlay) });
  return overlay;
}
