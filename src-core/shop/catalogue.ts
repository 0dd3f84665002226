import type { Machine, Option, Plant, Step } from '../plant/model';
import { changeoverTables } from './changeovers';
import { NONE, type Resources } from './shop';

/** One way to run a step on any machine of a group. */
export interface StepMode {
  group: number;
  aid: number;
  option: Option;
}

/** The plant in the terms of a shop, worked out once for all its nettings. */
export interface Catalogue {
  plant: Plant;
  resources: Resources;
  /** By item. */
  families: Int32Array;
  /** By step. */
  modes: StepMode[][];
}

const alike = (a: Option, b: Option): boolean =>
  a.setupSeconds === b.setupSeconds &&
  a.runMinutes === b.runMinutes &&
  a.fixedMinutes === b.fixedMinutes &&
  a.waitSeconds === b.waitSeconds &&
  a.transferLot === b.transferLot &&
  a.aid === b.aid;

/** The units of each aid; none for one that can never run short, since a machine holds only one at a time. */
function scarceUnits(plant: Plant): number[] {
  const users = plant.aids.map(() => new Set<Machine>());
  for (const step of plant.steps) for (const { aid, machine } of step.options) if (aid) users[aid.index].add(machine);
  return plant.aids.map((aid) => (aid.count < users[aid.index].size ? aid.count : 0));
}

export function buildCatalogue(plant: Plant): Catalogue {
  const names = new Map<string, number>();
  const familyNumber = (name: string): number => names.get(name) ?? names.set(name, names.size).size - 1;
  const families = Int32Array.from(plant.items, (item) => familyNumber(item.family));
  const firstFamily = Int32Array.from(plant.machines, ({ family }) => (family === null ? NONE : familyNumber(family)));

  const groups = plant.machines.map((machine) => [machine.index]);
  const centers = new Map<string, number>();
  for (const [center, machines] of Map.groupBy(plant.machines, (machine) => machine.workCenter)) {
    if (machines.length > 1) centers.set(center, groups.push(machines.map((machine) => machine.index)) - 1);
  }

  const units = scarceUnits(plant);
  const unitFirst = new Int32Array(units.length + 1);
  units.forEach((count, aid) => (unitFirst[aid + 1] = unitFirst[aid] + count));

  function modeOf(option: Option, group = option.machine.index): StepMode {
    return { group, option, aid: option.aid && units[option.aid.index] > 0 ? option.aid.index : NONE };
  }
  function modesOf({ options }: Step): StepMode[] {
    if (options.length === 1) return [modeOf(options[0])];
    return [...Map.groupBy(options, (option) => option.machine.workCenter)].flatMap(([center, own]) => {
      const group = centers.get(center);
      const whole = group !== undefined && own.length === groups[group].length && own.every((o) => alike(o, own[0]));
      return whole ? [modeOf(own[0], group)] : own.map((option) => modeOf(option));
    });
  }

  const calendars = plant.machines.map((machine) => machine.calendar);
  const changeovers = changeoverTables(plant.machines, [...names.keys()]);
  const resources = { calendars, changeovers, firstFamily, groups, unitFirst };
  return { plant, resources, families, modes: plant.steps.map(modesOf) };
}
