// Done counts whole units. The time since a step started tells how far its fixed time and its next unit have come.
import { buildMachines } from '../plant/build-machines';
import { workAt } from '../plant/calendar';
import { operationKey } from '../plant/look-ups';
import type { IssuedJob } from '../plant/model';
import type { PlantTables } from '../plant/tables';
import { DAY, MINUTE, startOf, wholeSeconds } from '../plant/time';

const LOOKBACK_DAYS = 60;
/** A mistyped date must not take a machine away for months. */
const LONGEST_SETUP = DAY;

/** Sets `spentSeconds` of the jobs' running steps, as of the plan start. */
export function creditTimeSpent(tables: PlantTables, jobs: IssuedJob[], origin: number): void {
  const steps = jobs.flatMap((job) => job.running.flatMap((running) => (running.machine ? { job, running } : [])));
  if (steps.length === 0) return;
  const reports = new Map(tables.progress.map((row) => [operationKey(row), row]));
  const [from, busy] = [origin - LOOKBACK_DAYS * DAY, new Set(steps.map(({ running }) => running.machine!.id))];
  // The plant's own calendars begin at the plan start.
  const past = buildMachines(
    { ...tables, machines: tables.machines.filter((row) => busy.has(row.machine)) },
    from,
    LOOKBACK_DAYS + 3,
  );
  const drawnTo = new Map(tables.issued.map((row) => [row.job, row.drawnToStep]));
  const calendars = new Map(past.map(({ id, calendar }) => [id, calendar]));

  for (const { job, running } of steps) {
    const step = job.remaining.steps[running.stepPosition];
    const { started, done, scrap } = reports.get(operationKey({ job: job.name, step: step.number }))!;
    const option = step.options.find(({ machine }) => machine === running.machine)!;
    const [fixed, perUnit, units] = [
      option.fixedMinutes * MINUTE,
      option.runMinutes * MINUTE,
      (done ?? 0) + (scrap ?? 0),
    ];
    const calendar = calendars.get(option.machine.id)!;
    const elapsed = started ? workAt(calendar, origin - from) - workAt(calendar, startOf(started) - from) : 0;
    // Its setup was under way when the plan start moved here, and has the machine until the run starts.
    if (elapsed < 0 && units === 0 && (drawnTo.get(job.name) ?? -Infinity) >= step.number) {
      running.spentSeconds = -Math.min(LONGEST_SETUP, workAt(option.machine.calendar, startOf(started!) - origin));
      continue;
    }
    const least = units > 0 && perUnit > 0 ? fixed : 0;
    // However overdue, it is not finished until somebody says so.
    const most = Math.min(fixed + perUnit, fixed + perUnit * running.quantity - MINUTE);
    // Rounded as the plan rounds, or it would end a second late, which can cost a plan with no slack a weekend.
    const runOf = (quantity: number): number => wholeSeconds(option.fixedMinutes + option.runMinutes * quantity);
    const spent = elapsed - (runOf(running.quantity + units) - runOf(running.quantity));
    running.spentSeconds = Math.max(0, Math.min(Math.ceil(most), Math.max(Math.floor(least), spent)));
  }
}
