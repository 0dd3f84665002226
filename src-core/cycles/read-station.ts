import { listed } from '../common/name-list';
import { buildMachines } from '../plant/build-machines';
import { planStart } from '../plant/build-plant';
import { workAt } from '../plant/calendar';
import { withCommas } from '../plant/limits';
import { didYouMean } from '../plant/near-match';
import { shortList } from '../plant/problem-list';
import { InputError, type Problem } from '../plant/problems';
import type { PlantTables, Row } from '../plant/tables';
import { DAY, MINUTE, startOf } from '../plant/time';
import { inflowByItem, machineNamed, namesOf } from './inflow-rows';
import { choicesOf } from './saved-choices';
import { CYCLE_LIMITS } from './settings';
import { NO_QUEUE, type Queue, type Station } from './station';

export interface StationChoice {
  /** Left out: the first Resource of the inflow table. */
  machine?: string;
  /** When the queues were counted, in seconds since 1970. Left out: as saved, or else the plan start. */
  at?: number;
  /** The item that the machine is set up for. Left out: the saved one of its Family, or else the first. */
  on?: string;
}

const WEEK = 7 * DAY;
/** A week, with yesterday's night shift and the part of a day at its end. */
const DAYS_AROUND_A_WEEK = 9;

export function openShareOf(tables: PlantTables, machine: Row<'machines'>, origin: number): number {
  const plainWeek = { ...tables, machines: [machine], downtime: [], overtime: [], changeovers: [] };
  return workAt(buildMachines(plainWeek, origin, DAYS_AROUND_A_WEEK)[0].calendar, WEEK) / WEEK;
}

/** The row of each step that the machine can run, by item and in step order. Its own row wins over its work center's. */
function routingsOn(tables: PlantTables, { machine, workCenter }: Row<'machines'>): Map<string, Row<'routings'>[]> {
  const rows = tables.routings
    .filter(({ resource }) => resource === machine || resource === workCenter)
    .sort((a, b) => a.step - b.step || Number(b.resource === machine) - Number(a.resource === machine));
  return Map.groupBy(rows, (row) => row.item);
}

function machineWarnings(tables: PlantTables, row: Row<'machines'>): Problem[] {
  const { machine, workCenter } = row;
  const warnings: Problem[] = [];
  if (tables.changeovers.some(({ resource }) => resource === machine || resource === workCenter)) {
    const message = `The rows for "${machine}" are not used here: each changeover takes the routing's Setup min, whatever ran before.`;
    warnings.push({ table: 'changeovers', message });
  }
  const shared = tables.inflow.findIndex(({ resource }) => resource === workCenter);
  if (shared >= 0 && !namesOf(tables, row).includes(workCenter!)) {
    const message = `The rows for the work center "${workCenter}" are not used for "${machine}". Give each machine rows of its own.`;
    warnings.push({ table: 'inflow', index: shared, column: 'Resource', message });
  }
  return warnings;
}

