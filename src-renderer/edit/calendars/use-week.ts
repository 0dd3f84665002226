import { computed, ref } from 'vue';
import { mondayOf, weekdayOf, weekOf } from '../../../src-core/editing/week';
import { planStart } from '../../../src-core/plant/build-plant';
import type { Span } from '../../../src-core/plant/calendar';
import { clockText } from '../../../src-core/plant/cells/clocks';
import { codesIn } from '../../../src-core/plant/known-codes';
import type { PlantTables, Row } from '../../../src-core/plant/tables';
import { dayOf, momentText } from '../../../src-core/plant/time';
import { formatDay } from '../../format';
import { useAppStore } from '../../stores/app';
import { withRow } from '../cell-help';
import { useLinesStore } from '../lines-store';
import { usePlaceStore } from '../place-store';
import { useTypingStore } from '../typing-store';

const FIRST_CALENDAR = 'Days';

/** For a calendar, a period that each of its machines has stands as one of the whole plant. No row moves. */
function withSharedPeriods(tables: PlantTables, { machine, calendar }: Row<'machines'>): PlantTables {
  const keepers = machine ? [] : tables.machines.filter((row) => row.calendar === calendar);
  if (keepers.length === 0) return tables;
  function shared<Period extends Row<'overtime'>>(rows: Period[]): Period[] {
    const keyOf = ({ from, to }: Period): string => `${from} ${to}`;
    const alike = Map.groupBy(rows, keyOf);
    const isShared = (row: Period): boolean =>
      keepers.every((each) => alike.get(keyOf(row))!.some(({ resource }) => resource === each.machine));
    return rows.map((row) => (row.resource === keepers[0].machine && isShared(row) ? { ...row, resource: null } : row));
  }
  return { ...tables, overtime: shared(tables.overtime), downtime: shared(tables.downtime) };
}

/** The week that is shown, of a calendar or of a machine, and adding to it. */
export function useWeek() {
  const [app, held, place, typing] = [useAppStore(), useLinesStore(), usePlaceStore(), useTypingStore()];
  const monday = ref(mondayOf(planStart(held.tables, app.plant!.today)));
  const calendars = computed(() => [...codesIn(held.tables.shifts, (row) => row.calendar)]);

  const asked = ref('');
  // A calendar is shown as a machine that has nothing else, so no one machine's periods apply to it.
  const subjects = computed(() => {
    const names = calendars.value.length > 0 ? calendars.value : [FIRST_CALENDAR];
    return new Map<string, Row<'machines'>>([
      ...names.map(
        (calendar) => [`calendar ${calendar}`, { machine: '', workCenter: null, family: null, calendar }] as const,
      ),
      ...held.tables.machines.map((row) => [`machine ${row.machine}`, row] as const),
    ]);
  });
  const chosen = computed({
    get: () => (subjects.value.has(asked.value) ? asked.value : [...subjects.value.keys()][0]),
    set: (key: string) => (asked.value = key),
  });
  const subject = computed(() => subjects.value.get(chosen.value)!);
  const days = computed(() => weekOf(withSharedPeriods(held.tables, subject.value), subject.value, monday.value));

  /** A row of the table that is shown. Without a span, the whole day. */
  function add(midnight: number, span?: Span): void {
    const { machine, calendar } = subject.value;
    const table = span ? place.table : 'downtime';
    if (table === 'shifts') {
      if (calendar === null) return void (app.notice = { text: `Give ${machine} a Calendar first, under Machines.` });
      const shift = { calendar, days: weekdayOf(midnight), from: clockText(span![0]), to: clockText(span![1]) };
      return void typing.change(`Add a shift to ${calendar}`, (tables) => withRow(tables, table, shift));
    }
    const [from, to] = span ? span.map((time) => momentText(midnight + time)) : [dayOf(midnight), null];
    // The tables name machines and not calendars, so each machine that keeps the calendar gets a row.
    const keepers = held.tables.machines.filter((row) => row.calendar === calendar).map((row) => row.machine);
    const isForAll = !machine && (!span || [0, held.tables.machines.length].includes(keepers.length));
    const resources = isForAll ? [null] : machine ? [machine] : keepers;
    const whom = isForAll ? 'all machines' : machine || `the machines that keep ${calendar}`;
    const label = `Add ${span ? table : 'a holiday'} for ${whom} on ${formatDay(midnight)}`;
    place.show(table);
    void typing.change(label, (tables) =>
      resources.reduce((result, resource) => withRow(result, table, { resource, from, to }), tables),
    );
  }

  return { monday, subjects, chosen, subject, days, add };
}
