import type { PlantTables, Row } from './tables';

/** The machines that each machine code and work center stands for in a routing. */
export function machinesByResource({ machines }: PlantTables): Map<string, Row<'machines'>[]> {
  const resources = Map.groupBy(machines, (row) => row.workCenter ?? row.machine);
  for (const row of machines) resources.set(row.machine, [row]);
  return resources;
}

export const codesIn = <R>(rows: R[], codeOf: (row: R) => string | null): Set<string> => {
  const codes = new Set<string>();
  for (const row of rows) {
    const code = codeOf(row);
    if (typeof code === 'string') codes.add(code);
  }
  return codes;
};

export const union = (...sets: Set<string>[]): Set<string> => new Set(sets.flatMap((set) => [...set]));

export interface ItemCodes {
  listed: Set<string>;
  made: Set<string>;
  /** Listed, made, or the parent of a BOM. */
  defined: Set<string>;
  components: Set<string>;
  /** Defined, or a component. */
  known: Set<string>;
  /** A plant may list only some of its items. One that lists all it makes is taken to list all it buys. */
  listsAllItMakes: boolean;
}

function findItemCodes(tables: PlantTables): ItemCodes {
  const listed = codesIn(tables.items, (row) => row.item);
  const made = codesIn(tables.routings, (row) => row.item);
  const parents = codesIn(tables.bom, (row) => row.parent);
  const components = codesIn(tables.bom, (row) => row.component);
  const defined = union(listed, made, parents);
  const listsAllItMakes = [...made].every((item) => listed.has(item));
  return { listed, made, defined, components, known: union(defined, components), listsAllItMakes };
}

type By<Value> = WeakMap<object, Value>;

/** By the items, routings and BOM. A change makes new arrays of the tables that it touches, and leaves the others. */
const found: By<By<By<ItemCodes>>> = new WeakMap();

function kept<Value>(values: By<Value>, key: object, make: () => Value): Value {
  if (!values.has(key)) values.set(key, make());
  return values.get(key)!;
}

/** The sets are shared, and must not be changed. */
export function itemCodes(tables: PlantTables): ItemCodes {
  const byRoutings = kept(found, tables.items, () => new WeakMap());
  const byBom = kept(byRoutings, tables.routings, () => new WeakMap());
  return kept(byBom, tables.bom, () => findItemCodes(tables));
}
