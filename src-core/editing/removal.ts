// Deleting rows, with all that cannot stand without them.
import { blankRow, keyMaker, rowsOf, type AnyRow } from '../plant/columns';
import { codesIn, itemCodes } from '../plant/known-codes';
import type { PlantTables, Row, TableName } from '../plant/tables';
import { CODE_KINDS, codesOf, PLACES, withRows, type CodeKind, type Role } from './codes';
import { byRow, stepKey, usesOf, usesOfSteps, type Use } from './uses';

/** A row that used something that is deleted. It goes too if it `needs` it, and loses the cell if it `prefers` it. */
export interface Affected {
  table: TableName;
  field: string;
  role: Role;
  row: AnyRow;
}

export interface Removal {
  tables: PlantTables;
  affected: Affected[];
}

/**
 * A plant that comes to list all it makes has to list all it buys. So the components that it already had are listed
 * for it, and the change is not refused for rows that it did not touch.
 */
export function withBoughtListed(before: PlantTables, after: PlantTables): PlantTables {
  const { defined, components, listsAllItMakes } = itemCodes(after);
  const had = itemCodes(before);
  if (!listsAllItMakes || had.components === components) return after;
  const unlisted = [...components].filter((item) => !defined.has(item) && had.known.has(item));
  const rows = unlisted.map((item) => ({ ...blankRow('items'), item }) as Row<'items'>);
  return rows.length === 0 ? after : { ...after, items: [...after.items, ...rows] };
}

const lost = (before: Set<string>, after: Set<string>): Set<string> =>
  new Set([...before].filter((code) => !after.has(code)));

function lostCodes(before: PlantTables, after: PlantTables, kind: CodeKind): Set<string> {
  if (PLACES[kind].every(({ table }) => before[table] === after[table])) return new Set();
  const gone = lost(codesOf(before, kind), codesOf(after, kind));
  // Who deletes an item from the list means the item, though its routing or a BOM would keep the code known.
  return kind === 'item' ? new Set([...gone, ...lost(itemCodes(before).listed, itemCodes(after).listed)]) : gone;
}

function orphanedUses(before: PlantTables, after: PlantTables): Use[] {
  const uses = CODE_KINDS.flatMap((kind) => usesOf(after, kind, lostCodes(before, after, kind)));
  if (before.routings === after.routings) return uses;
  const stepsOf = ({ routings }: PlantTables): Set<string> => codesIn(routings, (row) => stepKey(row.item, row.step));
  return uses.concat(usesOfSteps(after, lost(stepsOf(before), stepsOf(after))));
}

/** BOM lines that have lost their steps may have become one line twice. */
function withTwinsMerged(tables: PlantTables): PlantTables {
  const twins = Map.groupBy(tables.bom, keyMaker('bom'));
  if (twins.size === tables.bom.length) return tables;
  const drawn = (line: Row<'bom'>): number => line.quantity * (1 + (line.scrapPercent ?? 0) / 100);
  const bom = [...twins.values()].map(([first, ...others]) => {
    const more = others.reduce((sum, line) => sum + drawn(line), 0) / drawn({ ...first, quantity: 1 });
    return others.length === 0 ? first : { ...first, quantity: first.quantity + more };
  });
  return { ...tables, bom };
}

function released(row: AnyRow, uses: Use[] = []): AnyRow | null {
  if (uses.some(({ role }) => role === 'needs')) return null;
  return uses.reduce((kept, { role, field }) => (role === 'prefers' ? { ...kept, [field]: null } : kept), row);
}

export const withoutRows = (tables: PlantTables, table: TableName, indexes: ReadonlySet<number>): PlantTables =>
  withRows(tables, table, (row, index) => (indexes.has(index) ? null : row));

export function removal(tables: PlantTables, table: TableName, indexes: ReadonlySet<number>): Removal {
  const affected = new Map<AnyRow, Affected>();
  let [before, after] = [tables, withoutRows(tables, table, indexes)];
  while (before !== after) {
    const uses = byRow(orphanedUses(before, after));
    before = after;
    for (const [name, ofRow] of uses) {
      for (const [index, own] of ofRow) {
        const row = rowsOf(before, name)[index];
        const { field, role } = own.find((use) => use.role === 'needs') ?? own[0];
        affected.set(row, { table: name, field, role, row });
      }
      after = withRows(after, name, (row, index) => released(row, ofRow.get(index)));
    }
  }
  if (after.bom !== tables.bom) after = withTwinsMerged(after);
  return { tables: withBoughtListed(tables, after), affected: [...affected.values()] };
}
