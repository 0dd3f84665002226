import type { PairRule, PlantTables } from '../plant/tables';
import type { PairName } from './allocate';

/** With null, the pair is left to the search. A rule of its work center then passes to the other machines there. */
export function withPairRule(tables: PlantTables, { item, machine }: PairName, rule: PairRule | null): PlantTables {
  const rowFor = (resource?: string | null) =>
    tables.pairs.find((row) => row.item === item && row.resource === resource);
  const center = tables.machines.find((row) => row.machine === machine)?.workCenter;
  const [own, shared] = [rowFor(machine), rule === null && center !== machine ? rowFor(center) : undefined];
  const others = tables.machines.filter(
    (row) => row.workCenter === center && row.machine !== machine && !rowFor(row.machine),
  );
  const pairs = [
    ...tables.pairs.filter((row) => row !== own && row !== shared),
    ...(shared ? others.map((row) => ({ ...shared, resource: row.machine })) : []),
    ...(rule ? [{ item, resource: machine, rule }] : []),
  ];
  return { ...tables, pairs };
}
