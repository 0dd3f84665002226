// What a new plant gets in place of the tables that its owner chooses to do without.
import type { ImportChoices } from '../../../src-core/import/choices';
import { blankRow } from '../../../src-core/plant/columns';
import type { TablePart } from './merge-rows';

/** One for each resource. Its place is that of the first routing row that names it. */
function machinesOf(routings: TablePart[]): TablePart {
  const places = new Map<string, [TablePart, number]>();
  for (const part of routings) {
    part.rows.forEach(({ resource }, index) => {
      if (typeof resource === 'string' && !places.has(resource)) places.set(resource, [part, index]);
    });
  }
  const origins = [...places.values()];
  return {
    table: 'machines',
    rows: [...places.keys()].map((machine) => ({ ...blankRow('machines'), machine })),
    fields: ['machine'],
    locate: (index) => (index === undefined ? {} : origins[index][0].locate(origins[index][1], 'Resource')),
  };
}

export function standIns(parts: TablePart[], { without = [] }: ImportChoices): TablePart[] {
  return without
    .filter((table) => !parts.some((part) => part.table === table))
    .map((table) =>
      table === 'machines'
        ? machinesOf(parts.filter((part) => part.table === 'routings'))
        : { table, rows: [], fields: [], locate: () => ({}) },
    );
}
