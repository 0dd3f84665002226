import { buildMachines, spanOfPeriod } from '../plant/build-machines';
import { openSpans, type Calendar, type Span } from '../plant/calendar';
import type { Machine } from '../plant/model';
import type { PlantTables } from '../plant/tables';
import type { Claim } from './claims';

/** The closed parts of the time from `from` to `to`. */
export function closedSpans(calendar: Calendar, from: number, to: number): Span[] {
  const spans: Span[] = [];
  let closes = from;
  for (const [opens, until] of [...openSpans(calendar, from, to), [to, to]]) {
    if (opens > closes) spans.push([closes, opens]);
    closes = until;
  }
  return spans;
}

/** Says why a machine is closed. The plant's calendars do not know, so this reads the tables. */
export class Closures {
  private withoutDowntime?: Machine[];
  private withShiftsOnly?: Machine[];

  constructor(
    private readonly tables: PlantTables,
    private readonly origin: number,
  ) {}

  /** The downtime that names the machine, its work center or the whole plant. */
  downtimeOf({ id, workCenter }: Machine): { span: Span; row: number }[] {
    return this.tables.downtime.flatMap((period, row) =>
      [null, id, workCenter].includes(period.resource) ? { span: spanOfPeriod(period, this.origin), row } : [],
    );
  }

  /** The machine's shifts, without overtime or downtime. */
  shiftsOf(machine: Machine): Calendar {
    this.withShiftsOnly ??= buildMachines({ ...this.tables, downtime: [], overtime: [] }, this.origin);
    return this.withShiftsOnly[machine.index].calendar;
  }

  /** When the machine would work if nothing were down. */
  private intactCalendarOf(machine: Machine): Calendar {
    this.withoutDowntime ??= buildMachines({ ...this.tables, downtime: [] }, this.origin);
    return this.withoutDowntime[machine.index].calendar;
  }

  /** Downtime claims only the working time that it takes away: a night is closed with or without it. */
  claimsOn(machine: Machine, [from, to]: Span): Claim[] {
    const lost = this.downtimeOf(machine).flatMap(({ span, row }) => {
      if (span[0] >= to || span[1] <= from) return [];
      const cause = { kind: 'downtime', machine: machine.id, reason: this.tables.downtime[row].reason, row } as const;
      return openSpans(this.intactCalendarOf(machine), ...span).map((open): Claim => [...open, cause]);
    });
    const closed = { kind: 'closed', machine: machine.id } as const;
    return [...lost, ...closedSpans(machine.calendar, from, to).map((span): Claim => [...span, closed])];
  }
}
