// The working time of each machine: shifts, downtime and overtime.
import { rowLimit } from '../../../src-core/plant/limits';
import { DAY, HORIZON, momentText } from '../../../src-core/plant/time';
import { codeMaker, type Context } from './context';
import { common, datesOf, DAYS, openDays, WHOLE_DAY, type OpenDays } from './open-days';
import { byName, type Entry, type Place } from './schema';
import { workingWeek, type WorkingWeek } from './working-week';

/** When a machine works: while all of `calendars` are open and, if it has a size, while that reaches its number. */
export interface Availability {
  calendars: string[];
  size?: { calendar: string | null; atLeast: number };
}

interface Hours extends WorkingWeek {
  /** Its code in the shifts table; null if it has no shifts. */
  calendar: string | null;
  label: string;
  at: Place | null;
}

export class Calendars {
  private readonly context: Context;
  private readonly firstDay: number;
  private readonly named: Map<string, Entry<'calendar'>>;
  private readonly buckets: Map<string, Entry<'calendarBucket'>[]>;
  private readonly hours = new Map<string, Hours>();
  private readonly days = new Map<string, OpenDays>();
  private readonly used = new Set<string>();
  private readonly newCode = codeMaker([]);

  constructor(context: Context) {
    this.context = context;
    this.firstDay = Math.floor(context.start / DAY);
    this.named = byName(context.model.calendar);
    this.buckets = Map.groupBy(context.model.calendarBucket, (bucket) => bucket.calendar);
  }

  /** The highest value that it may have from the plan start on. */
  peak(calendar: string): number {
    return (this.buckets.get(calendar) ?? [])
      .filter((bucket) => datesOf(bucket)[1] > this.context.start)
      .reduce((peak, { value }) => Math.max(peak, value ?? 0), this.named.get(calendar)?.defaultValue ?? 0);
  }

  private daysOf(calendar: string | null, atLeast: number): OpenDays {
    if (calendar === null) return new Array(DAYS).fill([]);
    const key = `${atLeast} ${calendar}`;
    if (!this.days.has(key)) {
      const isOpen = (value: number): boolean => value > 0 && value >= atLeast;
      const defaultValue = this.named.get(calendar)?.defaultValue ?? 0;
      this.days.set(key, openDays(this.buckets.get(calendar) ?? [], defaultValue, isOpen, this.firstDay));
      this.used.add(calendar);
    }
    return this.days.get(key)!;
  }

  /** Machines that are available alike get the same object. Its shifts are added to the output. */
  hoursOf({ calendars, size }: Availability): Hours {
    const names = [...new Set(calendars)].sort();
    const key = JSON.stringify([names, size]);
    if (this.hours.has(key)) return this.hours.get(key)!;

    const all = names
      .map((name) => this.daysOf(name, 0))
      .concat(size ? [this.daysOf(size.calendar, size.atLeast)] : []);
    const [first = new Array(DAYS).fill(WHOLE_DAY), ...others] = all;
    const days = others.reduce((both, one) => both.map((spans, i) => common(spans, one[i])), first);
    const week = workingWeek(days, this.firstDay);
    const label = [...names, ...(size ? [`${size.calendar ?? 'Maximum'} from ${size.atLeast}`] : [])].join(' & ');
    const source = names[0] ?? size?.calendar ?? '';
    const at = (this.buckets.get(source)?.[0] ?? this.named.get(source))?.at ?? null;
    const calendar = week.shifts.length > 0 ? this.newCode(label) : null;
    for (const shift of week.shifts) this.context.output.add('shifts', { calendar: calendar!, ...shift }, at);
    this.hours.set(key, { ...week, calendar, label, at });
    return this.hours.get(key)!;
  }

  addExceptions(resource: string, { downtime, overtime, label, at }: Hours): void {
    const { output } = this.context;
    // Validation refuses a table past its limit, so it need not grow until memory runs out.
    if ((['downtime', 'overtime'] as const).some((table) => output.sizeOf(table) > rowLimit(table))) return;
    for (const [from, to] of downtime) {
      output.add('downtime', { resource, from: momentText(from), to: momentText(to), reason: label }, at);
    }
    for (const [from, to] of overtime)
      output.add('overtime', { resource, from: momentText(from), to: momentText(to) }, at);
  }

  noteUnused(): void {
    const { model, report, start } = this.context;
    const unused = "Left out: no machine's working time depends on this calendar.";
    for (const { name, at } of model.calendar) if (!this.used.has(name)) report.note(at, null, unused);
    for (const bucket of model.calendarBucket) {
      const [from, to] = datesOf(bucket);
      if (!this.used.has(bucket.calendar)) report.note(bucket.at, null, unused);
      else if (to <= Math.max(from, start) || from > start + HORIZON) {
        report.note(bucket.at, null, 'Left out: its dates lie outside the time that is planned.');
      }
    }
  }
}
