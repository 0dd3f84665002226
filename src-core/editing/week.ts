// One week of a machine's working time, for the calendar's picture.
import { buildMachines } from '../plant/build-machines';
import { openSpans, type Span } from '../plant/calendar';
import type { PlantTables, Row } from '../plant/tables';
import { DAY, endOf, startOf, WEEKDAYS } from '../plant/time';

/** Its times are seconds after its midnight. */
export interface WeekDay {
  /** In seconds since 1970. */
  midnight: number;
  shifts: Span[];
  /** These two have the place of their row in its table. */
  overtime: { span: Span; index: number }[];
  downtime: { span: Span; index: number }[];
  openSeconds: number;
}

/** 1 January 1970 was a Thursday. */
export const mondayOf = (moment: number): number => (Math.floor((moment / DAY + 3) / 7) * 7 - 3) * DAY;

/** As the shifts table names it, in every locale. */
export const weekdayOf = (moment: number): string => WEEKDAYS[new Date(moment * 1000).getUTCDay()];

export function weekOf(tables: PlantTables, machine: Row<'machines'>, monday: number): WeekDay[] {
  const calendarWith = (more: Partial<PlantTables>) =>
    buildMachines({ ...tables, machines: [machine], changeovers: [], ...more }, monday)[0].calendar;
  const [usual, actual] = [calendarWith({ overtime: [], downtime: [] }), calendarWith({})];

  return Array.from({ length: 7 }, (_, day) => {
    const [start, midnight] = [day * DAY, monday + day * DAY];
    const periodsIn = (rows: Row<'overtime'>[]): WeekDay['overtime'] =>
      rows.flatMap(({ resource, from, to }, index) => {
        if (![null, machine.machine, machine.workCenter].includes(resource)) return [];
        const span: Span = [
          Math.max(0, startOf(from) - midnight),
          Math.min(DAY, endOf(to ?? from.slice(0, 10)) - midnight),
        ];
        return span[0] < span[1] ? { span, index } : [];
      });
    return {
      midnight,
      shifts: openSpans(usual, start, start + DAY).map(([from, to]): Span => [from - start, to - start]),
      overtime: periodsIn(tables.overtime),
      downtime: periodsIn(tables.downtime),
      openSeconds: openSpans(actual, start, start + DAY).reduce((sum, [from, to]) => sum + to - from, 0),
    };
  });
}
