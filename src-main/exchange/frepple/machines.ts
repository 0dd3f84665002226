// Resources → machines, with as many like machines as each can run jobs at once.
import { rowLimit } from '../../../src-core/plant/limits';
import type { Row } from '../../../src-core/plant/tables';
import type { Availability, Calendars } from './calendars';
import { codeMaker, type Context } from './context';
import { isUnlimited, type Resource, type Resources, type Work } from './resources';
import type { Operation } from './routes';

export type Machine = Row<'machines'>;

/** The machines that stand for each resource, and for each operation that has none. */
export type Fleet = Map<Resource | Operation, Machine[]>;

const MOST_ALIKE = 100;
/** What has no limit gets a machine for each open order, up to this many. */
const MOST_FOR_UNLIMITED = 10;

const jobsAtOnce = (count: number): string => (count === 1 ? 'one job at a time' : `up to ${count} jobs at a time`);

interface Wanted {
  source: Resource | Operation;
  code: string;
  owner: string | null;
  count: number;
  /** That of its first machine is number 1. */
  availability: (number: number) => Availability;
}

/** The calendars that all of a machine's work keeps to can be the machine's own. */
function calendarsForAll(own: string[], works: Work[], { report }: Context): string[] {
  const shared = works[0]?.calendars.filter((name) => works.every((work) => work.calendars.includes(name))) ?? [];
  const all = [...own, ...shared];
  for (const { calendars, step } of works) {
    if (calendars.every((name) => all.includes(name))) continue;
    report.note(
      step.operation.at,
      null,
      'Its own working hours are left out, as its machine also does other work: it runs whenever the machine does.',
    );
  }
  return all;
}

function sizeOf(resource: Resource, unlimited: number, calendars: Calendars, { report }: Context): number {
  const { type, maximum, maximumCalendar, at } = resource;
  if (isUnlimited(resource)) {
    const what = type === 'buckets' ? 'A quantity for each time bucket' : 'Unlimited capacity';
    report.note(
      at,
      type === 'infinite' || type === 'buckets' ? 'type' : 'constrained',
      `${what} has no counterpart: the resource runs ${jobsAtOnce(unlimited)}.`,
    );
    return unlimited;
  }
  if (type?.startsWith('buckets'))
    report.note(at, 'type', 'Time buckets are left out: the resource is scheduled job by job.');
  const size = maximumCalendar === null ? (maximum ?? 1) : calendars.peak(maximumCalendar);
  const field = maximumCalendar === null ? 'maximum' : 'maximumCalendar';
  if (size === 0) report.note(at, field, 'Its size is 0, so its machine is closed by downtime.');
  if (!Number.isInteger(size)) report.note(at, field, 'It is rounded to a whole number of machines.');
  return Math.max(1, Math.floor(size));
}

function sizeLimit(resource: Resource, number: number): Availability['size'] {
  const { maximum, maximumCalendar: calendar } = resource;
  if (isUnlimited(resource) || (calendar === null && maximum !== 0)) return undefined;
  return { calendar, atLeast: number > 1 ? number : 0 };
}

function wantedMachines(
  singles: Resource[],
  works: Work[],
  resources: Resources,
  calendars: Calendars,
  context: Context,
): Wanted[] {
  const { report, output } = context;
  const unlimited = Math.min(MOST_FOR_UNLIMITED, output.sizeOf('orders') || 1);
  const uses = Map.groupBy(
    works.flatMap((work) => [...work.machines.keys()].map((resource) => ({ resource, work }))),
    (use) => use.resource,
  );
  const real = singles.map((resource): Wanted => {
    const ownWorks = (uses.get(resource) ?? []).map((use) => use.work);
    const names = calendarsForAll(resources.calendarsOf(resource), ownWorks, context);
    return {
      source: resource,
      code: resource.name,
      owner: resource.owner,
      count: sizeOf(resource, unlimited, calendars, context),
      availability: (number) => ({ calendars: names, size: sizeLimit(resource, number) }),
    };
  });
  const madeUp = works
    .filter((work) => work.machines.size === 0)
    .map(({ step: { operation }, calendars }): Wanted => {
      report.note(
        operation.at,
        null,
        `The operation needs no machine in frePPLe, so one is made up for it, which runs ${jobsAtOnce(unlimited)}.`,
      );
      const code = `${operation.name} (made up)`;
      return { source: operation, code, owner: null, count: unlimited, availability: () => ({ calendars }) };
    });
  return real.concat(madeUp);
}

/** The most like machines that each may have, for all to fit in the machines table. */
function mostAlike(wanted: Wanted[]): number {
  const totalWith = (most: number): number => wanted.reduce((sum, { count }) => sum + Math.min(count, most), 0);
  let most = MOST_ALIKE;
  while (most > 1 && totalWith(most) > rowLimit('machines')) most--;
  return most;
}

/** `singles` are the resources that become machines. The orders must have been translated. */
export function translateMachines(
  singles: Resource[],
  works: Work[],
  resources: Resources,
  calendars: Calendars,
  context: Context,
): Fleet {
  const { model, report, output } = context;
  const wanted = wantedMachines(singles, works, resources, calendars, context);
  const most = mostAlike(wanted);
  const newCode = codeMaker(model.resource.map(({ name }) => name));
  const real = new Set<Resource | Operation>(singles);
  const fleet: Fleet = new Map();
  const hoursOf = new Map<Machine, ReturnType<Calendars['hoursOf']>>();

  for (const { source, code: name, owner, count, availability } of wanted) {
    if (count > most)
      report.note(source.at, 'maximum', `It is cut to ${most} like machines, so no more jobs than that run at once.`);
    const [code, alike] = [real.has(source) ? name : newCode(name), Math.min(count, most)];
    const machines = Array.from({ length: alike }, (_, i) => {
      // Too many machines are refused by validation, so their calendars are not worth working out.
      const hours = calendars.hoursOf(hoursOf.size < rowLimit('machines') ? availability(i + 1) : { calendars: [] });
      const cells =
        alike === 1
          ? { machine: code, workCenter: owner }
          : { machine: newCode(`${code} #${i + 1}`), workCenter: owner ?? code };
      const machine = output.add(
        'machines',
        { ...cells, calendar: hours.calendar },
        real.has(source) ? source.at : null,
      );
      hoursOf.set(machine, hours);
      return machine;
    });
    fleet.set(source, machines);
  }

  for (const [center, machines] of Map.groupBy(hoursOf.keys(), (row) => row.workCenter ?? row.machine)) {
    const hours = hoursOf.get(machines[0])!;
    if (machines.every((machine) => hoursOf.get(machine) === hours)) calendars.addExceptions(center, hours);
    else for (const machine of machines) calendars.addExceptions(machine.machine, hoursOf.get(machine)!);
  }
  return fleet;
}

/** Returns a function that names some machines in few codes: a work center for all of its own. */
export function resourceNamer(fleet: Fleet): (machines: Machine[]) => string[] {
  const centers = Map.groupBy([...fleet.values()].flat(), (row) => row.workCenter);
  return (machines) =>
    [...Map.groupBy(machines, (row) => row.workCenter)].flatMap(([center, some]) =>
      center !== null && some.length === centers.get(center)!.length ? center : some.map((row) => row.machine),
    );
}