function readQueues(tables: PlantTables, row: Row<'machines'>, origin: number, openShare: number) {
  const { machine } = row;
  const inflow = inflowByItem(tables, row);
  const refuse = (message: string) => new InputError([{ table: 'inflow', message }]);
  if (inflow.size === 0) throw refuse(`It has no rows for "${machine}". Add a row for each item that piles up there.`);
  if (inflow.size > CYCLE_LIMITS.items)
    throw refuse(
      `"${machine}" has ${withCommas(inflow.size)} items, and the limit is ${withCommas(CYCLE_LIMITS.items)}.`,
    );

  const routings = routingsOn(tables, row);
  const itemIndex = new Map(tables.items.map(({ item }, index) => [item, index]));
  const openMinutes = (openShare * DAY) / MINUTE;
  const [queues, problems, warnings]: [Queue[], Problem[], Problem[]] = [[], [], []];
  const free: string[] = [];
  for (const [item, rows] of inflow) {
    const [routing, ...others] = routings.get(item) ?? [];
    const about: Row<'items'> | undefined = tables.items[itemIndex.get(item) ?? -1];
    if (!routing) {
      const message = `"${item}" has no routing row for "${machine}". Add one, or delete its inflow.`;
      problems.push({ table: 'inflow', index: tables.inflow.indexOf(rows[0]), column: 'Item', message });
      continue;
    }
    if (!routing.runMinutes) {
      const message = `"${item}" needs a Run min above 0 on "${machine}": the time that one unit takes.${routing.fixedMinutes ? ' For a batch, divide its time by the units that it holds.' : ''}`;
      problems.push({ table: 'routings', index: tables.routings.indexOf(routing), column: 'Run min', message });
    }
    if (!about?.holdingCost) {
      const message = `"${item}" needs ${about ? '' : 'a row with '}a Holding cost above 0: what it costs to keep one unit waiting for a day.`;
      problems.push({ table: 'items', index: itemIndex.get(item), column: 'Holding cost', message });
    }
    if (others.some(({ step }) => step !== routing.step)) {
      const message = `"${item}" has several steps on "${machine}". The times of step ${routing.step} are used.`;
      warnings.push({ table: 'routings', message });
    }
    if (!routing.setupMinutes && !routing.fixedMinutes && !routing.setupCost) free.push(item);
    const recount = rows.slice(1).find(({ waiting }) => waiting);
    if (recount) {
      const message = `It is not used: only the earliest row of "${item}" says how much waits.`;
      warnings.push({ table: 'inflow', index: tables.inflow.indexOf(recount), column: 'Waiting', message });
    }
    queues.push({
      item,
      family: about?.family ?? item,
      step: routing.step,
      waiting: rows[0].waiting ?? 0,
      rates: rows.map(({ from, perDay }) => ({ from: (startOf(from) - origin) / DAY, perDay: perDay ?? 0 })),
      capacity: openMinutes / routing.runMinutes!,
      changeoverDays: ((routing.setupMinutes ?? 0) + (routing.fixedMinutes ?? 0)) / openMinutes,
      setupCost: routing.setupCost ?? 0,
      holdingCost: about?.holdingCost ?? 0,
    });
  }
  if (problems.length > 0) throw new InputError(shortList(problems));
  if (free.length > 0) {
    const message = `With no Setup min and no Setup cost, the machine may change over for every single unit of ${listed(free.map((item) => `"${item}"`))}.`;
    warnings.unshift({ table: 'routings', message });
  }
  return { queues, warnings };
}

function queueOfFamily(queues: Queue[], family: string | null, preferred: string | null): number {
  const index = queues.findIndex((queue) => queue.family === family && queue.item === preferred);
  return index === NO_QUEUE ? queues.findIndex((queue) => queue.family === family) : index;
}

function queueOfItem(queues: Queue[], machine: string, on: string): number {
  const index = queues.findIndex(({ item }) => item === on);
  if (index !== NO_QUEUE) return index;
  const suggestion = didYouMean(on, new Set(queues.map(({ item }) => item)));
  throw new InputError(`"${on}" has no inflow on "${machine}", so it cannot be set up for it.${suggestion}`);
}

/** Of tables that have passed validation. Throws an InputError for whatever the method cannot do without. */
export function readStation(tables: PlantTables, today: string, choice: StationChoice = {}): Station {
  const row = machineNamed(tables, choice.machine);
  const { countedAt, setUpFor } = choicesOf(tables, row.machine);
  const origin = choice.at ?? (countedAt === null ? planStart(tables, today) : startOf(countedAt));
  const openShare = openShareOf(tables, row, origin);
  const { queues, warnings } = readQueues(tables, row, origin, openShare);
  return {
    machine: row.machine,
    origin,
    calendar: buildMachines({ ...tables, machines: [row], changeovers: [] }, origin)[0].calendar,
    openShare,
    queues,
    current:
      choice.on === undefined
        ? queueOfFamily(queues, row.family, setUpFor)
        : queueOfItem(queues, row.machine, choice.on),
    warnings: shortList([...machineWarnings(tables, row), ...warnings]),
  };
}
