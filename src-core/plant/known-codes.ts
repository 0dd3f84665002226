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
}

export function itemCodes(tables: PlantTables): ItemCodes {
  const listed = codesIn(tables.items, (row) => row.item);
  const made = codesIn(tables.routings, (row) => row.item);
  const defined = union(
    listed,
    made,
    codesIn(tables.bom, (row) => row.parent),
  );
  return { listed, made, defined, components: codesIn(tables.bom, (row) => row.component) };
}
