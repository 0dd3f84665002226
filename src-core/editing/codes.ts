// Where each kind of code is written in a plant.
import { rowsOf, type AnyRow } from '../plant/columns';
import { codesIn, itemCodes, union } from '../plant/known-codes';
import type { PlantTables, Row, TableName } from '../plant/tables';

/** Machines and work centers are one kind, since a Resource cell may name either. */
export type CodeKind = 'resource' | 'calendar' | 'aid' | 'item' | 'family' | 'order';

/**
 * `names`: the cell brings the code into being. `needs`: its row means nothing without it. `prefers`: its row can do
 * without it. `recalls`: its row tells what happened, and stays whatever becomes of the code.
 */
export type Role = 'names' | 'needs' | 'prefers' | 'recalls';

export interface Place {
  table: TableName;
  field: string;
  role: Role;
}

const at = <Name extends TableName>(table: Name, field: keyof Row<Name> & string, role: Role): Place => ({
  table,
  field,
  role,
});

export const PLACES: Record<CodeKind, Place[]> = {
  resource: [
    at('machines', 'machine', 'names'),
    at('machines', 'workCenter', 'names'),
    at('routings', 'resource', 'needs'),
    at('downtime', 'resource', 'needs'),
    at('overtime', 'resource', 'needs'),
    at('changeovers', 'resource', 'needs'),
    at('inflow', 'resource', 'needs'),
    at('pairs', 'resource', 'needs'),
    at('reliability', 'resource', 'needs'),
    at('pins', 'machine', 'needs'),
    at('advice', 'machine', 'needs'),
    at('progress', 'machine', 'recalls'),
  ],
  calendar: [at('shifts', 'calendar', 'names'), at('machines', 'calendar', 'prefers')],
  aid: [at('aids', 'aid', 'names'), at('routings', 'aid', 'prefers')],
  item: [
    at('items', 'item', 'names'),
    at('routings', 'item', 'needs'),
    at('bom', 'parent', 'needs'),
    at('bom', 'component', 'needs'),
    at('receipts', 'item', 'needs'),
    at('orders', 'item', 'needs'),
    at('inflow', 'item', 'needs'),
    at('pairs', 'item', 'needs'),
    at('punctuality', 'item', 'needs'),
    at('advice', 'setUpFor', 'prefers'),
    at('issued', 'item', 'recalls'),
  ],
  family: [
    at('items', 'family', 'names'),
    at('machines', 'family', 'prefers'),
    at('changeovers', 'from', 'needs'),
    at('changeovers', 'to', 'needs'),
  ],
  order: [at('orders', 'order', 'names'), at('issued', 'order', 'recalls')],
};

export const CODE_KINDS = Object.keys(PLACES) as CodeKind[];
export const ANY_FAMILY = '*';

/** The kind of code that a column holds, if any. */
export function placeOf(table: TableName, field: string): (Place & { kind: CodeKind }) | undefined {
  return CODE_KINDS.flatMap((kind) => PLACES[kind].map((place) => ({ ...place, kind }))).find(
    (place) => place.table === table && place.field === field,
  );
}

export const codesAt = (tables: PlantTables, { table, field }: Place): Set<string> =>
  codesIn(rowsOf(tables, table), (row) => row[field] as string | null);

/** The items that are a family of their own, for want of another. */
export function ownFamilies(tables: PlantTables): Set<string> {
  const grouped = codesIn(tables.items, ({ item, family }) => (family === null ? null : item));
  return new Set([...itemCodes(tables).known].filter((item) => !grouped.has(item)));
}

/** The codes of a kind that a plant has, and that a cell may refer to. */
export function codesOf(tables: PlantTables, kind: CodeKind): Set<string> {
  if (kind === 'item') return itemCodes(tables).known;
  const named = PLACES[kind].filter(({ role }) => role === 'names').map((place) => codesAt(tables, place));
  return union(...named, kind === 'family' ? ownFamilies(tables) : new Set());
}

/** `rewrite` gives a row itself to keep it, or null to delete it. A table that stays the same stays the same array. */
export function withRows(
  tables: PlantTables,
  table: TableName,
  rewrite: (row: AnyRow, index: number) => AnyRow | null,
): PlantTables {
  const before = rowsOf(tables, table);
  const after = before.map(rewrite);
  if (after.every((row, index) => row === before[index])) return tables;
  return { ...tables, [table]: after.filter((row) => row !== null) };
}
