// Finding a machine's rows of the inflow table, and changing them.
import { didYouMean } from '../plant/near-match';
import { InputError } from '../plant/problems';
import type { PlantTables, Row } from '../plant/tables';
import { startOf } from '../plant/time';
import { withChoices } from './saved-choices';
import type { Queue } from './station';

type Machine = Row<'machines'>;

/** A work center stands for its machine, if it has only one. */
export function namesOf({ machines }: PlantTables, { machine, workCenter }: Machine): string[] {
  const isAlone = !machines.some(
    (other) => other.machine !== machine && (other.workCenter === workCenter || other.machine === workCenter),
  );
  return workCenter !== null && isAlone ? [machine, workCenter] : [machine];
}

export function machineNamed({ machines, inflow }: PlantTables, name = inflow.at(0)?.resource): Machine {
  if (name === undefined) {
    const message = 'The table has no rows. Add a row for each item that piles up in front of a machine.';
    throw new InputError([{ table: 'inflow', message }]);
  }
  const members = machines.filter(({ workCenter }) => workCenter === name);
  const found = machines.find(({ machine }) => machine === name) ?? (members.length === 1 ? members[0] : undefined);
  if (found) return found;
  if (members.length === 0)
    throw new InputError(
      `There is no machine "${name}".${didYouMean(name, new Set(machines.map((row) => row.machine)))}`,
    );
  const index = inflow.findIndex(({ resource }) => resource === name);
  const message = `"${name}" is a work center of ${members.length} machines. Name one of them, such as "${members[0].machine}".`;
  throw new InputError(index < 0 ? message : [{ table: 'inflow', index, column: 'Resource', message }]);
}

/** The items in the table's order, and the rows of each by date. */
export function inflowByItem(tables: PlantTables, machine: Machine): Map<string, Row<'inflow'>[]> {
  const names = namesOf(tables, machine);
  const byItem = Map.groupBy(
    tables.inflow.filter(({ resource }) => names.includes(resource)),
    (row) => row.item,
  );
  for (const rows of byItem.values()) rows.sort((a, b) => startOf(a.from) - startOf(b.from));
  return byItem;
}

export function withWaiting(tables: PlantTables, machine: string, item: string, waiting: number): PlantTables {
  const first = inflowByItem(tables, machineNamed(tables, machine)).get(item)?.[0];
  return { ...tables, inflow: tables.inflow.map((row) => (row === first ? { ...row, waiting } : row)) };
}

/** The plan starts from the Family too. Null: it is set up for none of the queues. */
export function withSetUpFor(tables: PlantTables, machine: string, queue: Queue | null): PlantTables {
  const machines = tables.machines.map((row) =>
    row.machine === machine ? { ...row, family: queue?.family ?? null } : row,
  );
  return withChoices({ ...tables, machines }, machine, { setUpFor: queue?.item ?? null });
}

/** With `rows`, counted at the plan start, in place of all that the machine had. */
export function withInflow(tables: PlantTables, machine: string, rows: Row<'inflow'>[]): PlantTables {
  const names = namesOf(tables, machineNamed(tables, machine));
  const inflow = tables.inflow.filter(({ resource }) => !names.includes(resource)).concat(rows);
  return withChoices({ ...tables, inflow }, machine, { countedAt: null });
}

/** What the inflow table has rows for, in its order, with a work center of one machine named as that machine. */
export function inflowResources({ machines, inflow }: PlantTables): string[] {
  const [codes, centers] = [
    new Set(machines.map((row) => row.machine)),
    Map.groupBy(machines, (row) => row.workCenter),
  ];
  const named = (name: string): string =>
    !codes.has(name) && centers.get(name)?.length === 1 ? centers.get(name)![0].machine : name;
  return [...new Set(inflow.map(({ resource }) => named(resource)))];
}
