// Where reported work ran, and what that leaves its machines set up for.
import { operationKey } from '../plant/look-ups';
import type { Plant } from '../plant/model';
import type { PlantTables } from '../plant/tables';
import { startOf } from '../plant/time';
import type { Schedule } from '../schedule/schedule';
import { stepOf } from './begun';
import { showsWork, stepsBooked } from './job-state';
import { withRows } from './stock-rows';

/** By operation: its machine in the first of the schedules that has it. */
function plannedMachines(schedules: Schedule[]): Map<string, string> {
  const operations = schedules.toReversed().flatMap((schedule) => schedule.operations);
  return new Map(operations.map((operation) => [operationKey(operation), operation.machine]));
}

/** Fills the blank Machine of running work, and sets each machine's Family. `plant` is that of the tables. */
export function withMachinesUsed(tables: PlantTables, plant: Plant, schedules: Schedule[]): PlantTables {
  const planned = plannedMachines(schedules);
  const rows = new Map(tables.issued.map((row) => [row.job, row]));
  const last = new Map<string, { time: number; family: string }>();

  const progress = tables.progress.map((report) => {
    const found = showsWork(report) && stepOf(plant, report.job, report.step);
    const machine = report.machine ?? planned.get(operationKey(report));
    if (!found || machine === undefined) return report;
    const isRunning = found.progress.state === 'running';
    const moment = report.finished ?? report.started;
    const time = isRunning ? Infinity : moment ? startOf(moment) : plant.origin;
    // An older report has had its say, and the planner may have set the Family since.
    const isNews = time > plant.origin || found.position >= stepsBooked(found.job.item, rows.get(report.job)!);
    if (isNews && time >= (last.get(machine)?.time ?? -Infinity))
      last.set(machine, { time, family: found.job.item.family });
    return isRunning && report.machine === null ? { ...report, machine } : report;
  });
  const machines = tables.machines.map((row) => {
    const family = last.get(row.machine)?.family ?? row.family;
    return family === row.family ? row : { ...row, family };
  });
  return withRows(withRows(tables, 'progress', progress), 'machines', machines);
}
