import { makeCalendar, merged, type Calendar, type Span } from './calendar';
import type { Machine } from './model';
import type { PlantTables, Row } from './tables';
import { DAY, endOfPeriod, HORIZON, HORIZON_DAYS, secondsOfDay, startOf, weekdayNumbers, wholeSeconds } from './time';

const WEEKDAY_OF_DAY_ZERO = 4;

/** Laying out ten years is most of building a plant, and few edits change a calendar. Each takes about 0.2 MB. */
const RECENT_CALENDARS = 64;
const recent = new Map<string, Calendar>();

function remember(key: string, calendar: Calendar): void {
  recent.delete(key);
  recent.set(key, calendar);
  if (recent.size > RECENT_CALENDARS) recent.delete(recent.keys().next().value!);
}

function shiftSpans(shifts: Row<'shifts'>[], origin: number, dayCount: number): Span[] {
  const weekly = shifts.map((shift) => {
    const [from, to] = [secondsOfDay(shift.from), secondsOfDay(shift.to)];
    return { days: weekdayNumbers(shift.days), from, to: to <= from ? to + DAY : to };
  });
  const spans: Span[] = [];
  // Yesterday's night shift may still be running at the plan start.
  const firstDay = Math.floor(origin / DAY) - 1;
  for (let day = firstDay; day < firstDay + dayCount; day++) {
    const [weekday, midnight] = [(((day + WEEKDAY_OF_DAY_ZERO) % 7) + 7) % 7, day * DAY - origin];
    for (const { days, from, to } of weekly) if (days.includes(weekday)) spans.push([midnight + from, midnight + to]);
  }
  return merged(spans);
}

export const spanOfPeriod = (period: Row<'overtime'>, origin: number): Span => [
  startOf(period.from) - origin,
  endOfPeriod(period) - origin,
];

function periodsOf(rows: Row<'overtime'>[], origin: number): (machine: string, workCenter: string) => Span[] {
  const byResource = Map.groupBy(rows, (row) => row.resource);
  return (machine, workCenter) =>
    [...new Set([null, workCenter, machine])]
      .flatMap((resource) => byResource.get(resource) ?? [])
      .map((period) => spanOfPeriod(period, origin));
}

function changeoversByResource(rows: Row<'changeovers'>[]): Map<string, Map<string, Map<string, number>>> {
  const result = new Map<string, Map<string, Map<string, number>>>();
  for (const [resource, own] of Map.groupBy(rows, (row) => row.resource)) {
    const byFrom = new Map<string, Map<string, number>>();
    for (const [from, leaving] of Map.groupBy(own, (row) => row.from)) {
      byFrom.set(from, new Map(leaving.map((row) => [row.to, wholeSeconds(row.minutes ?? 0)])));
    }
    result.set(resource, byFrom);
  }
  return result;
}

/** Their shifts are laid out for `dayCount` days. */
export function buildMachines(tables: PlantTables, origin: number, dayCount = HORIZON_DAYS): Machine[] {
  const shifts = Map.groupBy(tables.shifts, (row) => row.calendar);
  const [overtimeOf, downtimeOf] = [periodsOf(tables.overtime, origin), periodsOf(tables.downtime, origin)];
  const changeovers = changeoversByResource(tables.changeovers);
  const weeks = new Map<string | null, Span[]>([[null, [[0, HORIZON]]]]);
  const shiftTexts = new Map<string | null, string>(
    [...shifts].map(([name, rows]) => [name, rows.map(({ days, from, to }) => `${days} ${from} ${to}`).join()]),
  );
  const calendars = new Map<string, Calendar>();

  function calendarOf(name: string | null, overtime: Span[], downtime: Span[]): Calendar {
    const key = JSON.stringify([origin, dayCount, name, shiftTexts.get(name), overtime, downtime]);
    let calendar = calendars.get(key) ?? recent.get(key);
    if (!calendar) {
      if (name !== null && !weeks.has(name)) weeks.set(name, shiftSpans(shifts.get(name) ?? [], origin, dayCount));
      calendar = makeCalendar(weeks.get(name)!.concat(overtime), downtime);
    }
    calendars.set(key, calendar);
    remember(key, calendar);
    return calendar;
  }

  return tables.machines.map((row, index) => {
    const [id, workCenter] = [row.machine, row.workCenter ?? row.machine];
    return {
      index,
      id,
      workCenter,
      family: row.family,
      calendar: calendarOf(row.calendar, overtimeOf(id, workCenter), downtimeOf(id, workCenter)),
      changeovers: [...new Set([id, workCenter])].flatMap((resource) => changeovers.get(resource) ?? []),
    };
  });
}
