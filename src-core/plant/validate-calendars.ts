import { buildMachines } from './build-machines';
import { planStart } from './build-plant';
import { codesIn, machinesByResource } from './known-codes';
import { LIMITS, withCommas } from './limits';
import type { Problem } from './problems';
import type { PlantTables } from './tables';
import { DAY, dayOf, endOf, endOfPeriod, HORIZON, HORIZON_DAYS, startOf } from './time';

function backwardPeriods(tables: PlantTables): Problem[] {
  return (['downtime', 'overtime'] as const).flatMap((table) =>
    tables[table].flatMap(({ from, to }, index) => {
      if (to === null || endOf(to) > startOf(from)) return [];
      return { table, index, column: 'To', message: `It ends at ${to}, which is not after it begins (${from}).` };
    }),
  );
}

function releasesPastHorizon({ orders }: PlantTables, origin: number): Problem[] {
  const lastDay = dayOf(origin + HORIZON);
  return orders.flatMap(({ release }, index) => {
    if (release === null || release < lastDay) return [];
    const message = `${release} is too far ahead: nothing is planned more than ${withCommas(HORIZON_DAYS)} days after the plan start.`;
    return { table: 'orders', index, column: 'Release', message };
  });
}

function sizeProblems(tables: PlantTables): Problem[] {
  const resources = machinesByResource(tables);
  const limits = [
    ['routings', LIMITS.routingOptions],
    ['downtime', LIMITS.machinePeriods],
    ['overtime', LIMITS.machinePeriods],
  ] as const;
  const problems: Problem[] = [];
  for (const [table, limit] of limits) {
    let count = 0;
    for (const { resource } of tables[table])
      count += (resource === null ? tables.machines : resources.get(resource)!).length;
    const message = `Counted once for each machine that they cover, its rows are more than the limit of ${withCommas(limit)}.`;
    if (count > limit) problems.push({ table, message });
  }
  for (const [calendar, shifts] of Map.groupBy(tables.shifts, (row) => row.calendar)) {
    const message = `Calendar "${calendar}" has more than the limit of ${LIMITS.shiftsInCalendar} rows.`;
    if (shifts.length > LIMITS.shiftsInCalendar) problems.push({ table: 'shifts', message });
  }
  return problems;
}

/** The machines that downtime closes from the plan start to the horizon. */
export function neverOpenMachines(tables: PlantTables, origin: number): Set<string> {
  // Every calendar opens weekly, so only downtime that reaches the last weeks can do it. This spares building the rest.
  const lasting = tables.downtime.filter((period) => endOfPeriod(period) > origin + HORIZON - 14 * DAY);
  const closed = new Set(lasting.map((row) => row.resource));
  const machines = tables.machines.filter(
    ({ machine, workCenter }) => closed.has(null) || closed.has(machine) || closed.has(workCenter),
  );
  return codesIn(buildMachines({ ...tables, machines }, origin), ({ id, calendar }) =>
    calendar.total === 0 ? id : null,
  );
}

/** A machine may be closed for good, as long as each of its steps has another. */
function stepsWithNoOpenMachine(tables: PlantTables, origin: number): Problem[] {
  const closed = neverOpenMachines(tables, origin);
  if (closed.size === 0) return [];
  const resources = machinesByResource(tables);
  const problems = new Map<string, Problem>();
  for (const rows of Map.groupBy(tables.routings, ({ item, step }) => `${step} ${item}`).values()) {
    const machines = rows.flatMap((row) => resources.get(row.resource)!);
    const [{ machine }, { item, step }] = [machines[0], rows[0]];
    if (problems.has(machine) || !machines.every((row) => closed.has(row.machine))) continue;
    const message = `Machine "${machine}" is never open: downtime covers all its working time, and step ${step} of "${item}" has no open machine. Shorten the downtime, or give the step another machine.`;
    problems.set(machine, {
      table: 'machines',
      index: tables.machines.indexOf(machines[0]),
      column: 'Machine',
      message,
    });
  }
  return [...problems.values()];
}

/** For tables whose cells and codes are sound. */
export function calendarProblems(tables: PlantTables, today: string): Problem[] {
  const origin = planStart(tables, today);
  const tooLarge = sizeProblems(tables);
  return backwardPeriods(tables).concat(
    releasesPastHorizon(tables, origin),
    tooLarge.length > 0 ? tooLarge : stepsWithNoOpenMachine(tables, origin),
  );
}
