// From edited tables to the changes that make them out of the live ones.
import { fieldsOf, keyMaker, rowsOf, type AnyRow } from '../plant/columns';
import { TABLE_NAMES, type PlantTables, type TableName } from '../plant/tables';
import { isTableChange, subjectOf, type Change, type TableChange } from './change';

function changesIn(table: TableName, live: AnyRow[], edited: AnyRow[]): TableChange[] {
  const [keyOf, fields] = [keyMaker(table), fieldsOf(table)];
  const keys = fields.filter(({ key }) => key);
  const cellsOf = (row: AnyRow, some: typeof fields): AnyRow =>
    Object.fromEntries(some.map(({ field }) => [field, row[field]]));
  const differing = (a: AnyRow, b: AnyRow) => fields.filter(({ field }) => a[field] !== b[field]);
  const setting = (was: AnyRow, now: AnyRow): TableChange => ({
    kind: 'set',
    table,
    row: cellsOf(was, keys),
    cells: cellsOf(now, differing(was, now)),
  });
  function isSameRowRekeyed(was: AnyRow, now: AnyRow): boolean {
    const changed = differing(was, now);
    return changed.filter(({ key }) => key).length === 1 && (keys.length > 1 || changed.length === 1);
  }

  const [liveByKey, editedByKey] = [live, edited].map((rows) => new Map(rows.map((row) => [keyOf(row), row])));
  /** The rows that the other side lacks, by the key of the next row that both have. */
  function gapsIn(own: Map<string, AnyRow>, other: Map<string, AnyRow>): Map<string | null, AnyRow[]> {
    const gaps = new Map<string | null, AnyRow[]>();
    let gap: AnyRow[] = [];
    for (const [key, row] of own) {
      if (!other.has(key)) gap.push(row);
      else if (gap.length > 0) {
        gaps.set(key, gap);
        gap = [];
      }
    }
    return gaps.set(null, gap);
  }
  const [removed, added] = [gapsIn(liveByKey, editedByKey), gapsIn(editedByKey, liveByKey)];

  const changes: TableChange[] = [];
  for (const [key, now] of editedByKey) {
    const was = liveByKey.get(key);
    if (was && was !== now && differing(was, now).length > 0) changes.push(setting(was, now));
  }
  for (const before of new Set([...removed.keys(), ...added.keys()])) {
    const [gone, come] = [removed.get(before) ?? [], added.get(before) ?? []];
    // As a removal and an addition, a delayed receipt would stay in the what-if after the real one has arrived.
    let paired = 0;
    for (; gone[paired] && come[paired] && isSameRowRekeyed(gone[paired], come[paired]); paired++)
      changes.push(setting(gone[paired], come[paired]));
    for (const row of gone.slice(paired)) changes.push({ kind: 'remove', table, row: cellsOf(row, keys) });
    for (const row of come.slice(paired)) changes.push({ kind: 'add', table, row, before });
  }
  return changes;
}

/** A row that has only moved is no change. */
export const changesBetween = (live: PlantTables, edited: PlantTables): TableChange[] =>
  TABLE_NAMES.filter((table) => live[table] !== edited[table]).flatMap((table) =>
    changesIn(table, rowsOf(live, table), rowsOf(edited, table)),
  );

const subjectsOf = (change: Change): string[] =>
  change.kind === 'set'
    ? [subjectOf(change), subjectOf({ ...change, row: { ...change.row, ...change.cells } })]
    : [subjectOf(change)];

/**
 * A what-if's changes once its tables have been edited. Those that were `setAside` do not show in the tables, so they
 * stay unless the edit concerns their rows.
 */
export function changesAfterEdit(
  live: PlantTables,
  edited: PlantTables,
  earlier: Change[],
  setAside: ReadonlyMap<Change, unknown>,
): Change[] {
  const changes = changesBetween(live, edited);
  const touched = new Set(setAside.size > 0 ? changes.flatMap(subjectsOf) : []);
  const stays = (change: Change): boolean =>
    !isTableChange(change) || (setAside.has(change) && !subjectsOf(change).some((subject) => touched.has(subject)));
  return [...earlier.filter(stays), ...changes];
}
